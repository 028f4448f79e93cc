"""Our Snakefile as a module of another workflow."""

import json
import subprocess
import sys

import pytest
from support import ROOT

pytestmark = pytest.mark.slow

SNAKEFILE = f"""
configfile: "config/config.yaml"

rule paper:
    input: "numbers/results/tables/refined.json"
    output: "paper.txt"
    shell: "echo $MPLBACKEND > {{output}}"

module dsasm:
    snakefile: {str(ROOT / "Snakefile")!r}
    config: config["dsasm"]
    prefix: "numbers"

use rule * from dsasm as dsasm_*
"""


def test_another_workflow_can_use_ours_as_a_module(tmp_path, monkeypatch):
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text("journal: x\ndsasm:\n  transfer_order: 6\n")
    (tmp_path / "Snakefile").write_text(SNAKEFILE)
    refined = tmp_path / "numbers/results/tables/refined.json"
    monkeypatch.setenv("MPLBACKEND", "theirs")
    command = [sys.executable, "-m", "snakemake", "--cores", "1"]
    subprocess.run(command, cwd=tmp_path, check=True)
    assert (tmp_path / "paper.txt").read_text() == "theirs\n"
    refined.write_text("edited")
    subprocess.run(command, cwd=tmp_path, check=True)
    assert len(json.loads(refined.read_text())["by_column"]) == 6
    assert not (tmp_path / "results").exists()


@pytest.mark.parametrize("prefix", ["numbers/", ""])
def test_clean_leaves_the_files_of_the_outer_workflow(tmp_path, monkeypatch, prefix):
    monkeypatch.setenv("MPLBACKEND", "theirs")
    text = SNAKEFILE.replace("numbers/", prefix).replace('"numbers"', repr(prefix or None))
    text = text.replace("dsasm as dsasm_*", "dsasm exclude clean as dsasm_*")
    text += "use rule clean from dsasm as dsasm_clean with:\n    log: 'clean.log'\n"
    (tmp_path / "Snakefile").write_text(text)
    theirs = {"results/summary.md", "results/logs/a.log", "results/work/b", "results/manuscript/c"}
    for name in {*theirs, "config/config.yaml"}:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("dsasm: {transfer_order: 6}")
    command = [sys.executable, "-m", "snakemake", "--cores", "1"]
    subprocess.run(command, cwd=tmp_path, check=True)
    assert (tmp_path / prefix / "results/tables/refined.json").exists()
    subprocess.run([*command, "dsasm_clean"], cwd=tmp_path, check=True)
    assert [name for name in theirs if not (tmp_path / name).exists()] == []
    assert not (tmp_path / prefix / "results/tables").exists()
    assert not (tmp_path / "numbers/results").exists()


def test_an_outer_workflow_can_derive_a_rule_with_another_output(tmp_path):
    derived = "use rule refine_counts from dsasm as again with:\n    output: 'again.json'\n"
    text = SNAKEFILE.replace('    prefix: "numbers"\n', "").replace(
        "use rule *", derived + "use rule *"
    )
    (tmp_path / "Snakefile").write_text(text)
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text("dsasm: {transfer_order: 6}")
    command = [sys.executable, "-m", "snakemake", "--cores", "1", "again.json"]
    subprocess.run(command, cwd=tmp_path, check=True)
    assert len(json.loads((tmp_path / "again.json").read_text())["by_column"]) == 6


def test_a_target_gives_its_verdict_and_two_modules_leave_each_other_alone(tmp_path):
    modules = [
        f"module {name}:\n    snakefile: {str(ROOT / 'Snakefile')!r}\n    prefix: {name!r}\n"
        f"    config: {{'n_max': {n_max}, 'enumeration_order': 6}}\n"
        f"use rule * from {name} as {name}_*\n"
        for name, n_max in (("small", 10), ("large", 12))
    ]
    (tmp_path / "Snakefile").write_text("".join(modules))
    command = [sys.executable, "-m", "snakemake", "--cores", "2", "small_counts", "large_counts"]
    for is_first in (True, False):
        built = subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, text=True)
        assert built.stderr.count("Comparisons      all") == 2
        assert ("join_counts" in built.stderr) == is_first
    assert (tmp_path / "large/results/counts/dsasm.txt").read_text().count("\n") == 12
