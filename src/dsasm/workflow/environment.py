"""The Python that runs the jobs: Snakemake's own if its packages will do, or else that of .venv."""

import os
import re
import runpy
import shlex
import site
import sys
import tomllib
from collections.abc import Iterable
from importlib.metadata import distributions
from typing import NamedTuple

from packaging.requirements import Requirement

from dsasm.errors import InputError
from dsasm.paths import INSTALLED, PACKAGE, ROOT

# The computing packages, on which a result could depend.
COMPUTING = ["python-flint", "llvmlite", "numpy", "sympy", "mpmath", "matplotlib"]
COMPUTING += ["jinja2", "pyyaml", "latex2mathml", "pypdf"]
# The variables that Python and those packages read could change a result, or break a job.
_USERS_VARIABLES = re.compile(r"(PYTHON|MPL|MATPLOTLIB|LLVMLITE_|NPY_|NUMPY_|SYMPY_|MPMATH_)\w*")


class Environment(NamedTuple):
    """Where the jobs run."""

    launcher: str  # the shell command that starts launcher.py there
    versions: dict[str, str]  # those of the computing packages
    set_up: str = ""  # the shell command that must first prepare it, if any


def choose_environment() -> Environment:
    """Return the first environment whose packages have versions that pyproject.toml allows.

    The user's additions to Python's search path count only if they are needed.
    """
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needed = _computing(project["dependencies"])
    library, own = str(PACKAGE.parent), site.getsitepackages()
    for folders in (own, sys.path):
        found = versions(COMPUTING, folders)
        unmet = [each for each in needed if found.get(each.name, "0") not in each.specifier]
        if not unmet:
            added = [folder for folder in [library, *folders] if folder and folder not in own]
            return Environment(_launcher(sys.executable, added), found)
    if INSTALLED:
        have = found.get(unmet[0].name, "none")
        raise InputError(f"the jobs need {unmet[0]}, and this Python has {have}; install that")

    reproduce = runpy.run_path(str(ROOT / "reproduce"))  # a script, which cannot be imported
    set_up = shlex.join([sys.executable, str(ROOT / "reproduce"), "set-up"])
    lines = re.findall(r"(?m)^\w[^#\n]*", (ROOT / "requirements.txt").read_text(encoding="utf-8"))
    pins = {pin.name: str(pin.specifier).removeprefix("==") for pin in _computing(lines)}
    launcher = _launcher(reproduce["PYTHON"], [library])
    if reproduce["is_set_up"]():
        return Environment(launcher, pins)
    return Environment(f"{set_up} && {launcher}", pins, set_up)  # a module has no hook to do it


def versions(packages: Iterable[str], folders: list[str] = sys.path) -> dict[str, str]:
    """Return the version of each of the packages that is on a search path."""
    found = {name: next(iter(distributions(name=name, path=folders)), None) for name in packages}
    return {name: package.version for name, package in found.items() if package}


def _computing(lines: list[str]) -> list[Requirement]:
    """Return those of some requirements that are for a computing package on this platform."""
    listed = (each for each in map(Requirement, lines) if each.name in COMPUTING)
    return [each for each in listed if not each.marker or each.marker.evaluate()]


def _launcher(python: str, folders: list[str]) -> str:
    """Return the command that starts the launcher, with our variables in place of the user's."""
    unset = shlex.join(["unset", *filter(_USERS_VARIABLES.fullmatch, os.environ)])
    ours = f"PYTHONPATH={shlex.quote(os.pathsep.join(folders))} PYTHONHASHSEED=0"
    ours += " MATPLOTLIBRC=/dev/null MPLCONFIGDIR=.snakemake/matplotlib MPL_IGNORE_SYSTEM_FONTS=1"
    return f"{unset} && {ours} {shlex.quote(python)} -sP -Xutf8 -m dsasm.workflow.launcher"
