"""The closing verdict, after a flag has kept Snakemake from building all of the target."""

import pytest
from projects import Project
from support import alter, append

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("verdict")]

COMPARED = "results/comparisons/verification.json"
# A job that gives Snakemake something to do, since otherwise it runs no hook.
BESIDE = "results/work/stamp.txt", "--forcerun", "stamp"


@pytest.fixture(scope="module")
def built_project(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("verdict"), n_max=10)
    assert "Comparisons" in project.run(COMPARED)
    return project


@pytest.mark.parametrize(
    "flags",
    [
        "--until stamp --config enumeration_order=7",
        "--omit-from product_counts count_shard --config n_max=11",
        "--rerun-triggers mtime --config enumeration_order=7",
    ],
)
def test_a_result_of_other_settings_is_left_out(project, flags):
    printed = project.run(COMPARED, *BESIDE, *flags.split())
    assert "Comparisons" not in printed and "Left out" in printed


def test_a_result_is_left_out_if_a_job_far_before_it_must_rerun(project):
    append(project / "scripts/count_part.py")
    printed = project.run(COMPARED, *BESIDE, "--until", "stamp")
    assert "Comparisons" not in printed and "Left out         2 of" in printed


def test_a_result_is_left_out_if_the_command_of_its_rule_has_changed(project):
    alter(project / "rules/counts.smk", "--kind {wildcards.kind}", "--kind=asm")
    printed = project.run(COMPARED, *BESIDE, "--until", "stamp")
    assert "Comparisons" not in printed and "Left out" in printed


def test_a_result_that_is_up_to_date_is_in_the_verdict(project):
    printed = project.run(COMPARED, *BESIDE, "--until", "stamp")
    assert "Comparisons" in printed and "Left out" not in printed


def test_touch_declares_the_results_up_to_date(project):
    append(project / "scripts/count_part.py", "# A comment, which is not worth a rerun.\n")
    for printed in (project.run(COMPARED, "--touch"), project.run(COMPARED, *BESIDE)):
        assert "Comparisons" in printed and "Left out" not in printed
