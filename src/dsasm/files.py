"""Reading and writing results. A file is written whole or not at all."""

import glob
import json
import os
import re
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from dsasm.errors import InputError

_HOST = re.sub(r"[^\w-]", "-", os.uname().nodename)[:64]
_ABANDONED_AFTER = 24 * 3600  # seconds


@contextmanager
def atomic(path: Path) -> Iterator[IO[bytes]]:
    """Open a file that takes the name `path` only once it is complete and on disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    remove_abandoned(path)
    # Each writer has a name of its own: after a lost controller, a cluster may run a job twice.
    partial = path.with_name(f".{path.name}.{_HOST}.{os.getpid()}.{os.urandom(4).hex()}.partial")
    try:
        with partial.open("wb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def remove_abandoned(path: Path) -> None:
    """Remove the partial files that writers of `path` left behind when they were killed."""
    for partial in path.parent.glob(f".{glob.escape(path.name)}.*partial"):
        with suppress(OSError):  # it may finish meanwhile
            if not _is_being_written(partial):
                partial.unlink()


def _is_being_written(partial: Path) -> bool:
    writer = re.search(r"\.([\w-]*)\.(\d+)\.\w{8}\.partial$", partial.name)
    if not writer:
        return False
    if writer[1] != _HOST:  # a process on another machine cannot be looked up
        return time.time() - partial.stat().st_mtime < _ABANDONED_AFTER
    try:
        os.kill(int(writer[2]), 0)
    except ProcessLookupError:
        return False
    return True


def copy(source: Path, target: Path) -> None:
    """Copy a file's content, so that the target appears whole or not at all."""
    with source.open("rb") as original, atomic(target) as stream:
        shutil.copyfileobj(original, stream)


def write_text(path: Path, text: str) -> None:
    """Write a text as UTF-8, with Unix line ends on every platform."""
    with atomic(path) as stream:
        stream.write(text.encode())


def write_json(path: Path, data: Any) -> None:
    """Write data to a file as indented JSON."""
    write_text(path, json.dumps(data, indent=2, ensure_ascii=False) + "\n")


def read_json(path: Path, *keys: str) -> dict[str, Any]:
    """Read a JSON object that must hold the given keys."""
    try:
        data = json.loads(path.read_bytes())
    except ValueError as error:
        raise InputError(f"{path} is not valid JSON ({error}); delete it and rebuild") from None
    if not isinstance(data, dict):
        raise InputError(f"{path} does not hold a JSON object; delete it and rebuild")
    for key in keys:
        if key not in data:
            raise InputError(f"{path} has no field '{key}'; delete it and rebuild")
    return data
