"""The surroundings of a job: its interpreter, this library, and none of the user's switches."""

import importlib.util
import os
import py_compile
import re
import shlex
import site
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

from dsasm.paths import INSTALLED, PACKAGE
from dsasm.workflow import pinned
from dsasm.workflow.versions import COMPUTING, versions

# What Python and the computing packages read.
_SWITCHES = re.compile(
    r"(PYTHON|MPL|MATPLOTLIB|LLVMLITE_|NPY_|NUMPY_|SYMPY_|MPMATH_|SOURCE_DATE_EPOCH)\w*",
    re.ASCII,
)
_SEARCH_PATH = ("PYTHONPATH", "PYTHONHOME", "PYTHONUSERBASE", "PYTHONNOUSERSITE")
_CHECKS_HASH = b"\3\0\0\0"  # the second word of a .pyc file, by PEP 552


def sealed_python(more: dict[str, str], computes: bool = True) -> str:
    """A shell command that starts a job's interpreter, with none of the user's switches.

    That is Snakemake's own interpreter, unless the job computes and this one lacks the packages.
    """
    set_up, python = "", sys.executable
    if computes and pinned.is_needed():
        set_up, python = pinned.set_up_in_shell(), pinned.python()
    unset = (name for name in os.environ if _SWITCHES.fullmatch(name))
    assignments = (f"{name}={shlex.quote(value)}" for name, value in (_variables() | more).items())
    return set_up + " ".join(["unset", *unset, ";", *assignments, shlex.quote(python)])


@cache
def job_versions() -> dict[str, str | None]:
    """The versions of the computing packages that the jobs import."""
    if pinned.is_needed():
        return pinned.package_versions()
    return _own_versions() if _is_self_contained() else versions(*COMPUTING)


@cache
def compile_by_content(source: Path) -> None:
    """Python trusts bytecode if its source's time and size are unchanged. Have it check a hash."""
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
    """Whether the interpreter has all that a job needs without the user's search path."""
    return all(_own_versions().values()) and (not INSTALLED or str(PACKAGE.parent) in _own_path())


@cache
def _own_versions() -> dict[str, str | None]:
    return versions(*COMPUTING, path=_own_path())


def _own_path() -> list[str]:
    users = [*os.environ.get("PYTHONPATH", "").split(os.pathsep), site.getusersitepackages()]
    foreign = {str(Path(folder).absolute()) for folder in users} - set(site.getsitepackages())
    return [folder for folder in sys.path if folder not in foreign]
