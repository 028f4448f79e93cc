"""Typesetting a manuscript in a temporary folder, as its author would."""

import posixpath
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from dsasm.manuscript.latex.source import File
from dsasm.manuscript.typeset.back_matter import SUFFIXES, BackMatter
from dsasm.manuscript.typeset.programs import TeXJob, require_programs

_MAX_PASSES = 5
_PRODUCTS = (".aux", ".log", ".out", ".toc", ".lot", ".lof", ".dvi", ".ps", ".pdf")
_NEEDS_POSTSCRIPT = re.compile(
    r"\\usepackage[^{}]*\{[^{}]*\b(pstricks|pst-|psfrag)|pspicture|\.eps\s*\}"
)


class Typeset(NamedTuple):
    """The result of typesetting a document."""

    pdf: bytes  # empty if none was asked for
    written: dict[str, str]  # the text of its .aux, .bbl, .log and .marks files, by suffix

    @property
    def pages(self) -> int:
        """The number of pages, from TeX's log."""
        counted = re.search(r"Output written on .*\((\d+) page", self.written[".log"])
        return int(counted[1]) if counted else 0


def needs_postscript(text: str) -> bool:
    """Return whether a document must go through latex, dvips and ps2pdf instead of pdflatex.

    It must if it uses PSTricks, psfrag or an EPS picture.
    """
    return bool(_NEEDS_POSTSCRIPT.search(text))


def typeset(
    files: dict[str, bytes],
    main: str,
    postscript: bool = False,
    prelude: str = "",
    pdf: bool = True,
) -> Typeset:
    """Typeset `files`, given by name, with as many passes as the references need.

    TeX reads the LaTeX in `prelude` before the `main` file. If `pdf` is false, the result has no
    PDF.
    """
    with temporary_job(files, main, posixpath.dirname(main), postscript) as job:
        job.read_first(prelude)
        run_until_stable(job)
        written = {suffix: job.text(suffix) for suffix in (".aux", ".bbl", ".log", ".marks")}
        return Typeset(job.pdf() if pdf else b"", written)


@contextmanager
def temporary_job(
    files: dict[str, bytes], main: str, folder: str, postscript: bool
) -> Iterator[TeXJob]:
    """Yield a job on a temporary copy of the files, without the products of an earlier run."""
    require_programs(postscript)
    with tempfile.TemporaryDirectory(prefix="dsasm-") as scratch:
        root = Path(scratch).resolve()
        for name, data in files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(_for_tex(name, data))
        job = TeXJob(root, main, folder, postscript)
        for suffix in _PRODUCTS:
            job.file(suffix).unlink(missing_ok=True)
        for suffix in SUFFIXES:
            given = (root / main).with_suffix(suffix)
            if given.exists() and not job.file(suffix).exists():
                shutil.copy(given, job.file(suffix))
        yield job


def run_until_stable(job: TeXJob, references: bool = True) -> BackMatter:
    """Run LaTeX until the back matter stops changing, and the references too if `references`.

    It gives up silently after five passes.
    """
    back_matter = BackMatter(job)
    for _ in range(_MAX_PASSES):
        unsettled = job.latex() and references
        if not back_matter.refresh() and not unsettled:
            break
    return back_matter


def _for_tex(name: str, data: bytes) -> bytes:
    """Return a file's bytes, as UTF-8 without a byte order mark if it is a .tex file with one.

    TeX cannot read UTF-16, and accepts the mark only at the very start of its job.
    """
    file = File(name, data) if name.endswith(".tex") else None
    if file and file.text.startswith("\ufeff"):
        return file.text[1:].encode(errors="surrogateescape")
    return data
