"""Typeset `--preview` (preview.tex) with pdflatex, and write the PDF to `--output`."""

import sys
from pathlib import Path

from dsasm.files import atomic
from dsasm.manuscript.typeset.preview import typeset
from dsasm.workflow.runner import run


def main(preview: Path, output: Path) -> None:
    """Write the PDF, and print TeX's warnings of overfull boxes."""
    pdf, overflows = typeset(preview)
    for warning in overflows:
        print(warning, file=sys.stderr)
    with atomic(output) as stream:
        stream.write(pdf)


if __name__ == "__main__":
    run(main)
