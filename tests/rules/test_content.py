"""Reruns go by the content of files, and not by their times. The target needs two small jobs."""

import os
import shutil
import time

import pytest
from projects import Project
from support import alter, append

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("content")]

TABLE, DATA = "paper_tables/refined_counts.tex", "results/tables/refined.json"


def replace_unseen(path, old, new):
    """An edit that keeps the file's size and time."""
    before = path.stat()
    alter(path, old, new)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def kept(project):
    return [path.read_text() for path in (project / "results/edited").glob("*")]


@pytest.fixture(scope="module")
def built_project(tmp_path_factory):
    """It came as an archive with an edited table, and the home folder cannot be written."""
    folder = tmp_path_factory.mktemp("content")
    project = Project(folder, n_max=10)
    (project / TABLE).parent.mkdir()
    (project / TABLE).write_text("my table")
    (project / "results/logs").mkdir(parents=True)
    (project / "results/logs/refine_counts.log").write_text("my log")
    project.first = project.run(TABLE, XDG_CACHE_HOME=os.devnull)
    project.first_kept = kept(project)
    shutil.rmtree(project / "results/edited")
    return project


def test_a_file_of_unknown_origin_is_kept_when_it_is_replaced(project):
    assert sorted(project.first_kept) == ["my log", "my table"]
    assert "results/edited/refined_counts." in project.first


def test_times_decide_nothing(project):
    tomorrow = time.time() + 86400
    for path in project.root.rglob("*"):
        is_output = path.relative_to(project.root).parts[0] in ("results", "paper_tables")
        os.utime(path, (1, 1) if is_output else (tomorrow, tomorrow))
    assert "Nothing to be done" in project.run(TABLE)


@pytest.mark.parametrize("target", [TABLE, "refined_counts_table"])
def test_an_edited_output_is_kept_and_rebuilt(project, target):
    table = (project / TABLE).read_text()
    replace_unseen(project / TABLE, "toprule", "topRule")
    edited = (project / TABLE).read_text()
    assert project.ran(target) == {"refined_counts_table"}
    assert "is kept as results/edited/" in project.printed
    assert ((project / TABLE).read_text(), kept(project)) == (table, [edited])


def test_a_new_time_on_an_output_hides_no_change_to_its_input(project):
    project.run(DATA, "--config", "transfer_order=8")
    (project / TABLE).touch()
    assert project.ran(TABLE, "--config", "transfer_order=8") == {"refined_counts_table"}


def test_without_snakemakes_records_everything_reruns(project):
    shutil.rmtree(project / ".snakemake")
    assert project.ran(TABLE) == {"refine_counts", "refined_counts_table"}


def test_outputs_that_git_restored_are_rebuilt_and_need_no_copy(project):
    project.commit(TABLE, DATA)
    project.run(TABLE, "--config", "transfer_order=7")
    larger = project.outputs()
    project.git("checkout", "-q", ".")
    project.run(TABLE, "--config", "transfer_order=7")
    assert project.outputs() == larger and not kept(project)


def test_a_source_counts_whatever_its_time_and_a_broken_job_deletes_nothing(project):
    before = project.outputs()
    replace_unseen(project / "src/dsasm/formulas/generating.py", "\nfrom ", "\nfrmo ")
    process = project.start(TABLE, "--config", "transfer_order=7")
    printed = process.communicate()[0]
    assert process.returncode == 1 and project.outputs() == before
    assert printed.splitlines()[-2:] == [
        "SyntaxError: invalid syntax",
        "Log: results/logs/refine_counts.log",
    ]
    # Snakemake has put the old output back, with a new time and the new params.
    assert project.start(TABLE, "--config", "transfer_order=7").wait() == 1


@pytest.mark.parametrize("is_a_clone", [False, True])
def test_a_job_that_never_began_is_not_taken_for_done(project, is_a_clone):
    """On a cluster a job can fail in the queue. Here its shell does, before the job's command."""
    alter(
        project / "Snakefile",
        "\nrule all:",
        "\nshell.prefix('test ! -e broken || exit; ')\nrule all:",
    )
    if is_a_clone:
        shutil.rmtree(project / ".snakemake")
    (project / "broken").touch()
    project.run(DATA, "--config", "transfer_order=7", succeeds=False)
    (project / "broken").unlink()
    assert project.ran(DATA, "--config", "transfer_order=7") == {"refine_counts"}


def test_without_hooks_a_failed_job_runs_again(project):
    (project / "scripts/refine_counts.py").write_text("raise SystemExit(1)")
    for _ in range(2):
        project.run(DATA, "--no-hooks", succeeds=False)


def test_an_edit_outlasts_the_failure_of_the_job_during_which_it_was_saved(project):
    script = project / "scripts/refine_counts.py"
    script.write_text(f"print('mine', file=open({DATA!r}, 'w'), flush=True); raise SystemExit(1)")
    assert "is kept as results/edited/refined." in project.run(DATA, succeeds=False)
    assert kept(project) == ["mine\n"]


def test_an_edited_output_that_is_dated_in_the_future_is_rebuilt(project):
    append(project / DATA)
    os.utime(project / DATA, (time.time() + 86400,) * 2)
    assert project.ran(DATA) == {"refine_counts"}


def test_an_outdated_output_that_the_target_does_not_need_reruns_nothing(project):
    other = "results/tables/factorisations.json"
    append(project / DATA)
    assert project.ran(other) == {"factorise_counts"} and not project.ran(other)
    assert project.ran(DATA) == {"refine_counts"} and not project.ran(DATA, other)


def test_a_source_that_changes_during_the_build_fails_it(project):
    script = project / "scripts/refine_counts.py"
    append(script, "    print(file=open(__file__, 'a'))\n")
    at_start = script.read_text()
    assert "refine_counts.py changed during the build" in project.run(DATA, succeeds=False)
    script.write_text(at_start)  # the job may have run either text
    assert project.would_run(DATA) == {"refine_counts"}


@pytest.mark.parametrize("change", ["unlink()", "write_bytes(OLD)"])
def test_an_output_that_is_removed_or_restored_after_its_job_fails_the_build(project, change):
    old = (project / DATA).read_bytes()
    append(project / "scripts/render_template.py", f"    OLD = {old!r}; Path({DATA!r}).{change}\n")
    printed = project.run(TABLE, "--config", "transfer_order=7", succeeds=False)
    assert "refined.json changed during the build" in printed
