from types import SimpleNamespace

from dsasm.workflow.groups import group_short_jobs


class Job:
    def __init__(self, *after, runtime=5, is_local=False, **wildcards):
        self.after, self.resources, self.is_local = after, {"runtime": runtime}, is_local
        self.wildcards_dict, self.group = wildcards, None


def test_only_short_jobs_that_cannot_depend_on_each_other_share_a_group():
    first, second = Job(), Job(topic="a")
    shard, long, local = Job(first, index="0"), Job(runtime=90), Job(is_local=True)
    last = Job(shard, second)
    jobs = [first, second, shard, long, local, last]
    workflow = SimpleNamespace(
        resource_settings=SimpleNamespace(cores=None),
        global_resources={},
        group_settings=SimpleNamespace(group_components={}),
    )
    dependencies = {job: job.after for job in jobs}
    dag = SimpleNamespace(workflow=workflow, dependencies=dependencies, needrun=lambda job: True)
    group_short_jobs(dag, jobs)
    assert [job.group for job in jobs] == ["dsasm_1", "dsasm_1", None, None, None, "dsasm_3"]
    assert workflow.group_settings.group_components == {"dsasm_1": 10, "dsasm_3": 10}
    assert workflow.global_resources == {"_cores": 1}
