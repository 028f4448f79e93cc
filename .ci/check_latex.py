"""Typeset the fragments under pdflatex and latex, and inside the paper in place of its tables."""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

TABLES = {
    "card": "table1_counts",
    "weights": "table2_weights",
    "cardO": "table3_osasm",
    "symmclass": "table4_symmetry",
}
PACKAGES = r"\usepackage{amsmath,amssymb,booktabs,tikz}"


def overflows(engine: str, source: Path) -> list[str]:
    """Typeset a document, and return the amounts by which its boxes overflow."""
    command = [engine, "-interaction=nonstopmode", "-halt-on-error", source.name]
    run = subprocess.run(
        command, cwd=source.parent, capture_output=True, text=True, errors="replace"
    )
    if run.returncode:
        sys.exit(f"{engine} failed on {source.name}:\n{run.stdout[-2000:]}")
    return re.findall(r"^Overfull \\[hv]box \((.*?)\)", run.stdout, re.MULTILINE)


def require_fit(what: str, found: list[str]) -> None:
    if found:
        sys.exit(f"{what} overflows: {found}")
    print(f"{what}: typeset without overflow")


def with_our_tables(paper: str, inputs: str) -> str:
    for label, name in TABLES.items():
        end = paper.rindex(r"\end{array}$", 0, paper.index(rf"\label{{{label}}}"))
        start = paper.rindex(r"$\begin{array}", 0, end)
        paper = paper[:start] + rf"\input{{{name}}}" + paper[end + len(r"\end{array}$") :]
    paper = paper.replace(r"\allowdisplaybreaks[1]", PACKAGES + r"\allowdisplaybreaks[1]", 1)
    return paper.replace(r"\section*{Acknowledgements}", inputs + r"\section*{Acknowledgements}", 1)


def main(paper_source: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree("paper_tables", Path(scratch, "paper_tables")))
        shutil.copytree("results/figures", Path(scratch, "results/figures"))
        names = sorted(path.stem for path in folder.glob("*.tex") if path.stem != "preview")
        inputs = "".join(rf"\par\noindent\input{{{name}}}" + "\n\n" for name in names)
        bare = r"\documentclass[12pt]{article}\textwidth=17.2cm" + PACKAGES
        (folder / "bare.tex").write_text(rf"{bare}\begin{{document}}{inputs}\end{{document}}")
        for engine in ("pdflatex", "latex"):
            for name in ("bare.tex", "preview.tex"):
                require_fit(f"{name} under {engine}", overflows(engine, folder / name))

        paper = paper_source.read_text(encoding="utf-8")
        # The source ends at its bibliography.
        paper += "" if r"\end{document}" in paper else "\n\\end{document}\n"
        (folder / "original.tex").write_text(paper, encoding="utf-8")
        (folder / "ours.tex").write_text(with_our_tables(paper, inputs), encoding="utf-8")
        its_own = overflows("latex", folder / "original.tex")
        ours = [box for box in overflows("latex", folder / "ours.tex") if box not in its_own]
        require_fit("the paper with our tables", ours)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
