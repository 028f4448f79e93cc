"""Packing the files that a paper reads into an archive for arXiv, and testing that it compiles."""

import gzip
import io
import os
import posixpath
import re
import tarfile
from collections.abc import Iterator
from pathlib import Path

from dsasm.errors import InputError
from dsasm.manuscript.submission import arxiv
from dsasm.manuscript.typeset.programs import SEARCH_PATHS, TeXJob, plain_name
from dsasm.manuscript.typeset.tex import run_until_stable, temporary_job

Files = dict[str, bytes]  # by path

_PARENT_PATH = re.compile(r"^(\.\./)+")
_TEXT = (".tex", ".ltx", ".sty", ".cls", ".tikz", ".pgf", "_t", "_tex")  # files that name others
_UNDEFINED = {
    "Citation": "These citations have no entry in the bibliography",
    "Reference": "These references have no label",
}
_BIB_KEY = re.compile(rb"@\w+\s*[{(]\s*([^\s,={}]+)\s*,")
_BIB_REMARK = re.compile(rb"(?im)^\s*%.*\w|@comment|[\s,](?:annote|annotation|comment)\s*=")
_LEFT_BY_A_PROGRAM = re.compile(r"~$|(^|/)__pycache__/")
_LISTED = 10  # names in one note


def pack(files: Files, main: str, postscript: bool) -> tuple[bytes, list[str]]:
    """Return a .tar.gz archive of a paper, and notes for its author.

    An archive that does not compile is refused. `postscript` says whether to use latex and dvips,
    unless a 00README does.
    """
    folder = working_folder(files, main)
    beside = {posixpath.relpath(name, folder or "."): data for name, data in files.items()}
    readme = arxiv.directions(files | beside)
    postscript = postscript if readme.postscript is None else readme.postscript
    documents = dict.fromkeys([posixpath.relpath(main, folder or "."), *readme.documents])

    packed, notes = _extra_files(files | beside, readme)
    for document in documents:
        if document not in beside:
            raise InputError(f"the 00README names {document} as a document, but it is not there")
        with temporary_job(files, posixpath.join(folder, document), folder, postscript) as job:
            packed |= _files_read(job, notes)
    archive = _archive(_without_parent_paths(packed, notes))
    notes += _notes_on_bib_files(packed)
    for document in documents:
        notes += _compile_as_arxiv(archive, plain_name(document), postscript)
    if postscript and readme.postscript is None:
        notes.append("At arXiv, choose the processor 'LaTeX in DVI mode' (latex and dvips).")
    return archive, list(dict.fromkeys(notes))


def working_folder(files: Files, main: str) -> str:
    """Return the folder in which TeX runs, which becomes the root of the archive.

    It is the main file's folder, or the top folder if a 00README there names the main file.
    """
    return "" if main in arxiv.directions(files).documents else posixpath.dirname(main)


def _extra_files(files: Files, readme: arxiv.Directions) -> tuple[Files, list[str]]:
    """Return the files that are meant for arXiv although TeX does not read them, and notes."""
    names = [
        name
        for name in files
        if (name.startswith(arxiv.ANCILLARY) and not _LEFT_BY_A_PROGRAM.search(name))
        or arxiv.is_readme(name)
        or name in readme.files
    ]
    extra, notes = {}, []
    for name in sorted(names, key=lambda name: (plain_name(name) != name, name)):
        if plain_name(name) in extra:
            arxiv.require_plain_name(name)
        if plain_name(name) != name:
            notes.append(_renamed(name))
        extra[plain_name(name)] = files[name]
    return extra, notes


def _renamed(name: str) -> str:
    return f"{name!r} is packed as {plain_name(name)}, as arXiv allows few characters in a name."


def _files_read(job: TeXJob, notes: list[str]) -> Files:
    """Compile a document, and return the files that it reads, by the names that it asks for.

    TeX Live's own files are left out. What the author should know is added to `notes`.
    """
    back_matter = run_until_stable(job, references=False)
    if job.postscript:
        job.dvips()
    notes += back_matter.notes.values()
    personal = _personal_folders(job)
    needed = {}
    for name in sorted((job.read | back_matter.data) - job.written):
        found = (Path(os.path.normpath(folder / name)) for folder in (job.folder, job.root))
        path = next((path for path in found if path.is_file()), None)
        if path and path.is_relative_to(job.root):
            asked_for = name.removeprefix(f"{job.root}/")
        elif path and name in job.read and any(map(path.is_relative_to, personal)):
            asked_for = path.name
            notes.append(f"{path} is packed too, as it is no part of TeX Live.")
        else:
            continue
        if name == job.start and plain_name(name) != name:
            notes.append(_renamed(name))
            asked_for = plain_name(name)
        if name in job.read or plain_name(asked_for) == asked_for:  # arXiv needs no .bib
            arxiv.require_plain_name(_PARENT_PATH.sub("", asked_for))
            needed[asked_for] = path.read_bytes()
    return needed


