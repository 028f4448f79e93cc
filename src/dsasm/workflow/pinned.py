"""The checkout's `.venv`, with the packages that requirements.txt pins.

`./reproduce` sets it up. Jobs run in it if Snakemake is installed without the computing packages.
"""

import re
import runpy
import shlex
import sys
from functools import cache
from pathlib import Path
from typing import Any

from packaging.requirements import Requirement

from dsasm.paths import INSTALLED, ROOT
from dsasm.workflow.versions import COMPUTING, versions


@cache
def is_needed() -> bool:
    """Return whether jobs must run in `.venv`, as Snakemake's Python lacks a computing package."""
    return not INSTALLED and not all(versions(*COMPUTING).values())


def python() -> str:
    """Return the path of the Python in `.venv`, which need not exist yet."""
    return str(_reproduce()["PYTHON"])


def package_versions() -> dict[str, str | None]:
    """Return the versions of the computing packages in `.venv`, or those that it will have."""
    if _reproduce()["is_set_up"]():
        folders = Path(_reproduce()["VENV"]).glob("lib/*/site-packages")
        return versions(*COMPUTING, path=list(map(str, folders)))
    lines = re.findall(r"(?m)^\w[^#\n]*", (ROOT / "requirements.txt").read_text(encoding="utf-8"))
    pins = {
        pin.name: str(pin.specifier).removeprefix("==")
        for pin in map(Requirement, lines)
        if pin.marker is None or pin.marker.evaluate()
    }
    return {name: pins.get(name) for name in COMPUTING}


def set_up() -> None:
    """Make `.venv` match requirements.txt, or exit with the cause and the remedy."""
    _reproduce()["main"](["set-up"])


def set_up_steps() -> list[str]:
    """Return the shell commands that set up `.venv`: none if it is ready.

    A job's command starts with them, since no hook does the set-up when dsasm is used as a module.
    """
    if _reproduce()["is_set_up"]():
        return []
    return [shlex.join([sys.executable, str(ROOT / "reproduce"), "set-up"]) + " || exit"]


@cache
def _reproduce() -> dict[str, Any]:
    """Return the names that `./reproduce` defines. It is a script, and cannot be imported."""
    return runpy.run_path(str(ROOT / "reproduce"))
