"""The parts of the workflow that need no Snakemake."""

import json
import logging
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import pytest

from dsasm.files import atomic, write_json, write_text
from dsasm.workflow import checksums as digests
from dsasm.workflow.edits import keeping_edits
from dsasm.workflow.environment import sealed_python
from dsasm.workflow.receipts import write_receipts
from dsasm.workflow.verdict import Verdict
from snakemake_logger_plugin_dsasm import LogHandler


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_a_large_file_is_read_again_only_once_it_is_written(here):
    large = Path("counts.txt")
    large.write_bytes(b"1" * 3_000_000)
    digest, before = digests.digest(large), large.stat()
    with mock.patch.object(digests, "sha256", side_effect=AssertionError):
        assert digests.digest(large) == digest
    while large.stat().st_ctime_ns == before.st_ctime_ns:  # until the clock ticks
        large.write_bytes(b"2" * 3_000_000)
    os.utime(large, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert digests.digest(large) != digest
    digests.record_of(large, "digests").write_text("damaged")
    assert digests.digest(large) == digests.sha256(large)


def test_only_an_edit_that_is_really_replaced_is_kept(here):
    built, edited, same, late = outputs = [Path("numbers/results", name) for name in "abcd"]
    for path in outputs:
        write_text(path, "built")
    write_receipts([built, edited, late])
    edited.write_text("mine")
    late.write_text("mine too")
    with pytest.raises(ZeroDivisionError), keeping_edits(outputs):
        for path, text in {built: "new", edited: "new", same: "built"}.items():
            write_text(path, text)
        raise ZeroDivisionError
    assert [path.read_text() for path in Path("numbers/results/edited").iterdir()] == ["mine"]


def test_a_file_that_the_ledger_of_the_release_knows_is_no_edit(here):
    table = Path("paper_tables/table.tex")
    write_text(table, "built")
    entry = {"command": "", "read": {}, "wrote": {str(table): digests.digest(table)}}
    write_text(Path("results/work/ledger.jsonl"), json.dumps(entry))
    with keeping_edits([table]):
        write_text(table, "new")
    assert not Path("results/edited").exists()


def test_two_writers_of_one_file_both_succeed_and_a_dead_one_is_swept(here):
    code = "import os, pathlib; from dsasm.files import atomic\n"
    code += "with atomic(pathlib.Path('out')): os._exit(0)"
    subprocess.run([sys.executable, "-c", code], check=True)
    (here / ".out.partial").touch()
    assert len(list(here.iterdir())) == 2
    with atomic(here / "out") as first:
        first.write(b"the first")
        with atomic(here / "out") as second:
            second.write(b"the second")
        assert (here / "out").read_text() == "the second"
    assert {path.name: path.read_text() for path in here.iterdir()} == {"out": "the first"}


def test_a_job_is_sealed(here, monkeypatch):
    (here / "theirs").mkdir()
    (here / "theirs/mpmath.py").write_text("raise ImportError")
    switches = ["MPLBACKEND", "NPY_DISABLE_CPU_FEATURES", "PYTHONOPTIMIZE", "SYMPY_GROUND_TYPES"]
    for name in ("PYTHONPATH", "HTTPS_PROXY", *switches):
        monkeypatch.setenv(name, str(here / "theirs"))
    job = sealed_python({}) + " -c 'import os, mpmath, dsasm; print(*os.environ)'"
    names = subprocess.check_output(["bash", "-c", job], text=True).split()
    assert "HTTPS_PROXY" in names and not set(switches) & set(names)


def test_a_pipe_gets_under_10_kb_whatever_happens(here, capsys):
    flags = dict.fromkeys(["verbose", "printshellcmds", "debug_dag", "dryrun", "stdout", "quiet"])
    handler = LogHandler(SimpleNamespace(**flags, show_failed_logs=True), None)
    logger = logging.Logger("test")
    logger.addHandler(handler)
    (here / "job.log").write_text("Traceback\n" + "  in a function\n" * 500 + "ValueError: why\n")
    logger.info("", extra={"event": "workflow_started"})
    logger.info("", extra={"event": "run_info", "stats": {"total": 2000}})
    for k in range(2000):
        job = {"jobid": k, "rule_name": "count_shard", "log": ["job.log"]}
        logger.info("", extra={"event": "job_info"} | job)
        logger.warning(f"Rebuilding {k}")
        logger.error("", extra={"event": "job_error"} | job)
    handler.close()
    printed = capsys.readouterr().err
    assert len(printed) < 10_000 and printed.endswith("ValueError: why\nLog: job.log\n")


def test_the_verdict_speaks_only_of_what_is_up_to_date(here):
    for name, verdicts in {
        "a": ["agrees", "MISMATCH"],
        "b": ["agrees"],
        "stale": ["agrees"],
    }.items():
        (here / name).write_text(json.dumps({"comparisons": [{"verdict": v} for v in verdicts]}))
    verdict = Verdict(["a", "stale"], ["b"], *"cdef", {"Tables": "s/"}, here)
    assert [" ".join(line.split()) for line in verdict({"a", "b", "s/1"}, {"stale", "s/2"})] == [
        "Comparisons 1 agree, 1 DISAGREE",
        "Our conjectures all 1 agree",
        "Left out 2 of the target's outputs, as not up to date",
    ]


def test_the_verdict_counts_what_was_not_checked_and_names_what_stays_the_authors(here):
    values = [{"verdict": "agrees"}, {"verdict": "differs"}]
    kept = {"what": "Table 1", "reason": "it was edited", "file": "a.tex", "line": 3}
    write_json(here / "p", {"statements": [], "values": values, "unchecked": [{}, {}]})
    write_json(here / "s", {"replaced": [], "kept": [kept], "notes": ["No .bbl."]})
    text = " ".join(" ".join(Verdict([], [], *"cdps", {}, here)({"p", "s"}, set())).split())
    assert "1 agree, 1 differ Unchecked 2 values" in text
    assert text.endswith("Table 1 (a.tex, line 3) stays yours: it was edited No .bbl.")
