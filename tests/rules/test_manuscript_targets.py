"""What the targets ask of the setting, before any job runs. See also tests/acceptance."""

import shutil

import pytest
from manuscripts import FOLDER, NOTE, saved, split
from projects import Project
from support import append

pytestmark = pytest.mark.slow


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path, n_max=10)
    shutil.copy(FOLDER / "corrections.yaml", project / "config")
    shutil.copy(FOLDER / "statements.json", project / "config")
    return project


def test_without_the_setting_one_line_says_what_to_set(project):
    printed = project.run("manuscript", succeeds=False)
    assert printed.strip().splitlines()[-1].startswith("dsasm: this target needs your copy")


def test_bad_input_stops_only_the_targets_that_read_it(project):
    saved(project.root, {"paper": b"%PDF-1.5"})
    assert "is a PDF" in project.run("--config", "manuscript=paper", succeeds=False)
    assert not (project / "results").exists()
    assert "counts" in project.would_run("counts", "--config", "manuscript=paper")


def test_the_default_build_proofreads_every_file_and_needs_no_tex(project):
    saved(project / "my paper", split(NOTE))
    printed = project.run("--dry-run", "--config", "manuscript=my paper")
    assert "rule proofread_manuscript" in printed and "annotate_manuscript" not in printed


def test_a_path_may_hold_braces_and_an_edit_to_any_file_of_the_copy_is_seen(project):
    folder = project / "my {paper} $v2"
    saved(folder, split(NOTE))
    arguments = "results/manuscript/errata.patch", "--config", f"manuscript={folder.name}"
    project.run(*arguments)
    assert not project.would_run(*arguments)
    append(folder / "parts/part1.tex", "%")
    assert project.would_run(*arguments) == {"patch_manuscript"}


def test_a_manuscript_among_the_results_outlasts_the_build_and_clean(project):
    saved(project / "results/manuscript", {"note.tex": NOTE})
    setting = "--config", "manuscript=results/manuscript/note.tex"
    project.run("results/manuscript/errata.patch", *setting)
    project.run("clean")
    assert project.outputs() == {"results/manuscript/note.tex": NOTE.encode()}
