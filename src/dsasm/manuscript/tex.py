"""Typesetting a manuscript: in a temporary folder, without shell escape, and in limited time."""

import os
import posixpath
import re
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from dsasm.errors import InputError
from dsasm.manuscript.source import File

TIME_LIMIT = 300  # seconds, for all the programs of one document
_MAX_PASSES = 4
_JOB = "dsasm-job"
_INSTALL = (
    "Install TeX Live or MacTeX; on Debian or Ubuntu: apt install texlive-latex-recommended"
    " texlive-pictures texlive-pstricks ghostscript"
)
_NEEDS_POSTSCRIPT = re.compile(
    r"\\usepackage[^{}]*\{[^{}]*\b(pstricks|pst-|psfrag)|pspicture|\.eps\s*\}"
)


class Typeset(NamedTuple):
    """The PDF, what the run wrote by suffix (".aux"), and the given files that it read."""

    pdf: bytes
    written: dict[str, str]
    used: set[str]

    @property
    def pages(self) -> int:
        counted = re.search(r"Output written on .*\((\d+) page", self.written[".log"])
        return int(counted[1]) if counted else 0


def needs_postscript(text: str) -> bool:
    """Whether a document must go through latex, dvips and ps2pdf instead of pdflatex."""
    return bool(_NEEDS_POSTSCRIPT.search(text))


def require_programs(postscript: bool) -> None:
    """Say what to install, unless TeX is there."""
    for program in ("pdflatex", *(("latex", "dvips", "ps2pdf", "gs") if postscript else ())):
        if not shutil.which(program):
            raise InputError(f"typesetting the manuscript needs {program}. {_INSTALL}")


def typeset(
    files: dict[str, bytes],
    main: str,
    postscript: bool = False,
    prelude: str = "",
    pdf: bool = True,
) -> Typeset:
    """Run TeX until the references settle. It reads `prelude` first, so no line number moves."""
    require_programs(postscript)
    with tempfile.TemporaryDirectory(prefix="dsasm-") as scratch:
        root = Path(scratch).resolve()
        for name, data in files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(_readable(name, data))
        run = _Run(root, main)
        run.file(".tex").write_text(f"{prelude}\\input{{{posixpath.basename(main)}}}\n")
        bibliography = (root / main).with_suffix(".bbl")
        if bibliography.exists():
            shutil.copy(bibliography, run.file(".bbl"))
        run.until_settled("latex" if postscript else "pdflatex")
        if postscript and pdf:
            secure = "-R2" if run.confined else "-R1"
            run.program("dvips", secure, "-q", f"{_JOB}.dvi", "-o", f"{_JOB}.ps")
            run.program("ps2pdf", "-dSAFER", "-dAutoRotatePages=/None", f"{_JOB}.ps")
        if pdf and not run.file(".pdf").exists():
            raise InputError(f"TeX made no pages of {main}")
        written = {suffix: run.text(suffix) for suffix in (".aux", ".bbl", ".log", ".marks")}
        opened = re.findall(r"^INPUT (.*)", run.text(".fls"), re.MULTILINE)
        read = {os.path.normpath(run.folder / name) for name in opened}
        used = {name for name in files if str(root / name) in read}
        return Typeset(run.file(".pdf").read_bytes() if pdf else b"", written, used)


def _readable(name: str, data: bytes) -> bytes:
    """TeX cannot read UTF-16, nor a byte order mark but at the very start of its job."""
    file = File(name, data) if name.endswith(".tex") else None
    if file and file.text.startswith("\ufeff"):
        return file.text[1:].encode(errors="surrogateescape")
    return data


class _Run:
    def __init__(self, root: Path, main: str) -> None:
        self.root, self.main = root, main
        self.folder = (root / main).parent
        self.confined = self.folder == root  # a main file in a subfolder may need to read ../
        self.deadline = time.monotonic() + TIME_LIMIT
        self.environment = os.environ | {
            "TEXINPUTS": f".:{root}:",
            "BIBINPUTS": f".:{root}:",
            "openin_any": "p" if self.confined else "r",
            "openout_any": "p",
            "max_print_line": "10000",
            "SOURCE_DATE_EPOCH": "0",
        }

    def file(self, suffix: str) -> Path:
        return self.folder / f"{_JOB}{suffix}"

    def text(self, suffix: str) -> str:
        path = self.file(suffix)
        return path.read_text("utf-8", errors="replace") if path.exists() else ""

    def until_settled(self, engine: str) -> None:
        options = ("-no-shell-escape", "-interaction=batchmode", "-halt-on-error", "-recorder")
        for count in range(_MAX_PASSES):
            self.program(engine, *options, "-file-line-error", f"{_JOB}.tex")
            if count == 0 and self._wants_bibtex():
                self.program("bibtex", _JOB, may_fail=True)  # its complaints leave a [?]
            elif not re.search("Rerun to get|Rerun LaTeX", self.text(".log")):
                return

    def program(self, *command: str, may_fail: bool = False) -> None:
        try:
            done = subprocess.run(
                command,
                cwd=self.folder,
                env=self.environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=max(0.01, self.deadline - time.monotonic()),
            )
        except subprocess.TimeoutExpired:
            raise InputError(
                f"{command[0]} had not finished {self.main} at the limit of {TIME_LIMIT} seconds"
            ) from None
        if done.returncode and not may_fail:
            if command[0].endswith("latex"):
                raise InputError(self._tex_error())
            said = " ".join((done.stderr or done.stdout).decode(errors="replace").split())
            raise InputError(f"{command[0]} stopped on {self.main}: {said[:200]}")

    def _wants_bibtex(self) -> bool:
        possible = shutil.which("bibtex") and any(self.root.rglob("*.bib"))
        return bool(possible) and "\\bibdata" in self.text(".aux") and not self.text(".bbl")

    def _tex_error(self) -> str:
        log = self.text(".log")
        first = re.search(r"^(?:! |.+?:\d+: )(.+)", log, re.MULTILINE)
        cause = first[1].strip() if first else "it left no message"
        if re.search(r"\.(sty|cls)' not found", cause):
            cause += f" {_INSTALL}"
        for name, line in re.findall(r"^(.+?):(\d+): ", log, re.MULTILINE):
            path = Path(os.path.normpath(self.folder / name))
            if path.is_relative_to(self.root) and path != self.file(".tex"):
                return f"TeX stopped at {path.relative_to(self.root)}, line {line}: {cause}"
        return f"TeX stopped in {self.main}: {cause}"
