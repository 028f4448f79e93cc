"""The checksums of files, and the record that each job leaves of what it wrote.

A job writes its records through `runner`, and the next build reads them in `freshness`. They are
under `.snakemake/dsasm/`. If a record is lost, its job runs again.
"""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from dsasm.files import write_text

JOB_VARIABLE = "DSASM_JOB"  # the environment variable that tells a job its outputs and its recipe

_RECORDS = "receipts"  # the folder's name in version 1.0.0, whose records are still read
_LARGE_FILE = 2_000_000  # bytes


class Record(NamedTuple):
    """What a job notes about one of its outputs when it finishes."""

    digest: str | None  # the checksum of the output
    made_from: dict[str, str | None]  # the checksum of each result that the job read
    recipe: str | None = None  # see `freshness.Job`; version 1.0.0 did not record it


def state_file(kind: str, path: Path) -> Path:
    """Return the file in which the build keeps one kind of information about `path`."""
    parts = (part.replace("..", "__") for part in path.parts if part != path.anchor)
    return Path(".snakemake", "dsasm", kind, *parts)


def record_file(output: Path) -> Path:
    """Return the file that holds the record of an output."""
    return state_file(_RECORDS, output)


def unfinished_marker(first_output: Path) -> Path:
    """Return the file that exists from the start of a job until that job succeeds."""
    return state_file("unfinished", first_output)


def read_record(output: Path) -> Record | None:
    """Return the record of an output, or None if no job in this folder has written it."""
    try:
        return Record(**json.loads(record_file(output).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def write_records(outputs: Iterable[Path], inputs: Iterable[Path], recipe: str) -> None:
    """Record that the outputs, as they are now, were made from the inputs by the recipe."""
    made_from = {str(path): record.digest for path in inputs if (record := read_record(path))}
    for output in outputs:
        record = Record(checksum(output), made_from, recipe)
        write_text(record_file(output), json.dumps(record._asdict()))


def recorded_checksum(output: Path) -> str | None:
    """Return the checksum that an output had when its job wrote it, or None without a record."""
    record = read_record(output)
    return record.digest if record else None


def checksum(path: Path) -> str | None:
    """Return the SHA-256 of a file, or None if there is no such file.

    The counts can take gigabytes, so the checksum of a large file is cached until it is written.
    """
    if not path.is_file():
        return None
    status = path.stat()
    if status.st_size <= _LARGE_FILE:
        return sha256(path)
    # Every write moves the inode's change time, which no archive, copy or `touch` can set.
    state = f"{status.st_ino} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"
    cache = state_file("digests", path)
    with suppress(OSError, ValueError):
        cached_state, cached_checksum = cache.read_text().split("\n")
        if cached_state == state:
            return cached_checksum
    found = sha256(path)
    with suppress(OSError):
        write_text(cache, f"{state}\n{found}")
    return found


def sha256(path: Path) -> str:
    """Return the SHA-256 of a file, by reading all of it."""
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
