"""Typesetting paper_tables/preview.tex, the document that shows every table and figure."""

import re
import tempfile
from pathlib import Path

from dsasm.manuscript.typeset.programs import INSTALL, TeXJob, require_programs

NEEDS_TEX = f"the PDF needs pdflatex with amsmath, amssymb, booktabs, geometry and tikz. {INSTALL}"


def typeset(source: Path) -> tuple[bytes, list[str]]:
    """Return the PDF of a document after one pass of pdflatex, and TeX's "Overfull" warnings.

    TeX reads the document where it is, so that it finds the figures in ../results, and writes
    only to a temporary folder.
    """
    require_programs(postscript=False)
    folder = source.parent.resolve()
    job = TeXJob(folder.parent, str(Path(folder.name, source.name)), folder.name, postscript=False)
    with tempfile.TemporaryDirectory() as scratch:
        job.output = Path(scratch)
        job.latex()
        return job.pdf(), re.findall(r"^Overfull .*", job.text(".log"), re.MULTILINE)
