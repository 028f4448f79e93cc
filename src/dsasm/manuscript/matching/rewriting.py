"""Changed versions of a manuscript's files, in memory, and the patch that leads to them."""

import difflib
import io
import re
from collections.abc import Iterable
from typing import NamedTuple

from dsasm.errors import InputError
from dsasm.manuscript.latex.source import File, Source

_ENDS_IN_A_COMMAND = re.compile(r"\\[a-zA-Z]+\Z")


class Change(NamedTuple):
    """New text for a stretch of the source. If the stretch is empty, the text is inserted."""

    start: int  # an offset in `Source.text`
    end: int  # the offset after the last character that is replaced
    text: str  # LaTeX, with \n for a line end


def rewritten(source: Source, changes: Iterable[Change]) -> dict[str, bytes]:
    """Return the new bytes of each file that changes, with its own encoding and line ends."""
    by_file: dict[File, set[Change]] = {}
    for start, end, text in changes:
        first, last = source.spot(start), source.spot(max(start, end - 1))
        if first.file is not last.file:
            raise InputError(f"{first}: the text to replace here runs on into {last.file.name}")
        stop = last.offset + 1 if end > start else first.offset
        by_file.setdefault(first.file, set()).add(Change(first.offset, stop, text))
    return {file.name: _spliced(file, sorted(local)) for file, local in by_file.items()}


def patch(old: dict[str, bytes], new: dict[str, bytes]) -> bytes:
    """Return a unified diff for `patch -p1`, from the `old` files to those in `new`.

    It compares bytes, so it suits any encoding and any line ends.
    """
    lines = []
    for name in sorted(new):
        before, after = io.BytesIO(old[name]).readlines(), io.BytesIO(new[name]).readlines()
        tab = "\t" if " " in name else ""  # tells patch where a name with a space ends
        names = (f"a/{name}{tab}".encode(), f"b/{name}{tab}".encode())
        for line in difflib.diff_bytes(difflib.unified_diff, before, after, *names):
            lines.append(line)
            if not line.endswith(b"\n"):
                lines.append(b"\n\\ No newline at end of file\n")
    return b"".join(lines)


def _spliced(file: File, changes: list[Change]) -> bytes:
    """Return a file with sorted changes made, whose offsets count from the start of that file.

    A space is added where a letter would otherwise join the name of a command.
    """
    line_end = re.search(r"\r\n?|\n", file.text)
    parts, done = [], 0
    for start, end, text in changes:
        parts += [file.text[done:start], text.replace("\n", line_end[0] if line_end else "\n")]
        done = max(done, end)
    result = ""
    for part in [*parts, file.text[done:]]:
        runs_together = part[:1].isalpha() and _ENDS_IN_A_COMMAND.search(result[-50:])
        result += f" {part}" if runs_together else part
    return file.encoded(result)
