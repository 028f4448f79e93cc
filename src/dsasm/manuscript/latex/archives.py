"""Source archives, of any name, unpacked in memory."""

import gzip
import io
import posixpath
import stat
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from dsasm.errors import InputError

MAX_MEGABYTES = 100
MAX_BYTES = MAX_MEGABYTES * 10**6
MAX_FILES = 5000
TOO_LARGE = f"holds more than the limit of {MAX_MEGABYTES} MB or {MAX_FILES} files"

# RuntimeError is what zipfile raises for a password or an unknown compression.
_CORRUPT = (tarfile.TarError, zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError)

Members = Iterator[tuple[str, IO[bytes] | None]]  # a link or a device has no stream


def unpack(path: Path) -> dict[str, bytes] | None:
    """Return the files of an archive or of one gzipped .tex file, or None for any other file."""
    with path.open("rb") as stream:
        data = packed = _read_at_most(MAX_BYTES, stream, path)
    try:
        for _ in range(2):  # a browser may compress arXiv's file once more
            if data.startswith(b"\x1f\x8b"):
                data = _read_at_most(MAX_BYTES, gzip.GzipFile(fileobj=io.BytesIO(data)), path)
        if tarfile.is_tarfile(io.BytesIO(data)):
            return _collect(_tar_members(data), path)
        if zipfile.is_zipfile(io.BytesIO(data)):
            return _collect(_zip_members(data), path)
    except _CORRUPT as error:
        cause = str(error).splitlines()[0] if str(error) else type(error).__name__
        raise InputError(f"the archive {path} cannot be unpacked: {cause}") from None
    return None if data is packed else {_name_inside(packed, path): data}


def leads_outside(name: str) -> bool:
    """Return whether a path is absolute, or leaves the folder that it starts from."""
    return posixpath.isabs(name) or posixpath.normpath(name).split("/")[0] == ".."


def _name_inside(data: bytes, path: Path) -> str:
    """Return the name of a gzipped .tex file, from its header or its path, or else main.tex."""
    in_header = data[10:300].partition(b"\0")[0] if data[3:4] == b"\x08" else b""
    names = (posixpath.basename(in_header.decode("latin-1")), path.stem)
    return next((name for name in names if name.endswith(".tex")), "main.tex")


def _read_at_most(room: int, stream: IO[bytes] | gzip.GzipFile, path: Path) -> bytes:
    """Read a whole stream, and refuse it if it has more than `room` bytes."""
    data = stream.read(room + 1)
    if len(data) > room:
        raise InputError(f"{path} {TOO_LARGE}")
    return data


def _tar_members(data: bytes) -> Members:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        for member in archive:
            if not member.isdir():
                yield member.name, archive.extractfile(member) if member.isfile() else None


def _zip_members(data: bytes) -> Members:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for member in archive.infolist():
            if not member.is_dir():
                is_link = stat.S_ISLNK(member.external_attr >> 16)
                yield member.filename.replace("\\", "/"), None if is_link else archive.open(member)


def _collect(members: Members, path: Path) -> dict[str, bytes]:
    """Read the members within the limits. Skip hidden files, and refuse unsafe ones."""
    files, room = {}, MAX_BYTES
    for count, (name, stream) in enumerate(members):
        if count == MAX_FILES:
            raise InputError(f"{path} {TOO_LARGE}")
        if leads_outside(name):
            raise InputError(f"the archive {path} holds {name!r}, which leads outside its folder")
        if stream is None:
            raise InputError(f"the archive {path} holds {name!r}, which is a link or a device")
        data = _read_at_most(room, stream, path)
        room -= len(data)
        parts = posixpath.normpath(name).split("/")
        if not any(part.startswith(".") or part == "__MACOSX" for part in parts):
            files["/".join(parts)] = data
    # An archive of one folder stands for that folder.
    while len({name.partition("/")[:2] for name in files}) == 1 and "/" in next(iter(files)):
        files = {name.partition("/")[2]: data for name, data in files.items()}
    return files
