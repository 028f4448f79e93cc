"""TeX's programs at work on a temporary copy: without shell escape, and in limited time."""

import os
import re
import subprocess
import time
from pathlib import Path

from dsasm.errors import InputError

TIME_LIMIT = 300  # seconds, for all the programs of one document
INSTALL = (
    "Install TeX Live or MacTeX; on Debian or Ubuntu: apt install texlive-latex-recommended"
    " texlive-pictures texlive-pstricks ghostscript"
)
PRELUDE = "dsasm-prelude.tex"
SEARCH_PATHS = ("TEXINPUTS", "BIBINPUTS", "BSTINPUTS")
_OPTIONS = ("-no-shell-escape", "-interaction=batchmode", "-halt-on-error", "-file-line-error")


def plain_name(name: str) -> str:
    """A path, with an underscore for each character that arXiv does not allow in one."""
    return re.sub(r"[^a-zA-Z0-9_+.,=/-]", "_", name)


class Job:
    """One document under `root`, compiled in `folder`.

    `read` and `written` hold the files that its programs record, named as they name them.
    """

    def __init__(self, root: Path, main: str, folder: str, postscript: bool) -> None:
        self.root, self.main, self.postscript = root, main, postscript
        self.folder = self.output = root / folder
        self.name = plain_name(Path(main).stem)
        self.start = os.path.relpath(root / main, self.folder)
        self.read: set[str] = set()
        self.written: set[str] = set()
        self._confined = self.folder == root  # a main file in a subfolder may need to read ../
        self._deadline = time.monotonic() + TIME_LIMIT
        self.environment = os.environ | {
            **{path: f".:{root}:{os.environ.get(path, '')}" for path in SEARCH_PATHS},
            "openin_any": "p" if self._confined else "r",
            "openout_any": "p",
            "max_print_line": "10000",
            "SOURCE_DATE_EPOCH": "0",
        }

    def file(self, suffix: str) -> Path:
        return self.output / f"{self.name}{suffix}"

    def text(self, suffix: str) -> str:
        return text_of(self.file(suffix))

    def latex(self) -> bool:
        """One pass. The result says whether LaTeX asks for another."""
        engine = "latex" if self.postscript else "pdflatex"
        options = [*_OPTIONS, "-recorder", f"-jobname={self.name}"]
        if self.output != self.folder:
            options.append(f"-output-directory={self.output}")
        if self.run(engine, *options, f"./{self.start}").returncode:
            raise InputError(self._tex_error())
        for kind, name in re.findall(r"^(INPUT|OUTPUT) (.*)", self.text(".fls"), re.MULTILINE):
            (self.read if kind == "INPUT" else self.written).add(os.path.normpath(name))
        return bool(re.search("Rerun to get|Rerun LaTeX|rerun LaTeX", self.text(".log")))

    def dvips(self) -> None:
        """It reads pictures and headers that TeX only names, and lists them in <>."""
        secure = "-R2" if self._confined else "-R1"
        said = self._require("dvips", secure, f"./{self.name}.dvi", "-o", f"./{self.name}.ps")
        self.read.update(map(os.path.normpath, re.findall(r"<([^<>\n]+)>", said)))

    def pdf(self) -> bytes:
        """The pages of the last pass."""
        if not self.file(".dvi" if self.postscript else ".pdf").exists():
            raise InputError(f"TeX made no pages of {self.main}")
        if self.postscript:
            self.dvips()
            self._require("ps2pdf", "-dSAFER", "-dAutoRotatePages=/None", f"./{self.name}.ps")
        return self.file(".pdf").read_bytes()

    def run(self, *command: str, **settings: str) -> subprocess.CompletedProcess[str]:
        try:
            return subprocess.run(
                command,
                cwd=self.folder,
                env=self.environment | settings,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
                timeout=max(0.01, self._deadline - time.monotonic()),
            )
        except subprocess.TimeoutExpired:
            raise InputError(
                f"{command[0]} had not finished {self.main} at the limit of {TIME_LIMIT} seconds"
            ) from None

    def _require(self, *command: str) -> str:
        done = self.run(*command)
        if done.returncode:
            complaint = re.search(r"^(?:dvips|Error): (.*)", done.stdout, re.MULTILINE)
            said = complaint[1] if complaint else " ".join(done.stdout.split())
            raise InputError(f"{command[0]} stopped on {self.main}: {said[:200]}")
        return done.stdout

    def _tex_error(self) -> str:
        log = self.text(".log")
        first = re.search(r"^(?:! |.+?:\d+: )(.+)", log, re.MULTILINE)
        cause = first[1].strip() if first else "it left no message"
        if re.search(r"\.(sty|cls)' not found", cause):
            cause += f" {INSTALL}"
        for name, line in re.findall(r"^(.+?):(\d+): ", log, re.MULTILINE):
            path = Path(os.path.normpath(self.folder / name))
            if path.is_relative_to(self.root) and path.name != PRELUDE:
                return f"TeX stopped at {path.relative_to(self.root)}, line {line}: {cause}"
        return f"TeX stopped in {self.main}: {cause}"


def text_of(path: Path) -> str:
    """Empty if there is no such file."""
    return path.read_text("utf-8", errors="replace") if path.is_file() else ""
