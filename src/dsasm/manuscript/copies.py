"""The user's copy of the paper: a .tex file, a folder or an archive. It is only ever read."""

import os
import posixpath
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from dsasm.errors import InputError
from dsasm.manuscript import archives
from dsasm.manuscript.source import File, Source

_BY_PRODUCTS = (".aux", ".log", ".out", ".toc", ".dvi", ".blg", ".fls", ".fdb_latexmk", ".gz", "~")
_COMPANIONS = ("", ".sty", ".cls", ".bib", ".bst", ".eps", ".ps", ".pdf", ".png", ".jpg", ".jpeg")
_NAMES_A_FILE = re.compile(
    r"\\(?:includegraphics|usepackage|RequirePackage|documentclass|LoadClass|bibliography"
    r"|bibliographystyle|addbibresource|input)\*?\s*(?:\[[^]]*\]\s*)*\{([^{}]*)\}"
)
_CLASS = re.compile(r"\\documentclass\s*(?:\[[^]]*\]\s*)?\{\s*(?!standalone|subfiles)")
_NOT_A_PDF = "is a PDF; the build needs the LaTeX source (on arXiv, 'TeX Source')"


class Copy(NamedTuple):
    """The text, every file by its name in the manuscript's folder, and the paths on disk."""

    source: Source
    files: dict[str, bytes]
    paths: list[Path]


def open_copy(path: Path) -> Copy:
    """Read a manuscript, or say in one line why it cannot be read."""
    if path.is_dir():
        folder = _Folder(path)
        for name in _names_in(path):
            folder.read(name)
        source = Source(_main_file(folder.files, path), folder.read)
        return Copy(source, folder.files, folder.paths())
    if not path.is_file():
        raise InputError(f"the manuscript {path} is no file or folder")
    with path.open("rb") as stream:
        start = stream.read(512)
    if archives.is_archive(start):
        files = archives.unpack(path)
        return Copy(Source(_main_file(files, path), files.get), files, [path])
    if start.startswith(b"%PDF-"):
        raise InputError(f"the manuscript {path} {_NOT_A_PDF}")
    return _lone_file(path)


class _Folder:
    """Reads the files of a folder when they are asked for, within the limits of an archive."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.files: dict[str, bytes] = {}
        self.size = 0

    def read(self, name: str) -> bytes | None:
        path = self.root / name
        is_file = os.path.isfile(path)  # noqa: PTH113 (Path's raises for a name that is too long)
        if is_file and name not in self.files and not archives.leads_outside(name):
            self.size += path.stat().st_size
            if self.size > archives.MAX_BYTES or len(self.files) == archives.MAX_FILES:
                raise InputError(f"{self.root} {archives.TOO_LARGE}; name the main .tex file")
            self.files[name] = path.read_bytes()
        return self.files.get(name)

    def paths(self) -> list[Path]:
        return [self.root / name for name in sorted(self.files)]


def _names_in(root: Path) -> Iterator[str]:
    """A folder's files, but for hidden ones and what TeX or this build writes."""
    here = Path.cwd().resolve()
    built = {here, here / "results", here / "paper_tables"}
    for parent, folders, names in os.walk(root):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith(".") and Path(parent, name).resolve() not in built
        )
        for name in sorted(names):
            if not name.startswith(".") and not name.endswith(_BY_PRODUCTS):
                yield Path(parent, name).relative_to(root).as_posix()


def _main_file(files: dict[str, bytes], path: Path) -> str:
    texts = {
        name: File(name, files[name]).typeset
        for name in sorted(files)
        if name.lower().endswith((".tex", ".ltx"))
    }
    mains = [name for name, text in texts.items() if _CLASS.search(text)]
    if len(mains) == 1 and not re.search(r"\\begin\s*\{document\}", texts[mains[0]]):
        # The class may stand in a preamble, which the main file reads before anything else.
        stem = re.escape(posixpath.splitext(posixpath.basename(mains[0]))[0])
        opening = re.compile(rf"[\s\ufeff]*\\input\s*\{{?(\S*/)?{stem}\b")
        mains = [name for name, text in texts.items() if opening.match(text)] or mains
    if len(mains) > 1:
        listed = ", ".join(map(repr, mains[:5]))
        remedy = "set" if path.is_dir() else "unpack it, and set"
        raise InputError(f"{path} has several main files ({listed}); {remedy} manuscript to one")
    if not mains:
        if len(files) == 1 and next(iter(files.values())).startswith(b"%PDF-"):
            raise InputError(f"the only file in {path} {_NOT_A_PDF}")
        raise InputError(f"{path} has no main file: no .tex file in it has a \\documentclass")
    return mains[0]


def _lone_file(path: Path) -> Copy:
    """A main file, with only those files of its folder that it names."""
    folder = _Folder(path.parent)
    source = Source(path.name, folder.read)
    if not _CLASS.search(source.text):
        raise InputError(f"{path} is no main file of LaTeX: it has no \\documentclass")
    folder.read(f"{path.stem}.bbl")
    pictures = "".join(re.findall(r"\\graphicspath\s*\{((?:\s*\{[^{}]*\})*)", source.text))
    prefixes = ["", *re.findall(r"\{([^{}]*)\}", pictures)]
    texts = [source.text]
    while texts:
        for stem in ",".join(_NAMES_A_FILE.findall(texts.pop())).split(","):
            names = (
                prefix + stem.strip() + suffix for prefix in prefixes for suffix in _COMPANIONS
            )
            for name in map(posixpath.normpath, names):
                is_new = name not in folder.files
                data = folder.read(name)
                if data and is_new and name.endswith((".sty", ".cls")):
                    texts.append(File(name, data).typeset)
    return Copy(source, folder.files, folder.paths())
