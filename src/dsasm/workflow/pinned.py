"""The environment that `./reproduce` sets up from the pins, for a Snakemake that stands alone."""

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
    """Whether jobs run there, because Snakemake's own interpreter lacks a computing package."""
    return not INSTALLED and not all(versions(*COMPUTING).values())


def python() -> str:
    """The path of its interpreter, which may be yet to come."""
    return str(_reproduce()["PYTHON"])


def package_versions() -> dict[str, str | None]:
    """The versions of its computing packages, or those that the set-up will install."""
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
    """Make it match the pins, or exit with the cause and the remedy."""
    _reproduce()["main"](["set-up"])


def set_up_in_shell() -> str:
    """The start of a job's command, which does the set-up where no hook has, as in a module."""
    if _reproduce()["is_set_up"]():
        return ""
    return shlex.join([sys.executable, str(ROOT / "reproduce"), "set-up"]) + " || exit; "


@cache
def _reproduce() -> dict[str, Any]:
    """The names that `./reproduce` defines. It is a script, and cannot be imported."""
    return runpy.run_path(str(ROOT / "reproduce"))
