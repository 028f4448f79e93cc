"""The shards of a count outlast an interruption, another size, and an upgrade."""

import os
import shutil
import signal
import time

import pytest
from projects import Project
from support import alter, append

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
# Notes each shard that is really counted.
COUNTED = "        Path(f'counted_{n_max}_{index}').touch()\n        write_shard("


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path, n_max=200)
    alter(
        project / "scripts/count_shard.py",
        "    plan = Plan(n_max)\n",
        f"    plan = Plan(n_max){HOOK}",
    )
    alter(project / "scripts/count_shard.py", "        write_shard(", COUNTED)
    return project


def counted(project):
    """Return the shards that were counted since the last call."""
    notes = sorted(project.root.glob("counted_*"))
    for note in notes:
        note.unlink()
    return [note.name.removeprefix("counted_") for note in notes]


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
    assert "Interrupted." in build.communicate(timeout=120)[0]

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
    assert counted(project) == ["10_0", "10_1", "200_0", "200_1"]
    project.run("build", ".", TARGET, **options)
    assert counted(project) == []
    assert (project / TARGET).read_bytes() == b_files["dsasm"].read_bytes()


def test_sound_shards_are_kept_whoever_wrote_them_and_a_damaged_one_is_recounted(project, b_files):
    project.run(TARGET)
    counted(project)
    shutil.rmtree(project / ".snakemake")
    append(project / "src/dsasm/counting/kernel.py", "NEW = 1\n")
    (project / "results/work/n200/shard_1.npz").write_bytes(b"damaged since")
    project.run(TARGET)
    assert counted(project) == ["200_1"]
    assert (project / TARGET).read_bytes() == b_files["dsasm"].read_bytes()


def test_a_build_waits_for_the_jobs_of_one_that_was_killed(project):
    build = start_and_hold(project, finished_shards=1)
    build.kill()
    second = project.start(TARGET)
    assert any("Waiting for the jobs" in line for line in second.stdout)
    os.killpg(build.pid, signal.SIGKILL)
    second.communicate(timeout=120)
    build.communicate(timeout=120)
    assert second.returncode == 0
