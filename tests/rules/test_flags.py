"""Our rebuild triggers and our logger leave Snakemake's flags their usual effect."""

import re

import pytest
from projects import Project
from support import append

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("flags")]

TABLE, DATA = "paper_tables/refined_counts.tex", "results/tables/refined.json"
BOTH = {"refine_counts", "refined_counts_table"}
LARGER = "--config", "transfer_order=7"


@pytest.fixture(scope="module")
def built_project(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("flags"), n_max=10)
    project.first = project.run(TABLE, "--quiet", "all")
    return project


def reason(project, *arguments):
    return re.search(r"reason: (.*)", project.run(TABLE, "--dry-run", *arguments))[1]


def test_quiet_all_prints_nothing_but_the_line_that_precedes_every_flag(project):
    assert [line for line in project.first.splitlines() if "specific profile" not in line] == []


def test_a_dry_run_names_the_setting_and_rerun_triggers_can_ignore_it(project):
    said = reason(project, *LARGER)
    assert "Params have changed" in said and "Code" not in said
    assert re.findall(r"'(.*?)'", said) == ["--largest=6", "--largest=7"]
    assert not project.ran(TABLE, "--rerun-triggers", "mtime", *LARGER)


def test_cleanup_metadata_forgets_a_change_to_a_source(project):
    append(project / "src/dsasm/formulas/generating.py")
    assert "Params have changed" in reason(project)
    project.run("--cleanup-metadata", DATA)
    assert not project.ran(TABLE)


def test_force_reruns_and_printshellcmds_shows_snakemakes_own_log(project):
    assert project.ran(TABLE, "--forcerun", "refine_counts", "--printshellcmds") == BOTH
    assert "scripts/refine_counts.py --largest=6" in project.printed
    assert "rule refine_counts:" in project.printed


def test_a_dry_run_names_the_edited_output_and_touch_accepts_it(project):
    append(project / DATA)
    edited = project.outputs()
    assert reason(project).endswith(DATA)
    project.run(TABLE, "--touch")
    assert not project.ran(TABLE) and project.outputs() == edited


def test_until_stops_early_and_the_next_run_finishes(project):
    printed_by_parts = "--quiet", "progress", *LARGER
    assert project.ran(TABLE, "--until", "refine_counts", *printed_by_parts) == {"refine_counts"}
    assert "Running" not in project.printed
    assert project.ran(TABLE, "--no-hooks", "--drop-metadata", *LARGER) == {"refined_counts_table"}
    assert "Tables" not in project.printed
