"""Typeset every fragment in several classes, languages and boxes, and in the paper if it is given.

It fails on a box that overflows, and on a macro or a setting that a fragment leaves behind.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import dsasm
from dsasm.render.templating import render

TABLES = {
    "card": "table1_counts",
    "weights": "table2_weights",
    "cardO": "table3_osasm",
    "symmclass": "table4_symmetry",
}
RUNNING_TEXT = ("errata", "sharpened_conjecture")
PACKAGES = r"\usepackage{amsmath,amssymb,booktabs,tikz}"
PAPER_LAYOUT = r"\documentclass[12pt]{amsart}\usepackage[a4paper,hmargin=1.9cm]{geometry}"

# Name: engine, class, its options, and further packages.
DOCUMENTS = {
    "article": ("pdflatex", "article", "", r"\usepackage[french]{babel}"),
    "amsart": ("latex", "amsart", "12pt", r"\usepackage[ngerman]{babel}"),
    "twocolumn": ("latex", "article", "twocolumn,11pt", r"\usepackage[activeacute,spanish]{babel}"),
    "beamer": ("pdflatex", "beamer", "", r"\usepackage[turkish]{babel}"),
    "revtex": ("pdflatex", "revtex4-2", "aps,reprint", ""),
    "elsarticle": ("pdflatex", "elsarticle", "5p,times", r"\usepackage{array}"),
    "koma": ("pdflatex", "scrartcl", "paper=a5,12pt", r"\usepackage[slovak,czech]{babel}"),
    "memoir": ("lualatex", "memoir", "a4paper,11pt", ""),
}
SETTINGS = """linewidth hsize tabcolsep parindent parskip baselineskip leftskip rightskip hfuzz
hbadness tolerance emergencystretch binoppenalty relpenalty endlinechar font everymath
currentgrouplevel currentiflevel"""
COMPLAINTS = r"^(?:Overfull \\[hv]box \(.*?\)|.*Float too large.*|Missing character.*|FAULT.*)"


def typeset(engine: str, source: Path) -> list[str]:
    """TeX's complaints, each with the fragment that it came to last."""
    command = [engine, "-interaction=batchmode", "-halt-on-error", source.name]
    run = subprocess.run(command, cwd=source.parent, capture_output=True, timeout=900)
    log = source.with_suffix(".log").read_text(errors="replace")
    if run.returncode:
        error = log.partition("\n!")[2] or log[-600:]
        return [f"{engine} stopped:{error[:600]}"]
    _, *parts = re.split(r"^FRAGMENT (.*)", "\nFRAGMENT start\n" + log, flags=re.MULTILINE)
    return [
        f"{fragment}: {complaint}"
        for fragment, part in zip(parts[::2], parts[1::2], strict=True)
        for complaint in re.findall(COMPLAINTS, part, re.MULTILINE)
    ]


def document(preamble: str, bodies: dict[str, str]) -> str:
    body = "".join(f"\\typeout{{FRAGMENT {name}}}{text}\n\n" for name, text in bodies.items())
    return f"{preamble}{PACKAGES}\n\\begin{{document}}\n{body}\\end{{document}}\n"


def as_an_author_would(name: str, on_a_slide: bool = False) -> str:
    text = rf"\input{{{name}}}"
    if name not in RUNNING_TEXT:
        text = rf"\begin{{table}}\centering{text}\caption{{A caption.}}\end{{table}}"
    if not on_a_slide:
        return text + r"\clearpage"
    options = "[allowframebreaks]" if name == "errata" else ""
    return rf"\begin{{frame}}{options}{{A title}}{text}\end{{frame}}"


def fault_unless(test: str, fault: str) -> str:
    return rf"{test}\else\typeout{{FAULT: {fault}}}\fi" + "\n"


def in_boxes(fragment: Path) -> str:
    """It is one box and no space, leaves everything as it was, and fits a narrow table cell."""
    name = fragment.stem
    macros = sorted(set(re.findall(r"\\([a-zA-Z@]+|\()", fragment.read_text())))
    state = "".join(
        [
            rf"\ifcsname {m}\endcsname\expandafter\meaning\csname {m}\endcsname\fi" + "\n"
            for m in macros
        ]
        + [rf"\detokenize\expandafter{{\the\{setting}}}" for setting in SETTINGS.split()]
        + [rf"\the\catcode{code} \the\mathcode{code}" + "\n" for code in range(32, 127)]
    )
    text = rf"\setbox0\hbox{{\edef\before{{{state}}}\input{{{name}}}\edef\after{{{state}}}"
    text += fault_unless(r"\ifx\before\after", "a macro or a setting is left behind")
    text += r"\setbox2\lastbox" + fault_unless(r"\ifdim\wd2<1.0001\linewidth", "too wide") + "}"
    text += fault_unless(r"\ifdim\wd0=0pt", "not one box")
    if name == "errata":  # taller than a page
        return text + r"{\hsize6cm\linewidth6cm\input{errata}}"
    minipage = rf"\begin{{minipage}}{{6cm}}\input{{{name}}}\end{{minipage}}"
    return text + rf"\begin{{tabular}}{{l}}{minipage}\end{{tabular}}"


