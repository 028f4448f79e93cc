"""One build at a time in a directory.

Snakemake's own lock is a file, which outlives a killed build, so the profile turns it off. These
locks belong to the operating system, and end with their process.
"""

import fcntl
import os
import sys
from pathlib import Path

_BUILD, _JOBS = ".snakemake/dsasm-build.lock", ".snakemake/dsasm-jobs.lock"


def lock_directory() -> None:
    """Lock the current directory until this process ends, or exit if another build has it.

    If a build was killed and its jobs are still running, wait for them.
    """
    if not _lock(_BUILD, fcntl.LOCK_EX | fcntl.LOCK_NB):
        sys.exit(f"dsasm: another build is running in {Path.cwd()}; let it finish, or stop it")
    if not _lock(_JOBS, fcntl.LOCK_EX | fcntl.LOCK_NB):
        print("Waiting for the jobs of an interrupted build to end.", file=sys.stderr)
        _lock(_JOBS, fcntl.LOCK_EX)
    _lock(_JOBS, fcntl.LOCK_UN)


def lock_for_job() -> None:
    """Make any new build wait until this process ends, instead of writing the same files."""
    _lock(_JOBS, fcntl.LOCK_SH)


def _lock(name: str, kind: int) -> bool:
    """Take a lock for the life of this process. Return False only if another process has it."""
    try:
        fcntl.lockf(os.open(name, os.O_RDWR | os.O_CREAT, 0o666), kind)
    except OSError as error:  # any other means a file system without locks
        return not isinstance(error, BlockingIOError | PermissionError)
    return True
