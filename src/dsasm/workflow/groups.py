"""Sending short jobs to a cluster together, since each submission waits in its queue."""

from collections import defaultdict
from typing import Any

_MOST_JOBS = 10
_LONGEST_MEMBER = 30  # minutes of requested run time


def group_short_jobs(dag: Any, jobs: list[Any]) -> None:
    """Jobs at the same depth of the graph cannot depend on each other, so any of them can join."""
    workflow = dag.workflow
    if workflow.resource_settings.cores is None:
        # A group then runs its jobs in turn, and asks for the memory of the largest alone.
        workflow.resource_settings.cores = workflow.global_resources["_cores"] = 1
    by_depth = defaultdict(list)
    for job in filter(_is_short, jobs):
        by_depth[_depth(dag, job, {})].append(job)
    for depth, members in by_depth.items():
        name = f"dsasm_{depth}"
        workflow.group_settings.group_components[name] = _MOST_JOBS
        for job in members:
            job.group = name


def _is_short(job: Any) -> bool:
    is_share = "index" in job.wildcards_dict  # of work that was split so as to run side by side
    chosen = job.is_local or job.group is not None
    return not (is_share or chosen) and job.resources.get("runtime", 0) <= _LONGEST_MEMBER


def _depth(dag: Any, job: Any, known: dict[Any, int]) -> int:
    if job not in known:
        before = filter(dag.needrun, dag.dependencies[job])
        known[job] = 1 + max((_depth(dag, other, known) for other in before), default=0)
    return known[job]
