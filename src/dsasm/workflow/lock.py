"""One build at a time in a directory.

Snakemake's own lock is a file, which outlives a killed build, so the profile turns it off. These
locks belong to the operating system, and end with their process.
"""

import fcntl
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO

from dsasm.errors import InputError

_BUILD, _JOBS = Path(".snakemake/dsasm-build.lock"), Path(".snakemake/dsasm-jobs.lock")
_held: list[IO[str]] = []  # open until the process ends


def lock_directory() -> None:
    """Lock the current directory until this process ends, or raise if another build has it.

    If a build was killed and its jobs are still running, wait for them.
    """
    _BUILD.parent.mkdir(exist_ok=True)
    build = _BUILD.open("a")
    try:
        fcntl.flock(build, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        message = f"another build is running in {Path.cwd()}; let it finish, or stop it"
        raise InputError(message) from None
    except OSError:
        return  # a file system without locks
    _held.append(build)

    with _JOBS.open("a") as jobs:
        try:
            fcntl.flock(jobs, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print("Waiting for the jobs of an interrupted build to end.", file=sys.stderr)
            fcntl.flock(jobs, fcntl.LOCK_EX)


@contextmanager
def job_lock() -> Iterator[None]:
    """Hold a job's lock, so that a new build waits instead of writing the same files."""
    with ExitStack() as stack:
        with suppress(OSError):
            fcntl.flock(stack.enter_context(_JOBS.open()), fcntl.LOCK_SH)
        yield
