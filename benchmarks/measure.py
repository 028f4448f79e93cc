"""Timing a command of dsasm, as a user would run it."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Usage:
    """Seconds on the clock and on all cores together, and the largest process in megabytes."""

    wall: float
    cpu: float
    memory: float


class NotMeasured(Exception):
    """This machine lacks what a benchmark needs. The message says what."""


def row(*cells: object) -> str:
    """A line of a Markdown table."""
    return "| " + " | ".join(map(str, cells)) + " |"


def run_dsasm(*arguments: str, output: Path, path: str | None = None) -> Usage:
    """Run `dsasm`, or the copy on the given PYTHONPATH, with all that it prints going to a file."""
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
