"""A small manuscript, and the things that authors do to theirs."""

import random
import re
import shutil

import pytest
from support import ROOT

from dsasm.manuscript.matching.reading import read_manuscript

FOLDER = ROOT / "tests" / "data" / "manuscript"
NOTE = (FOLDER / "note.tex").read_text()
KNOWN = {"statements": FOLDER / "statements.json", "corrections": FOLDER / "corrections.yaml"}

needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs TeX")
needs_patch = pytest.mark.skipif(not shutil.which("patch"), reason="needs patch")

COMPUTED = {
    **{f"ASM({n})": str(count) for n, count in enumerate([1, 2, 7, 42, 429], 1)},
    **{f"DSASM({n})": str(count) for n, count in enumerate([1, 2, 5, 16, 67], 1)},
    "digits of DSASM(9)": "6",
    "group of ASM": "1",
    "group of DSASM": "2",
    "ASM exponent": "-5/36",
    "ASM term 2": "-115/15552",
    "ASM constant": "0.7746696632",
    "even OSASM term 1": "-5/144",
    "odd OSASM term 1": "67/144",
    "DSASM exponent": "-5/72",
    "DSASM term 2": "-0.012377829",
    "C": "0.7235285213",
    "a": "0.0783495626",
    "b": "0.1891525767",
}

_ERRATA = {
    "second": {"status": "misprint", "erratum": "misprint", "correction": "It should be $2n+1$."},
    "vanishing": {"erratum": "slip", "correction": "Both are strict & 100% so."},
}
_KEYS = re.findall(r'"key": "(.*?)"', KNOWN["statements"].read_text().split('"definitions"')[0])
CLAIMS = [
    {"key": key, "status": "exact", "erratum": None, "printed": "As printed."}
    | _ERRATA.get(key, {})
    for key in _KEYS
]


def edited(*pairs, text=NOTE):
    """The text, with each first string of a pair replaced by the second."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def saved(folder, files):
    """A folder that holds the given texts or bytes. A lone text becomes note.tex."""
    for name, content in (files if isinstance(files, dict) else {"note.tex": files}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def read(path):
    return read_manuscript(path, **KNOWN)


def unlike(reading):
    """The states that are not `same`."""
    return {key: state for key, state in reading.states.items() if state != "same"}


def rewrapped(text, seed):
    """The same document with other line breaks, spaces and comments."""
    choose = random.Random(seed).choice
    preamble, opening, body = text.partition("\\begin{document}")
    body = re.sub(r"(?<!\\)%.*\n", "", body)
    body = re.sub(r"(?<=\w)[=+](?=\w)", lambda sign: choose(["{}", " {} "]).format(sign[0]), body)
    gaps = [" ", " ", " ", "  ", "\n", "\n\t", " % x = 1 \\label{no} \\input{no} {$\n"]
    return preamble + opening + re.sub(r"(?<=[^\s\\])[ \n](?=\S)", lambda _: choose(gaps), body)


def split(text, line_end="\n"):
    """The same document with a file for each section, the later inside the earlier."""
    body, closing, _ = text.partition("\\end{document}")
    head, *sections = re.split(r"(?=\\section\{)", body)
    files = {"note.tex": f"{head}\\input{{parts/part0}}\n{closing}\n"}
    for k, section in enumerate(sections):
        following = f"\\input parts/part{k + 1}.tex\n" if k % 2 == 0 else ""
        files[f"parts/part{k}.tex"] = section + following * (k + 1 < len(sections))
        if k and k % 2 == 0:
            files["note.tex"] = files["note.tex"].replace(
                closing, f"\\input{{parts/part{k}}}\n{closing}"
            )
    return {name: content.replace("\n", line_end) for name, content in files.items()}
