"""The launcher, around a script that does what each test says."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT

from dsasm.files import write_json, write_text
from dsasm.workflow.environment import _launcher
from dsasm.workflow.records import checksum, is_current, is_the_users, write_record

OUTPUT, INPUT, LOG = Path("results/a.txt"), Path("results/in.txt"), Path("results/logs/job.log")
START = f"""import os, sys; from pathlib import Path
draft, output, source = Path(sys.argv[2]), Path({str(OUTPUT)!r}), Path(__file__)
draft.write_text("new")
"""


@pytest.fixture
def job(here):
    """A function that runs a script as a job, whose old output and whose input are current."""
    shutil.copytree(ROOT / "src/dsasm/workflow", "src/dsasm/workflow")
    for module in ROOT.glob("src/dsasm/*.py"):
        shutil.copy(module, "src/dsasm")
    for path in (OUTPUT, INPUT):
        write_text(path, "old")
        write_record(path, checksum(path), "layer-1")
    LOG.parent.mkdir()

    def run(code="", sources=("scripts/job.py",), option="--output"):
        write_text(Path("scripts/job.py"), START + code)
        sources = {name: checksum(Path(name)) for name in sources}
        stamp = {"names": ["layer-1"], "prefix": ".", "sources": sources, "outdated": {}}
        write_json(Path("stamp.json"), stamp)
        command = f"stamp.json job.py {option} {OUTPUT} --input {INPUT} 2> {LOG}"
        status = subprocess.call(f"{_launcher(sys.executable, ['src'])} {command}", shell=True)
        assert not list(here.rglob("*.partial")) and not is_the_users(LOG)
        return status

    return run


def kept():
    return [path.read_text() for path in Path("results/edited").glob("*")]


def test_the_output_of_a_job_is_replaced_without_a_copy(job):
    assert job() == 0
    assert (OUTPUT.read_text(), kept()) == ("new", []) and is_current(OUTPUT, ["layer-1"])


@pytest.mark.parametrize(("edit", "copies"), [("mine", ["mine"]), ("new", [])])
def test_an_edit_that_is_saved_while_the_job_runs_is_kept_if_it_would_be_lost(job, edit, copies):
    assert job(f"output.write_text({edit!r})") == 0
    assert (OUTPUT.read_text(), kept()) == ("new", copies)


@pytest.mark.parametrize(
    ("ending", "said"),
    [
        ("sys.exit('no good')", "no good"),
        ("1 / 0", "ZeroDivisionError"),
        ("os.kill(os.getpid(), 9)", "killed by signal 9"),
        ("os.kill(os.getppid(), 15); import time; time.sleep(60)", "stopped from outside"),
        ("draft.unlink()", "did not write results/a.txt"),
        ("source.write_text('')", "scripts/job.py changed during the build"),
        (f"Path({str(INPUT)!r}).write_text('')", "results/in.txt changed during the build"),
        (f"Path({str(INPUT)!r}).unlink()", "results/in.txt changed during the build"),
    ],
)
def test_a_failure_publishes_nothing_and_keeps_an_edit_from_snakemake(job, ending, said):
    assert job(f"output.write_text('mine'); {ending}") == 1 and said in LOG.read_text()
    assert (OUTPUT.read_text(), kept()) == ("mine", ["mine"])
    OUTPUT.write_text("old")  # as Snakemake puts it back
    assert not is_current(OUTPUT, ["layer-1"]) and not is_the_users(OUTPUT)


def test_a_job_writes_to_no_source_and_runs_no_script_of_a_later_layer(job):
    assert job(sources=["scripts/job.py", str(OUTPUT)]) == 1
    assert "copy your manuscript elsewhere" in LOG.read_text() and OUTPUT.read_text() == "old"
    assert job(sources=[]) == 1 and "layer has no scripts/job.py" in LOG.read_text()


def test_a_rule_that_hides_its_output_from_the_launcher_is_refused(job):
    assert job(option="--out") == 1 and "as --output" in LOG.read_text()
    assert OUTPUT.read_text() == "old"


def test_a_job_sees_none_of_the_users_python_variables(job, monkeypatch):
    switches = ["MPLBACKEND", "NPY_DISABLE_CPU_FEATURES", "PYTHONOPTIMIZE", "SYMPY_GROUND_TYPES"]
    for name in ["PYTHONPATH", "HTTPS_PROXY", *switches]:
        monkeypatch.setenv(name, "theirs")
    code = "draft.write_text(str([name for name in os.environ if os.environ[name] == 'theirs']))"
    assert job(code) == 0 and OUTPUT.read_text() == "['HTTPS_PROXY']"