def pasted(fragment: Path) -> str:
    """The plain tabular typesets alone. In the paper's layout, the paper's tables are just that."""
    text = fragment.read_text()
    tabular = text[text.index(r"\begin{tabular}") : text.index(r"\end{tabular}")]
    text = rf"\sbox0{{{tabular}\end{{tabular}}}}"
    if fragment.stem in TABLES.values():
        text += rf"\sbox2{{\input{{{fragment.stem}}}}}"
        for side in ("wd", "ht", "dp"):
            text += fault_unless(rf"\ifdim\{side}0=\{side}2", "it is not set as it stands")
    return text


def longest_table(folder: Path) -> dict[str, str]:
    """Table 1 at the largest table1_columns, over pages and in a float."""
    counts = {
        kind.upper(): [str(count) for count in dsasm.count(40, kind, up_to=True)]
        for kind in ("asm", "dsasm")
    }
    data = {"table1": {"counts": counts, "shown": 40, "requested": 41}}
    (folder / "longest.tex").write_text(render("table1_counts.tex.j2", "check", data))
    return {"over pages": r"\input{longest}", "in a float": as_an_author_would("longest")}


def with_our_tables(paper: str) -> str:
    for label, name in TABLES.items():
        end = paper.rindex(r"\end{array}$", 0, paper.index(rf"\label{{{label}}}"))
        start = paper.rindex(r"$\begin{array}", 0, end)
        paper = paper[:start] + rf"\input{{{name}}}" + paper[end + len(r"\end{array}$") :]
    return paper.replace(r"\allowdisplaybreaks[1]", PACKAGES + r"\allowdisplaybreaks[1]", 1)


def documents(folder: Path) -> dict[str, tuple[str, str]]:
    """The engine and the source of each test, by name."""
    fragments = sorted(p for p in folder.glob("*.tex") if p.stem not in ("preview", "constants"))
    tests = {}
    for name, (engine, kind, options, packages) in DOCUMENTS.items():
        bodies = {p.stem: as_an_author_would(p.stem, kind == "beamer") for p in fragments}
        tests[name] = engine, document(rf"\documentclass[{options}]{{{kind}}}{packages}", bodies)

    article = r"\documentclass{article}"
    tests["boxes"] = "pdflatex", document(article, {p.stem: in_boxes(p) for p in fragments})
    tests["40_columns"] = "pdflatex", document(article, longest_table(folder))
    tabulars = {p.stem: pasted(p) for p in fragments if p.stem not in RUNNING_TEXT}
    tests["pasted"] = "latex", document(PAPER_LAYOUT, tabulars)
    for engine in ("pdflatex", "latex"):
        tests[f"preview_{engine}"] = engine, (folder / "preview.tex").read_text()
    return tests


def main(paper: Path | None, only: list[str] | None, keep: Path | None) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        root = keep or Path(scratch)
        for copied in ("paper_tables", "results/figures"):
            shutil.copytree(copied, root / copied)
        folder = root / "paper_tables"
        tests = documents(folder)
        if paper:
            original = paper.read_text(encoding="utf-8")
            # The source may end at its bibliography.
            original += "" if r"\end{document}" in original else "\n\\end{document}\n"
            tests["paper"] = "latex", with_our_tables(original)
        else:
            print("paper: skipped, since no copy of it was given")

        def complaints(name: str, engine: str, source: str) -> list[str]:
            (folder / f"in_{name}.tex").write_text(source, encoding="utf-8")
            return typeset(engine, folder / f"in_{name}.tex")

        names = [name for name in tests if not only or name in only]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            runs = pool.map(lambda name: complaints(name, *tests[name]), names)
            found = dict(zip(names, runs, strict=True))
        if found.get("paper"):
            its_own = complaints("original", "latex", original)
            found["paper"] = [box for box in found["paper"] if box not in its_own]

    for name, faults in found.items():
        print(f"{name}, under {tests[name][0]}:", "\n  ".join(["", *faults]) or "fits")
    sys.exit(any(found.values()))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paper", type=Path, nargs="?", help="the paper's LaTeX source")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="run only these tests")
    parser.add_argument("--keep", type=Path, help="a new folder, in which the pages stay")
    main(**vars(parser.parse_args()))
