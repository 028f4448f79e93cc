"""Starting a job's Python with this library, unaffected by the user's settings for Python.

A variable such as PYTHONPATH or MPLBACKEND could change a result, or break a job. So those of
Python and of the computing packages are unset. All others, such as PATH, stay.
"""

import importlib.util
import json
import os
import py_compile
import re
import shlex
import site
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

from dsasm.paths import INSTALLED, PACKAGE, relative_if_inside
from dsasm.workflow import pinned
from dsasm.workflow.checksums import JOB_VARIABLE, unfinished_marker
from dsasm.workflow.freshness import Job
from dsasm.workflow.versions import COMPUTING, versions

# The environment variables that Python and the computing packages read.
_USERS_VARIABLES = re.compile(
    r"(PYTHON|MPL|MATPLOTLIB|LLVMLITE_|NPY_|NUMPY_|SYMPY_|MPMATH_|SOURCE_DATE_EPOCH)\w*",
    re.ASCII,
)
_SEARCH_PATH = ("PYTHONPATH", "PYTHONHOME", "PYTHONUSERBASE", "PYTHONNOUSERSITE")
_CHECKS_HASH = b"\3\0\0\0"  # the second word of a .pyc file, by PEP 552


def job_command(script: Path, job: Job | None) -> str:
    """Return the shell command that runs a script as a job, up to the script's own options.

    It uses Snakemake's own Python, unless that lacks the computing packages. Only `clean` comes
    without a `job`, as it has no outputs; it needs none of those packages either.
    """
    steps, python, variables = [], sys.executable, _variables()
    if job:
        # Made by the shell, since the script may fail before it runs any code of ours.
        marker = unfinished_marker(job.outputs[0])
        steps.append(f"mkdir -p {shlex.quote(str(marker.parent))}; : > {shlex.quote(str(marker))}")
        outputs = list(map(str, job.outputs))
        variables[JOB_VARIABLE] = json.dumps({"outputs": outputs, "recipe": job.recipe})
    if job and pinned.is_needed():
        python = pinned.python()
        steps += pinned.set_up_steps()
    steps.append(shlex.join(["unset", *filter(_USERS_VARIABLES.fullmatch, os.environ)]))
    steps.append(shlex.join(["export", *(f"{name}={value}" for name, value in variables.items())]))
    return "; ".join([*steps, shlex.join([python, relative_if_inside(script)])])


@cache
def job_versions() -> dict[str, str | None]:
    """Return the versions of the computing packages that the jobs import."""
    if pinned.is_needed():
        return pinned.package_versions()
    return _own_versions() if _is_self_contained() else versions(*COMPUTING)


@cache
def compile_by_content(source: Path) -> None:
    """Compile a module to bytecode that Python will check against a hash of the source.

    Python would otherwise run old bytecode after an edit that kept the file's time and size.
    """
    if INSTALLED or source.suffix != ".py" or not source.is_relative_to(PACKAGE):
        return
    checked_hash = importlib.util.MAGIC_NUMBER + _CHECKS_HASH
    compiled = source.parent / "__pycache__" / f"{source.stem}.{sys.implementation.cache_tag}.pyc"
    # A source that does not compile is for its own job to report.
    with suppress(OSError, py_compile.PyCompileError):
        if pinned.is_needed():  # its Python may be another version, which we cannot compile for
            for other in compiled.parent.glob(f"{source.stem}.*.pyc"):
                if other.read_bytes()[4:8] != _CHECKS_HASH:
                    other.unlink()
        if not (compiled.exists() and compiled.read_bytes().startswith(checked_hash)):
            py_compile.compile(
                str(source),
                str(compiled),
                doraise=True,
                optimize=0,
                invalidation_mode=py_compile.PycInvalidationMode.CHECKED_HASH,
            )


def _variables() -> dict[str, str]:
    variables = {
        "PYTHONUTF8": "1",
        "PYTHONHASHSEED": "0",
        "OPENBLAS_NUM_THREADS": "1",  # a job has one core, and idle threads spin
        "MATPLOTLIBRC": os.devnull,
        "MPLCONFIGDIR": str(Path(".snakemake/matplotlib").absolute()),
        "MPL_IGNORE_SYSTEM_FONTS": "1",
    }
    if pinned.is_needed() or _is_self_contained():
        variables["PYTHONNOUSERSITE"] = "1"
    else:  # as with `pip install --user`, or a cluster's modules
        variables |= {name: os.environ[name] for name in _SEARCH_PATH if name in os.environ}
    if not INSTALLED:
        folders = [str(PACKAGE.parent), variables.get("PYTHONPATH")]
        variables["PYTHONPATH"] = os.pathsep.join(filter(None, folders))
    return variables


def _is_self_contained() -> bool:
    """Return whether this Python has all that a job needs without the user's search path."""
    return all(_own_versions().values()) and (not INSTALLED or str(PACKAGE.parent) in _own_path())


@cache
def _own_versions() -> dict[str, str | None]:
    return versions(*COMPUTING, path=_own_path())


def _own_path() -> list[str]:
    """Return Python's search path, without the folders that the user has added to it."""
    users = [*os.environ.get("PYTHONPATH", "").split(os.pathsep), site.getusersitepackages()]
    foreign = {str(Path(folder).absolute()) for folder in users} - set(site.getsitepackages())
    return [folder for folder in sys.path if folder not in foreign]
