"""The shards of a count outlast an interruption, another size, and an upgrade."""

import json
import os
import shutil
import signal
import time
from pathlib import Path

import pytest
from projects import Project
from support import alter, append

from dsasm.workflow.checksums import sha256

pytestmark = pytest.mark.slow

TARGET = "results/counts/dsasm.txt"

# Lets a test stop the second shard at a known point, or make its disk look full.
HOOK = """
    import resource, time
    if index == 1 and Path("hold").exists():
        Path("holding").touch()
        time.sleep(300)
    if index == 1 and Path("full").exists():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))
"""


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path, n_max=200)
    alter(
        project / "scripts/count_shard.py",
        "    plan = Plan(n_max)\n",
        f"    plan = Plan(n_max){HOOK}",
    )
    return project


def start_and_hold(project, finished_shards):
    """Start a build, and return once the second shard is running and the first is done."""
    (project / "hold").touch()
    (project / "holding").unlink(missing_ok=True)
    build = project.start(TARGET)
    logs = project / ".snakemake/log"
    while not (project / "holding").exists() or finished_shards > sum(
        log.read_text().count("(Rule: count_shard)") for log in logs.glob("*.log")
    ):
        assert build.poll() is None
        time.sleep(0.05)
    (project / "hold").unlink()
    return build


def test_the_same_command_finishes_after_every_kind_of_interruption(project, b_files):
    build = start_and_hold(project, finished_shards=1)
    first_shard = project / "results/work/n200/shard_0.npz"
    written = first_shard.stat().st_mtime_ns

    assert "another build is running" in project.run(TARGET, succeeds=False)
    assert "count_shard" in project.run("--list-rules")
    assert "shard_0.npz" in project.run(TARGET, "--summary")

    os.killpg(build.pid, signal.SIGINT)
    assert "Interrupted. Finished jobs are kept" in build.communicate(timeout=120)[0]

    build = start_and_hold(project, finished_shards=0)
    os.killpg(build.pid, signal.SIGKILL)
    build.communicate(timeout=120)

    (project / "full").touch()
    assert "File too large" in project.run(TARGET, succeeds=False)
    (project / "full").unlink()
    assert [path.name for path in first_shard.parent.iterdir()] == ["shard_0.npz"]

    project.run(TARGET)
    assert first_shard.stat().st_mtime_ns == written
    assert (project / TARGET).read_bytes() == b_files["dsasm"].read_bytes()


def test_going_back_from_another_size_restores_the_results(project, b_files):
    project.run(TARGET)
    options = {"module": "dsasm", "PYTHONPATH": str(project / "src")}
    project.run("build", ".", TARGET, "--config", "n_max=1e1", **options)
    assert (project / TARGET).read_text().endswith("\n10 4610624\n")
    assert "rule count_shard" not in project.run("build", ".", TARGET, "-p", **options)
    assert (project / TARGET).read_bytes() == b_files["dsasm"].read_bytes()


def as_version_1_0_0_left_it(state):
    """That version recorded no recipe."""
    for path in filter(Path.is_file, (state / "dsasm/receipts").rglob("*")):
        record = json.loads(path.read_text())
        path.write_text(json.dumps({key: record[key] for key in ("digest", "made_from")}))


def as_an_early_build_left_it(state):
    """It had no records there, but a ledger."""
    shutil.rmtree(state)
    work = state.with_name("results") / "work"
    wrote = {str(shard): sha256(shard) for shard in work.glob("n200/*.npz")}
    (work / "ledger.jsonl").write_text(json.dumps({"command": "", "read": {}, "wrote": wrote}))


def test_a_shard_of_unknown_origin_is_recounted(project):
    project.run(TARGET)
    shutil.rmtree(project / ".snakemake")
    shard = project / "results/work/n200/shard_0.npz"
    inode = shard.stat().st_ino
    project.run(TARGET)
    assert shard.stat().st_ino != inode


@pytest.mark.parametrize("make_old", [as_version_1_0_0_left_it, as_an_early_build_left_it])
def test_an_upgrade_keeps_the_undamaged_shards(project, b_files, make_old):
    project.run(TARGET)
    make_old(project / ".snakemake")
    append(project / "src/dsasm/workflow/runner.py", "NEW = 1\n")
    whole, damaged = sorted((project / "results/work/n200").glob("*.npz"))
    inode = whole.stat().st_ino
    damaged.write_bytes(b"damaged since")
    project.run(TARGET)
    assert whole.stat().st_ino == inode
    assert (project / TARGET).read_bytes() == b_files["dsasm"].read_bytes()
    project.run(TARGET, "--forcerun", "count_shard")
    assert whole.stat().st_ino != inode
