"""Opening the user's copy of the paper, for reading only: a .tex file, a folder or an archive."""

import os
import posixpath
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from dsasm.errors import InputError
from dsasm.manuscript.latex import archives
from dsasm.manuscript.latex.document import expand
from dsasm.manuscript.latex.expansion import Expander
from dsasm.manuscript.latex.source import MAX_CHARACTERS, File, Source
from dsasm.manuscript.latex.tokens import texts
from dsasm.manuscript.submission import arxiv
from dsasm.manuscript.typeset.back_matter import SUFFIXES

_BY_PRODUCTS = (".aux", ".log", ".out", ".toc", ".dvi", ".blg", ".fls", ".fdb_latexmk", ".gz", "~")
_COMPANIONS = ("", ".sty", ".cls", ".bib", ".bst", ".eps", ".ps", ".pdf", ".png", ".jpg", ".jpeg")
_NAMES_A_FILE = re.compile(
    r"\\(?:includegraphics|usepackage|RequirePackage|documentclass|LoadClass|bibliography"
    r"|bibliographystyle|addbibresource|input)\*?\s*(?:\[[^]]*\]\s*)*\{([^{}]*)\}"
)
_HAS_A_SUFFIX = re.compile(r"[{=]([\w./-]+\.[a-zA-Z]\w*)(?=[,}\]\s])")
_CLASS = re.compile(r"\\documentclass\s*(?:\[[^]]*\]\s*)?\{\s*(?!standalone|subfiles)")
_HEAD = 200_000  # the class is sought in this many bytes at the start of a file
_NOT_A_PDF = "is a PDF; the build needs the LaTeX source (on arXiv, 'TeX Source')"


class Copy(NamedTuple):
    """A manuscript that has been opened and expanded."""

    tex: Expander  # after its run: `tex.output` has the expanded tokens
    files: dict[str, bytes]  # every file, by its path within the manuscript's folder
    paths: list[Path]  # what was read from the disk: those files, or the one archive

    @property
    def source(self) -> Source:
        """The files that were read, to which the offsets of the tokens refer."""
        return self.tex.source


def open_copy(path: Path) -> Copy:
    """Open and expand a manuscript, or raise an InputError that says why it cannot be read."""
    if path.is_dir():
        folder = _Folder(path, "; name the main .tex file")
        for name in _names_in(path):
            folder.read(name)
        tex = expand(Source(_main_file(folder.files, path), folder.read))
        return folder.as_copy(tex)
    if not path.is_file():
        raise InputError(f"the manuscript {path} is no file or folder")
    if (files := archives.unpack(path)) is not None:
        return Copy(expand(Source(_main_file(files, path), files.get)), files, [path])
    if path.read_bytes().startswith(b"%PDF-"):
        raise InputError(f"the manuscript {path} {_NOT_A_PDF}")
    return _lone_file(path)


class _Folder:
    """A folder whose files are read on demand, within the same limits as an archive."""

    def __init__(self, root: Path, remedy: str = "") -> None:
        self.root, self.remedy = root, remedy  # the remedy ends the error for too large a folder
        self.files: dict[str, bytes] = {}  # those read so far
        self.size = 0  # their bytes in all

    def read(self, name: str) -> bytes | None:
        """Return a file's bytes and keep them, or None if the folder has no such file."""
        path = self.root / name
        is_file = os.path.isfile(path)  # noqa: PTH113 (Path's raises for a name that is too long)
        if is_file and name not in self.files and not archives.leads_outside(name):
            self.size += path.stat().st_size
            if self.size > archives.MAX_BYTES or len(self.files) == archives.MAX_FILES:
                raise InputError(f"{self.root}, with {name}, {archives.TOO_LARGE}{self.remedy}")
            self.files[name] = path.read_bytes()
        return self.files.get(name)

    def as_copy(self, tex: Expander) -> Copy:
        """Return the copy that consists of the files that have been read."""
        return Copy(tex, self.files, [self.root / name for name in sorted(self.files)])


def _names_in(root: Path) -> Iterator[str]:
    """Yield a folder's files, except hidden ones and those that TeX or this build writes."""
    here = Path.cwd().resolve()
    built = {here, here / "results", here / "paper_tables"}
    for parent, folders, names in os.walk(root):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith(".") and Path(parent, name).resolve() not in built
        )
        for name in sorted(names):
            relative = Path(parent, name).relative_to(root).as_posix()
            is_by_product = name.endswith(_BY_PRODUCTS) and not relative.startswith(arxiv.ANCILLARY)
            if not name.startswith(".") and not is_by_product:
                yield relative


def _main_file(files: dict[str, bytes], path: Path) -> str:
    """Return the name of the one file that is a whole document, or that 00README chooses."""
    heads = {
        name: File(name, files[name][:_HEAD]).without_comments
        for name in sorted(files)
        if name.lower().endswith((".tex", ".ltx")) and not name.startswith(arxiv.ANCILLARY)
    }
    mains = [name for name, text in heads.items() if _CLASS.search(text)]
    if len(mains) == 1 and not re.search(r"\\begin\s*\{document\}", heads[mains[0]]):
        # The class may stand in a preamble, which the main file reads before anything else.
        stem = re.escape(posixpath.splitext(posixpath.basename(mains[0]))[0])
        opening = re.compile(rf"[\s\ufeff]*\\input\s*\{{?(\S*/)?{stem}\b")
        mains = [name for name, text in heads.items() if opening.match(text)] or mains
    if len(mains) > 1:
        named = [name for name in arxiv.directions(files).documents if name in mains]
        mains = named[:1] or mains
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
    """Open a main file, with only those files of its folder that it names or arXiv takes."""
    folder = _Folder(path.parent)
    tex = expand(Source(path.name, folder.read))
    if r"\documentclass" not in tex.loaded:
        raise InputError(f"{path} is no main file of LaTeX: it has no \\documentclass")
    for name in [*_for_arxiv(folder), *(path.stem + suffix for suffix in SUFFIXES)]:
        folder.read(name)
    pictures = "".join(re.findall(r"\\graphicspath\s*\{((?:\s*\{[^{}]*\})*)", tex.source.text))
    prefixes = ["", *re.findall(r"\{([^{}]*)\}", pictures)]
    unsearched = [tex.source.text, "".join(texts(tex.output))]  # a macro may give a name
    while unsearched:
        text = unsearched.pop()
        stems = {*",".join(_NAMES_A_FILE.findall(text)).split(","), *_HAS_A_SUFFIX.findall(text)}
        for stem in sorted(stems):
            names = (
                prefix + stem.strip() + suffix for prefix in prefixes for suffix in _COMPANIONS
            )
            for name in map(posixpath.normpath, names):
                is_new = name not in folder.files
                data = folder.read(name)
                if data and is_new and name.endswith((".sty", ".cls")):
                    unsearched.append(File(name, data[:MAX_CHARACTERS]).without_comments)
    return folder.as_copy(tex)


def _for_arxiv(folder: _Folder) -> Iterator[str]:
    """Yield the ancillary files and those that a 00README names. Read each 00README too."""
    for path in sorted((folder.root / arxiv.ANCILLARY).rglob("*")):
        parts = path.relative_to(folder.root).parts
        if not any(part.startswith(".") for part in parts):
            yield "/".join(parts)
    for path in folder.root.glob("00README*"):
        if arxiv.is_readme(path.name):
            folder.read(path.name)
    yield from arxiv.directions(folder.files).files
