"""A manuscript as one text: its inputs in place, its comments blanked, and the way back."""

import codecs
import posixpath
import re
from bisect import bisect_right
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from dsasm.errors import InputError
from dsasm.manuscript.archives import leads_outside

MAX_CHARACTERS = 5_000_000
MAX_INPUTS = 2000
MAX_DEPTH = 15  # as in TeX

_LINE_END = re.compile(r"\r\n?|\n")
_NOT_UTF_8 = re.compile("[\udc80-\udcff]")
_NOT_TYPESET = re.compile(
    r"""(?P<kept> \\(?:url|href)\{[^{}\s]*\} | \\[\\%] )
    | %[^\r\n]*
    | \\verb\*?(?P<bar>[^a-zA-Z\s*])[^\r\n]*?(?P=bar)
    | \\begin\s*\{(?P<name>comment|verbatim\*?|lstlisting)\}.*?(?:\\end\s*\{(?P=name)\}|\Z)""",
    re.VERBOSE | re.DOTALL,
)
_CONDITIONAL = re.compile(r"\\(if(?!f\b|thenelse)[a-zA-Z@]*|else|fi)(?![a-zA-Z])")
_INPUT = re.compile(
    r"""\\(?:input|include|subfile)(?![a-zA-Z@])\s*(?:\{(?P<braced>[^{}]*)\}|(?P<bare>[\w./-]+))
    | (?P<last>\\end\s*\{\s*document\s*\}) | (?P<stop>\\endinput(?![a-zA-Z@])) | \\\\""",
    re.VERBOSE,
)
# Files of TeX's own, which a preamble may \input.
_OF_THE_SYSTEM = re.compile(r"(glyphtounicode|epsf|xy|xypic|amssym|pst-\w+|pstricks)(\.tex|\.def)?")


class File:
    """One file's text, with its own line ends, and the encoding that gives its bytes back."""

    def __init__(self, name: str, data: bytes) -> None:
        self.name = name
        marked = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
        self.encoding = marked.get(data[:2], "utf-8")
        try:
            self.text = data.decode(self.encoding)
        except UnicodeDecodeError:
            self.encoding = "utf-8"
            self.text = data.decode(self.encoding, "surrogateescape")

    def encoded(self, text: str) -> bytes:
        return text.encode(self.encoding, "surrogateescape")

    @cached_property
    def typeset(self) -> str:
        """The text with spaces in place of whatever TeX skips."""
        text = _NOT_UTF_8.sub(lambda byte: chr(ord(byte[0]) - 0xDC00), self.text)  # so Latin-1
        text = _NOT_TYPESET.sub(lambda found: found["kept"] or " " * len(found[0]), text)
        return _without_false_branches(text)

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *(end.end() for end in _LINE_END.finditer(self.text))]

    def line(self, offset: int) -> int:
        return bisect_right(self.line_starts, offset)


class Spot(NamedTuple):
    """A place in one of the files."""

    file: File
    offset: int

    @property
    def line(self) -> int:
        return self.file.line(self.offset)

    def __str__(self) -> str:
        return f"{self.file.name}, line {self.line}"


class Source:
    """`text` is what TeX reads, in its order. `read` gives a file's bytes, or None."""

    def __init__(self, main: str, read: Callable[[str], bytes | None]) -> None:
        self.main = main
        self.files: dict[str, File] = {}
        self._read = read
        self._parts: list[str] = []
        self._starts = [0]
        self._origins: list[Spot] = []
        self._expand(self._open(main), [])
        self.text = "".join(self._parts)

    def spot(self, offset: int) -> Spot:
        """Where a character of `text` stands."""
        part = min(bisect_right(self._starts, offset), len(self._origins)) - 1
        file, start = self._origins[part]
        return Spot(file, start + offset - self._starts[part])

    def excerpt(self, start: int, end: int) -> str:
        """A stretch of `text`, without its empty lines."""
        lines = (line.rstrip() for line in _LINE_END.split(self.text[start:end]))
        return "\n".join(line for line in lines if line)

    def _open(self, name: str) -> File:
        if name not in self.files:
            self.files[name] = File(name, self._read(name) or b"")
        return self.files[name]

    def _expand(self, file: File, callers: list[str]) -> bool:
        """Append a file. The result says whether the document ended in it."""
        done = 0
        for command in _INPUT.finditer(file.typeset):
            if command["last"] or command["stop"]:
                self._append(file, done, command.end() if command["last"] else command.start())
                return bool(command["last"])
            wanted = (command["braced"] or command["bare"] or "").strip().strip('"')
            if not wanted or re.search(r"[#\\]", wanted):  # only TeX can tell what a macro names
                continue
            chain = [*callers, file.name]
            name = self._resolve(wanted, Spot(file, command.start()), chain)
            if name:
                self._append(file, done, command.start())
                done = command.end()
                if self._expand(self._open(name), chain):
                    return True
        self._append(file, done, len(file.text))
        return False

    def _resolve(self, wanted: str, spot: Spot, chain: list[str]) -> str | None:
        folders = (posixpath.dirname(self.main), "", posixpath.dirname(spot.file.name))
        names = [
            posixpath.normpath(posixpath.join(folder, wanted + suffix))
            for folder in folders
            for suffix in (".tex", "")
        ]
        if leads_outside(names[0]):
            raise InputError(
                f"{spot}: the input {wanted!r} lies outside the manuscript's folder;"
                " set manuscript to a folder that holds both, and use a relative path"
            )
        for name in names:
            if name in chain:
                raise InputError(f"{spot}: the input is circular: {' -> '.join([*chain, name])}")
            if not leads_outside(name) and self._read(name) is not None:
                if len(chain) > MAX_DEPTH:
                    raise InputError(f"{spot}: the inputs nest more than {MAX_DEPTH} deep")
                return name
        if _OF_THE_SYSTEM.fullmatch(wanted):
            return None
        raise InputError(f"{spot}: the input {wanted!r} is missing")

    def _append(self, file: File, start: int, end: int) -> None:
        # The space keeps a command at the end of one file from running into the next.
        self._parts.append(file.typeset[start:end] + " ")
        self._origins.append(Spot(file, start))
        self._starts.append(self._starts[-1] + end - start + 1)
        if self._starts[-1] > MAX_CHARACTERS or len(self._parts) > 2 * MAX_INPUTS:
            raise InputError(
                f"{self.main} has more than the limit of {MAX_CHARACTERS:,} characters"
                f" or {MAX_INPUTS} inputs"
            )


def _without_false_branches(text: str) -> str:
    kept, done, depth, opened = [], 0, 0, 0
    for command in _CONDITIONAL.finditer(text):
        if depth == 0:
            assigned = "\\let" in text[max(0, command.start() - 40) : command.start()]
            if command[1] == "iffalse" and not assigned:
                depth, opened = 1, command.start()
        elif command[1].startswith("if"):
            depth += 1
        elif command[1] == "fi" or depth == 1:
            depth -= 1
            if depth == 0:
                kept += [text[done:opened], " " * (command.end() - opened)]
                done = command.end()
    return "".join([*kept, text[done:]])
