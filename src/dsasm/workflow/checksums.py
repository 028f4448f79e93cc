"""The SHA-256 of files, without reading a large one again while it is untouched."""

import hashlib
from contextlib import suppress
from functools import cache
from pathlib import Path

from dsasm.files import write_text

_ALWAYS_READ = 2_000_000  # bytes


@cache
def record_of(path: Path, kind: str) -> Path:
    """Where the build keeps one kind of record about a file: beside Snakemake's own."""
    parts = (part.replace("..", "__") for part in path.parts if part != path.anchor)
    return Path(".snakemake", "dsasm", kind, *parts)


def digest(path: Path) -> str | None:
    """None if there is no such file."""
    if not path.is_file():
        return None
    status = path.stat()
    if status.st_size <= _ALWAYS_READ:
        return sha256(path)
    # Every write moves the inode's change time, which no archive, copy or `touch` can set.
    state = f"{status.st_ino} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"
    memo = record_of(path, "digests")
    with suppress(OSError, ValueError):
        earlier_state, known = memo.read_text().split("\n")
        if earlier_state == state:
            return known
    found = sha256(path)
    with suppress(OSError):
        write_text(memo, f"{state}\n{found}")
    return found


def sha256(path: Path) -> str:
    """Read the whole file."""
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
