"""Running pdflatex."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from dsasm.errors import InputError

NEEDS_TEX = (
    "the PDF needs pdflatex with amsmath, amssymb, booktabs, geometry and tikz. Install TeX Live "
    "or MacTeX; on Debian or Ubuntu: apt install texlive-latex-recommended texlive-pictures"
)


def typeset(source: Path) -> tuple[bytes, list[str]]:
    """The PDF of a document, and TeX's complaints about boxes that overflow."""
    if not shutil.which("pdflatex"):
        raise InputError(NEEDS_TEX)
    with tempfile.TemporaryDirectory() as scratch:
        run = subprocess.run(
            [
                "pdflatex",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-output-directory",
                scratch,
                source.name,
            ],
            cwd=source.parent,
            env=os.environ | {"SOURCE_DATE_EPOCH": "0"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
        )
        if run.returncode:
            error = re.search(r"^!.*", run.stdout, re.MULTILINE)
            cause = error[0].removeprefix("! ") if error else run.stdout[-300:]
            hint = f"; {NEEDS_TEX}" if ".sty' not found" in cause else ""
            raise InputError(f"pdflatex stopped on {source}: {cause}{hint}")
        pdf = Path(scratch, source.with_suffix(".pdf").name).read_bytes()
    return pdf, re.findall(r"^Overfull .*", run.stdout, re.MULTILINE)
