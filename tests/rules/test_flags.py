"""Snakemake's flags, beside our stamps and our console."""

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


def test_quiet_all_prints_nothing_but_the_line_that_precedes_every_flag(project):
    assert [line for line in project.first.splitlines() if "specific profile" not in line] == []


def test_force_reruns_and_printshellcmds_shows_snakemakes_own_log(project):
    assert project.ran(TABLE, "--forcerun", "refine_counts", "--printshellcmds") == BOTH
    assert "refine_counts.py --largest 6" in project.printed
    assert "rule refine_counts:" in project.printed


@pytest.mark.parametrize("flag", [["--touch"], ["--cleanup-metadata", DATA]])
def test_no_flag_has_a_later_build_accept_an_old_output(project, flag):
    project.run(TABLE, *LARGER, *flag)
    assert project.ran(TABLE, *LARGER) == BOTH


def test_a_dry_run_is_snakemakes_own(project):
    append(project / DATA)
    assert "rule refine_counts:" in project.run(TABLE, "--dry-run")


def test_until_stops_early_and_the_next_run_finishes(project):
    printed_by_parts = "--quiet", "progress", *LARGER
    assert project.ran(TABLE, "--until", "refine_counts", *printed_by_parts) == {"refine_counts"}
    assert "Running" not in project.printed
    assert project.ran(TABLE, "--no-hooks", "--drop-metadata", *LARGER) == {"refined_counts_table"}
