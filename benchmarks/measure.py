"""Measuring the time and memory of a `dsasm` command, run as a user would run it."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Usage:
    """The resources that a command used.

    `wall` is elapsed seconds, `cpu` is seconds on all cores together, and `memory` is the peak size
    of the largest process in megabytes.
    """

    wall: float
    cpu: float
    memory: float


class NotMeasured(Exception):
    """The error for a benchmark that cannot run here. Its message says what is missing."""


def row(*cells: object) -> str:
    """Return a line of a Markdown table."""
    return "| " + " | ".join(map(str, cells)) + " |"


def run_dsasm(*arguments: str, output: Path, path: str | None = None) -> Usage:
    """Run `dsasm` with all its output going to a file, and return the resources that it used.

    `path` is a PYTHONPATH from which to run another copy. If the command fails, the benchmark
    exits.
    """
    environment = os.environ | ({"PYTHONPATH": path} if path else {})
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    start = time.perf_counter()
    with output.open("wb") as stream:
        command = [sys.executable, "-m", "dsasm", *arguments]
        process = subprocess.Popen(
            command, stdout=stream, stderr=stream, env=environment, cwd=output.parent
        )
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"dsasm {' '.join(arguments)} failed:\n{output.read_text()[-2000:]}")
    megabyte = 1e6 if sys.platform == "darwin" else 1e6 / 1024  # the unit of ru_maxrss differs
    return Usage(
        time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / megabyte
    )
