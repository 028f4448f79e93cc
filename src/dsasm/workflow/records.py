"""The record that a job leaves of each file that it wrote, and what follows from it.

A file may be destroyed only if a job wrote those very bytes, or if git has them. Any other file is
the user's. Without its record, an output is built again.
"""

import hashlib
import json
import os
import subprocess
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from dsasm.files import copy, write_json

STATE = Path(".snakemake/dsasm")
_LARGE_FILE = 2_000_000  # bytes


class Record(NamedTuple):
    """What is known of one file. Both fields are empty if no job has written it."""

    digest: str = ""  # the checksum of what the job wrote
    stamp: str = ""  # the name of that job's stamp


def read_record(path: Path) -> Record:
    """Return the record of a file."""
    with suppress(OSError, ValueError):
        fields = json.loads(_record_file(path).read_bytes())
        return Record(fields["digest"], fields.get("stamp", ""))
    return Record()


def write_record(path: Path, digest: str, stamp: str = "") -> None:
    """Replace the record of a file."""
    write_json(_record_file(path), {"digest": digest, "stamp": stamp})


def recorded_files(prefix: Path) -> Iterator[Path]:
    """Yield the files with a record in results/ and paper_tables/, under a module's `prefix`."""
    for folder in (prefix / "results", prefix / "paper_tables"):
        records = _record_file(folder)
        paths = (folder / record.relative_to(records) for record in records.rglob("*"))
        yield from filter(Path.is_file, paths)


def is_current(output: Path, stamps: list[str]) -> bool:
    """Return whether an output is what a job wrote under one of the named stamps."""
    record = read_record(output)
    return record.stamp in stamps and record.digest == checksum(output)


def is_the_users(path: Path) -> bool:
    """Return whether a file has bytes that no job wrote, and that git's last commit lacks."""
    if checksum(path) in ("", read_record(path).digest):
        return False
    committed = _git(path.parent, "rev-parse", "--verify", f"HEAD:./{path.name}")
    return not committed or committed != _git(path.parent, "hash-object", "--", path.name)


def keep_if_the_users(path: Path, prefix: Path) -> None:
    """Copy a file to results/edited/, if it is the user's."""
    if is_the_users(path):
        copy(path, prefix / "results/edited" / f"{path.stem}.{checksum(path)[:8]}{path.suffix}")


def checksum(path: Path) -> str:
    """Return the SHA-256 of a file, or "" if there is no such file.

    The counts can take gigabytes, so the checksum of a large file is cached until it is written.
    """
    if not path.is_file():
        return ""
    status = path.stat()
    if status.st_size <= _LARGE_FILE:
        return hashlib.sha256(path.read_bytes()).hexdigest()
    # Every write moves the inode's change time, which no archive, copy or `touch` can set.
    state, cache = f"{status.st_ino} {status.st_ctime_ns}", STATE / "checksums" / path.name
    with suppress(OSError, ValueError, KeyError):
        return str(json.loads(cache.read_bytes())[state])
    with path.open("rb") as stream:
        found = hashlib.file_digest(stream, "sha256").hexdigest()
    write_json(cache, {state: found})
    return found


def _record_file(path: Path) -> Path:
    return STATE / "receipts" / os.path.relpath(path).replace("..", "__")


def _git(folder: Path, *arguments: str) -> bytes:
    """Return git's answer in a folder, or nothing if git is missing or has none."""
    with suppress(OSError):
        return subprocess.run(["git", *arguments], cwd=folder, capture_output=True).stdout
    return b""
