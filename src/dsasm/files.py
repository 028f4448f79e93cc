"""Reading and writing results. A file is written whole or not at all."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from dsasm.errors import InputError


@contextmanager
def atomic(path: Path) -> Iterator[IO[bytes]]:
    """Open a file that takes the name `path` only once it is complete and on disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    # A fixed name: the next attempt overwrites whatever a killed one left.
    partial = path.with_name(f".{path.name}.partial")
    try:
        with partial.open("wb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 with Unix line ends on every platform."""
    with atomic(path) as stream:
        stream.write(text.encode())


def write_json(path: Path, data: Any) -> None:
    """Write indented JSON."""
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