def _notes_on_bib_files(files: Files) -> Iterator[str]:
    """Yield warnings of the uncited entries and remarks of .bib files, which arXiv publishes."""
    printed = b"".join(data for name, data in files.items() if name.endswith(".bbl"))
    for name in sorted(name for name in files if name.endswith(".bib")):
        keys = [key for key in _BIB_KEY.findall(files[name]) if b"{%s}" % key not in printed]
        if keys:
            listed = abridged([key.decode(errors="replace") for key in keys])
            yield f"{name} is packed whole, so its uncited entries become public: {listed}."
        if _BIB_REMARK.search(files[name]):
            yield f"{name} is packed whole, so its comments and annotations become public."


def _personal_folders(job: TeXJob) -> list[Path]:
    """Return the folders in which this computer's TeX finds packages that arXiv's would not."""
    trees = "{$TEXMFHOME,$TEXMFLOCAL}/{tex,fonts}"
    folders = job.run("kpsewhich", f"-expand-braces={trees}").stdout.strip().split(":")
    folders += os.environ.get("TEXINPUTS", "").split(":")
    return [Path(folder.lstrip("!")).expanduser() for folder in folders if folder.strip("./")]


def _without_parent_paths(files: Files, notes: list[str]) -> Files:
    """Return the files with ../a moved to a, in their text too, as nothing lies above the root."""
    outside = sorted(filter(_PARENT_PATH.match, files))
    if not outside:
        return files
    stems = {Path(_PARENT_PATH.sub("", name).split("/")[0]).stem for name in outside}
    mention = re.compile(rf"(\.\./)+(?=({'|'.join(map(re.escape, stems))})\b)".encode())
    moved: Files = {}
    for name, data in files.items():
        inside = _PARENT_PATH.sub("", name)
        new = mention.sub(b"", data) if name.endswith(_TEXT) else data
        if moved.setdefault(inside, new) != new:
            raise InputError(f"{inside} and ../{inside} would share a name at arXiv; rename one")
    notes.append(
        f"arXiv compiles from the root of the archive, so {abridged(outside)} moved there,"
        " and the text names them without ../."
    )
    return moved


def _archive(files: Files) -> bytes:
    """Return a .tar.gz without dates or owners, so that the same files give the same bytes."""
    stream = io.BytesIO()
    with tarfile.open(fileobj=stream, mode="w") as archive:
        for name in sorted(files):
            member = tarfile.TarInfo(name)
            member.size = len(files[name])
            archive.addfile(member, io.BytesIO(files[name]))
    return gzip.compress(stream.getvalue(), mtime=0)


def _compile_as_arxiv(archive: bytes, main: str, postscript: bool) -> list[str]:
    """Compile the archive from its root, without BibTeX or personal packages, and return notes."""
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        files = {each.name: stream.read() for each in tar if (stream := tar.extractfile(each))}
    with temporary_job(files, main, "", postscript) as job:
        for path in SEARCH_PATHS:
            del job.environment[path]
        nowhere = str(job.root / ".none")
        job.environment |= {"TEXMFHOME": nowhere, "TEXMFLOCAL": nowhere}
        job.environment["texmf_casefold_search"] = "0"
        job.read_first(arxiv.MEASURE)
        try:
            if job.latex():
                job.latex()  # this reads all that the first pass wrote; a third only moves pages
            job.pdf()
        except InputError as error:
            raise InputError(f"the submission would not compile at arXiv: {error}") from None
        return [
            *_undefined(job.text(".log")),
            *arxiv.broken_rules(files, job),
            *arxiv.broken_format(job),
        ]


def _undefined(log: str) -> Iterator[str]:
    """Yield a sentence on the undefined citations in TeX's log, and one on the references."""
    for kind, heading in _UNDEFINED.items():
        keys = re.findall(rf"Warning: {kind} [`'](.+?)' (?:on page \S+ )?undefined", log)
        if keys:
            yield f"{heading}: {abridged(keys)}."


def abridged(names: list[str]) -> str:
    """Return the first few different names, and how many more there are."""
    names = list(dict.fromkeys(names))
    more = f" and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
    return ", ".join(names[:_LISTED]) + more
