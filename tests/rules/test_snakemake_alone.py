"""A Snakemake without the computing packages. Links stand in for pip, which CI runs for real."""

import json
import shutil
import subprocess
import sys
import sysconfig
from importlib.metadata import distribution
from pathlib import Path

import pytest
from manuscripts import FOLDER, NOTE, saved, split
from projects import Project
from support import ROOT, alter

from dsasm.workflow.environment import COMPUTING, versions

pytestmark = pytest.mark.slow

TABLE = "paper_tables/refined_counts.tex"
NOTICE = "Setting up .venv"
PACKAGES = Path(sysconfig.get_path("purelib"))
SITE = Path(sysconfig.get_path("purelib", "venv", {"base": "."}))

FIRST_INSTALL = '    run(*PIP_INSTALL, "--requirement", "requirements.txt")'
LINK_PACKAGES = f"""
    (VENV / {str(SITE)!r}).rmdir()
    (VENV / {str(SITE)!r}).symlink_to({str(PACKAGES)!r})
    MARKER.write_bytes(origin())
    return
"""


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    """An interpreter with all that this one has, but for what only dsasm would bring."""
    folder = tmp_path_factory.mktemp("alone")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    ours = {*COMPUTING, "tqdm"} - {"jinja2", "pyyaml"}
    hidden = {file.parts[0] for name in ours for file in distribution(name).files}
    for path in PACKAGES.iterdir():
        if path.name not in hidden and "dsasm" not in path.name:
            (folder / SITE / path.name).symlink_to(path)
    return folder / "bin/python"


@pytest.fixture
def project(tmp_path, alone, monkeypatch):
    if not (PACKAGES / "snakemake").exists():
        pytest.skip("Snakemake is not in this interpreter's own site-packages")
    monkeypatch.delenv("PYTHONPATH")
    project = Project(tmp_path, n_max=10, python=alone)
    shutil.copy(ROOT / "reproduce", project.root)
    pins = [f"{name}=={number}  # a pin" for name, number in versions(COMPUTING).items()]
    pins.append("sympy==0; sys_platform == 'other'")
    (project / "requirements.txt").write_text("\n".join(pins))
    alter(project / "reproduce", '"venv", str(VENV))', '"venv", "--without-pip", str(VENV))')
    alter(project / "reproduce", FIRST_INSTALL, LINK_PACKAGES + FIRST_INSTALL)
    return project


def test_questions_and_clean_install_nothing(project):
    for name in ("corrections.yaml", "statements.json"):
        shutil.copy(FOLDER / name, project / "config")
    saved(project / "paper", split(NOTE))
    rules = project.would_run("--config", "manuscript=paper")
    assert {"count_shard", "proofread_manuscript"} <= rules
    assert "typeset" in project.run("--list-rules")
    project.run("clean")
    assert not (project / ".venv").exists()


def test_the_first_build_sets_up_and_both_routes_agree_on_what_is_up_to_date(project, alone):
    assert project.ran(TABLE) == {"refine_counts", "refined_counts_table"}
    assert project.printed.count(NOTICE) == 1 and len(project.printed) < 1000
    assert not project.ran(TABLE)
    project.python = sys.executable
    assert not project.ran(TABLE)

    project.python = alone
    shutil.rmtree(project / ".venv")
    (project / TABLE).unlink()
    assert project.ran(TABLE) == {"refined_counts_table"} and NOTICE in project.printed


def test_without_hooks_the_jobs_set_up_once(project):
    other = "results/tables/factorisations.json"
    assert project.run("results/tables/refined.json", other, "--no-hooks").count(NOTICE) == 1
    assert json.loads((project / other).read_bytes())


def test_a_failed_set_up_ends_the_build_with_one_message(project):
    alter(project / "reproduce", '"--without-pip"', '"--unknown"')
    printed = project.run(TABLE, succeeds=False)
    assert printed.count("the set-up failed") == 1 and "--unknown" in printed
    assert "need no compiler" in printed.splitlines()[-1] and not project.outputs()
