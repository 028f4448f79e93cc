"""Reading and writing results. A file is written whole or not at all."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from dsasm.errors import InputError


@contextmanager
def atomic(path: Path) -> Iterator[IO[bytes]]:
    """Open a file that takes the name `path` only once it is complete and on disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.urandom(4).hex()}.partial")
    try:
        with partial.open("wb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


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
