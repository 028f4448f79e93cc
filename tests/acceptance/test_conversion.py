"""Typeset every fragment in several classes, languages and boxes, and in the paper if it is given.

It fails on a box that overflows, on type that is scaled too far, on a fragment that is not plain
LaTeX, and on what pandoc loses or latexdiff does not mark. Run it after a build.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import dsasm
from dsasm.files import read_json
from dsasm.parsing import line_width
from dsasm.render.templating import render

TABLES = {
    "card": "table1_counts",
    "weights": "table2_weights",
    "cardO": "table3_osasm",
    "symmclass": "table4_symmetry",
}
RUNNING_TEXT = ("errata", "sharpened_conjecture")
PACKAGES = r"\usepackage{amsmath,amssymb,booktabs,tikz}"

# Name: engine, class, its options, babel's options, table_width, and the least scale allowed.
DOCUMENTS = {
    "article": ("pdflatex", "article", "", "french", None, 0.8),
    "article_12pt": ("latex", "article", "12pt", "ngerman", None, 0.8),
    "twocolumn": ("latex", "article", "twocolumn,11pt", "activeacute,spanish", None, 0),
    "revtex": ("pdflatex", "revtex4-2", "aps,reprint", None, "8.6cm", 0.85),
    "beamer": ("pdflatex", "beamer", "", "turkish", "10.8cm", 0.35),
    "koma": ("xelatex", "scrartcl", "paper=a5,12pt", "slovak,czech", None, 0),
    "memoir": ("lualatex", "memoir", "a4paper,11pt", None, None, 0.8),
}
SETTINGS = """linewidth hsize tabcolsep parindent parskip baselineskip leftskip rightskip font
currentgrouplevel currentiflevel"""
COMPLAINTS = r"^(?:Overfull \\[hv]box \(.*?\)|.*Float too large.*|Missing character.*|FAULT.*)"
NOT_PLAIN = r"""\\[a-zA-Z]*@|\\(?:[a-z]*code|[egx]?def|let|makeatletter|csname|expandafter|loop
    |foreach|setbox|halign|[hv]box)(?![a-zA-Z])"""
NOT_PRINTED = r"(?m)^%.*|\\tikz\[[^}]*|\[\dpt\]|\\multicolumn\{\d+|.*dsasmbox.*"
# Logs the factor of each \resizebox, and the side that it sets.
LOG_SCALES = r"""\makeatletter\let\scaled\Gscale@box\let\resized\resizebox
\def\Gscale@box#1{\typeout{SCALE \side\space#1}\scaled{#1}}
\def\@sideof#1#2\@nil{\if!#1height\else width\fi}
\def\resizebox#1{\edef\side{\expandafter\@sideof\detokenize{#1}\@nil}\resized{#1}}\makeatother"""

Test = Callable[[], list[str]]


def output(folder: Path, *command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command, cwd=folder, capture_output=True, text=True, errors="replace", timeout=900
    )


def scale(log: str) -> float:
    """The factor of the smallest block."""
    by_width = re.findall(r"^SCALE width ([\d.]+)", log, re.MULTILINE)
    by_height = re.findall(r"^SCALE height ([\d.]+)", log, re.MULTILINE)
    return min(map(float, by_width), default=1) * min(map(float, by_height), default=1)


def typeset(path: Path, engine: str, source: str, least_scale: float = 0) -> list[str]:
    """TeX's complaints, each with the fragment that it came to last."""
    path.write_text(source, encoding="utf-8")
    run = output(path.parent, engine, "-interaction=batchmode", "-halt-on-error", path.name)
    log = path.with_suffix(".log").read_text(errors="replace")
    if run.returncode:
        error = log.partition("\n!")[2] or log[-600:]
        return [f"{engine} stopped:{error[:600]}"]
    _, *parts = re.split(r"^FRAGMENT (.*)", "\nFRAGMENT start\n" + log, flags=re.MULTILINE)
    faults = []
    for fragment, part in zip(parts[::2], parts[1::2], strict=True):
        faults += [f"{fragment}: {fault}" for fault in re.findall(COMPLAINTS, part, re.MULTILINE)]
        if scale(part) < least_scale:
            faults.append(f"{fragment}: scaled to {scale(part):.2f}")
    return faults


def document(preamble: str, bodies: dict[str, str]) -> str:
    body = "".join(f"\\typeout{{FRAGMENT {name}}}\n{text}\n\n" for name, text in bodies.items())
    return f"{preamble}{PACKAGES}\n{LOG_SCALES}\n\\begin{{document}}\n{body}\\end{{document}}\n"


def as_an_author_would(name: str, on_a_slide: bool = False) -> str:
    text = rf"\input{{{name}}}"
    if name not in RUNNING_TEXT:
        text = f"\\begin{{table}}\\centering\n{text}\n\\caption{{A caption.}}\\end{{table}}"
    if not on_a_slide:
        return text + "\n\\clearpage"
    options = "[allowframebreaks]" if name == "errata" else ""
    return rf"\begin{{frame}}{options}{{A title}}{text}\end{{frame}}"


def fault_unless(test: str, fault: str) -> str:
    return rf"{test}\else\typeout{{FAULT: {fault}}}\fi" + "\n"


def in_boxes(name: str) -> str:
    """It fits a box and a narrow cell, adds no space, and leaves the settings as they were."""
    state = "".join(rf"\detokenize\expandafter{{\the\{setting}}}" for setting in SETTINGS.split())
    checked = rf"\edef\before{{{state}}}\input{{{name}}}\edef\after{{{state}}}"
    checked += fault_unless(r"\ifx\before\after", "a setting is left behind")
    if name == "errata":  # taller than a page
        return rf"{{\hsize6cm\linewidth6cm{checked}}}"
    text = rf"{{\hbadness10000 \setbox0\hbox spread0.01pt{{{checked}}}"
    text += fault_unless(r"\ifnum\badness=10000 ", "a stray space")
    text += fault_unless(r"\ifdim\wd0<1.0001\linewidth", "too wide") + "}"
    minipage = rf"\begin{{minipage}}{{6cm}}\input{{{name}}}\end{{minipage}}"
    return text + rf"\begin{{tabular}}{{l}}{minipage}\end{{tabular}}"


def laid_out(root: Path, names: list[str], table_width: str) -> Path:
    """A folder with the fragments for another line."""
    folder = root / table_width
    folder.mkdir()
    files = [Path("results/claims.json")]
    for part in ("asymptotics", "comparisons", "tables"):
        files += Path("results", part).glob("*.json")
    data = {path.stem: read_json(path) for path in files}
    data["table_width"] = line_width("table_width", table_width)
    for name in names:
        (folder / f"{name}.tex").write_text(render(f"{name}.tex.j2", "check", data))
    return folder


def longest_table(folder: Path) -> list[str]:
    """Table 1 at the largest table1_columns, over pages and in a float."""
    counts = {
        kind.upper(): [str(count) for count in dsasm.count(40, kind, up_to=True)]
        for kind in ("asm", "dsasm")
    }
    data = {"table1": {"counts": counts, "shown": 40, "requested": 41}}
    (folder / "longest.tex").write_text(render("table1_counts.tex.j2", "check", data))
    bodies = {"over pages": r"\input{longest}", "in a float": as_an_author_would("longest")}
    source = document(r"\documentclass{article}", bodies)
    return typeset(folder / "in_40_columns.tex", "pdflatex", source)


def in_the_paper(folder: Path, paper: Path) -> list[str]:
    """Tables 1 to 4 are one block each, at full size, and add no complaint to the paper's own."""
    original = paper.read_text(encoding="utf-8")
    # The source may end at its bibliography.
    original += "" if r"\end{document}" in original else "\n\\end{document}\n"
    text = original.replace(
        r"\allowdisplaybreaks[1]", PACKAGES + LOG_SCALES + r"\allowdisplaybreaks[1]", 1
    )
    for label, name in TABLES.items():
        end = text.rindex(r"\end{array}$", 0, text.index(rf"\label{{{label}}}"))
        start = text.rindex(r"$\begin{array}", 0, end)
        text = text[:start] + rf"\input{{{name}}}" + text[end + len(r"\end{array}$") :]
    faults = typeset(folder / "in_paper.tex", "latex", text, least_scale=1)
    if faults:
        its_own = typeset(folder / "in_original.tex", "latex", original)
        faults = [fault for fault in faults if fault not in its_own]
    blocks = {name: len(tabulars(folder / f"{name}.tex")) for name in TABLES.values()}
    return faults + [f"{name}: {count} blocks" for name, count in blocks.items() if count != 1]


def tabulars(fragment: Path) -> list[str]:
    return re.findall(r"\\toprule(.*?)\\bottomrule", fragment.read_text(), re.DOTALL)


def numbers(fragment: Path) -> list[re.Match[str]]:
    """The numbers that the fragment prints, but for subscripts."""
    text = re.sub(NOT_PRINTED, lambda part: " " * len(part[0]), fragment.read_text())
    return list(re.finditer(r"(?<![\d._^])\d+(?:\.\d+)?", text))


def plain(fragments: list[Path]) -> list[str]:
    found = ((path, re.findall(NOT_PLAIN, path.read_text(), re.VERBOSE)) for path in fragments)
    return [f"{path.name} uses {' '.join(sorted(set(used)))}" for path, used in found if used]


def lost(fragment: Path, html: str) -> list[str]:
    """The numbers of a fragment that its HTML lacks."""
    missing = [number[0] for number in numbers(fragment) if number[0] not in html]
    return [f"{fragment.name}: {number} is lost" for number in missing]


def through_pandoc(fragments: list[Path]) -> list[str]:
    """HTML has every table and number. Word gets every formula, or else pandoc warns."""
    word = output(fragments[0].parent, "pandoc", "-o", "all.docx", *map(str, fragments))
    faults = word.stderr.splitlines()[:9]
    for path in fragments:
        html = output(path.parent, "pandoc", "--mathjax", path.name).stdout
        if html.count("<table") != len(tabulars(path)):
            faults.append(f"{path.name}: a table is lost")
        faults += lost(path, html)
    return faults


def through_latexml(fragments: list[Path]) -> list[str]:
    """HTML has every table and number, at a size that can be read."""
    folder = fragments[0].parent
    source = document(
        r"\documentclass{amsart}", {p.stem: as_an_author_would(p.stem) for p in fragments}
    )
    (folder / "in_latexml.tex").write_text(source.replace(LOG_SCALES, ""))
    run = output(folder, "latexmlc", "in_latexml.tex", "--dest=in_latexml.html")
    html = (folder / "in_latexml.html").read_text()
    faults = re.findall("^(?:Error|Fatal).*", run.stderr, re.MULTILINE)
    if html.count('class="ltx_tabular') != sum(len(tabulars(path)) for path in fragments):
        faults.append("a table is lost")
    factors = re.findall(r"transform:[^;]*scale\(([^,]+)", html)
    faults += [f"scaled to {factor}" for factor in factors if not 0.7 < float(factor) < 1.01]
    return faults + [fault for path in fragments for fault in lost(path, html)]


def marked(folder: Path, old: dict[str, str], new: dict[str, str]) -> list[str]:
    """Typeset latexdiff's copy of a revision, whose fragments are given by name."""
    source = document(r"\documentclass{article}", {name: as_an_author_would(name) for name in new})
    for side, fragments in (("old", old), ("new", new)):
        (folder / side).mkdir(parents=True)
        for name, text in (fragments | {"main": source.replace(LOG_SCALES, "")}).items():
            (folder / side / f"{name}.tex").write_text(text)
    difference = output(folder, "latexdiff", "--flatten", "old/main.tex", "new/main.tex").stdout
    faults = typeset(folder / "marked.tex", "pdflatex", difference)
    return [fault for fault in faults if "stopped" in fault]


def through_latexdiff(root: Path, fragments: list[Path]) -> list[str]:
    """A revision adds every fragment. In another, each has a changed number, which must show."""
    new = {path.stem: path.read_text() for path in fragments}
    old, shown = {}, {}
    for index, path in enumerate(fragments):
        name, number = path.stem, max(numbers(path), key=lambda number: len(number[0]))
        former = f"97531{index:02}"
        old[name] = new[name][: number.start()] + former + new[name][number.end() :]
        shown |= {former: name, number[0]: name}
    faults = marked(root / "added", dict.fromkeys(new, "%\n"), new)
    faults += marked(root / "changed", old, new)
    printed = output(root / "changed", "pdftotext", "marked.pdf", "-").stdout
    return faults + [f"{name}: {n} is not shown" for n, name in shown.items() if n not in printed]


def tests(root: Path, paper: Path | None) -> dict[str, Test]:
    folder = root / "paper_tables"
    fragments = sorted(p for p in folder.glob("*.tex") if p.stem not in ("preview", "constants"))
    names = [path.stem for path in fragments]
    found: dict[str, Test] = {"paper": partial(in_the_paper, folder, paper)} if paper else {}
    all_widths = [*fragments]
    for name, (engine, kind, options, languages, table_width, least) in DOCUMENTS.items():
        home = laid_out(root, names, table_width) if table_width else folder
        all_widths += sorted(home.glob("*.tex")) if name == "revtex" else []
        preamble = rf"\documentclass[{options}]{{{kind}}}"
        preamble += rf"\usepackage[{languages}]{{babel}}" if languages else r"\usepackage{array}"
        source = document(preamble, {n: as_an_author_would(n, kind == "beamer") for n in names})
        found[name] = partial(typeset, home / f"in_{name}.tex", engine, source, least)

    boxes = document(r"\documentclass{article}", {name: in_boxes(name) for name in names})
    preview = (folder / "preview.tex").read_text()
    return found | {
        "boxes": partial(typeset, folder / "in_boxes.tex", "pdflatex", boxes),
        "40_columns": partial(longest_table, folder),
        "preview": partial(typeset, folder / "in_preview.tex", "latex", preview),
        "plain": partial(plain, [*all_widths, folder / "constants.tex", folder / "preview.tex"]),
        "pandoc": partial(through_pandoc, all_widths),
        "latexdiff": partial(through_latexdiff, root, fragments),
        "latexml": partial(through_latexml, fragments),
    }


def main(paper: Path | None, only: list[str] | None, keep: Path | None) -> None:
    if not paper:
        print("paper: skipped, since no copy of it was given")
    with tempfile.TemporaryDirectory() as scratch:
        root = (keep or Path(scratch)).resolve()
        for copied in ("paper_tables", "results/figures"):
            shutil.copytree(copied, root / copied)
        known = tests(root, paper)
        if unknown := set(only or ()) - set(known):
            sys.exit(f"there is no test {unknown.pop()}, only {', '.join(known)}")
        # LaTeXML takes longer than all the rest.
        names = only or [name for name in known if name != "latexml"]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            found = dict(zip(names, pool.map(lambda name: known[name](), names), strict=True))
    for name, faults in found.items():
        print(f"{name}:", "\n  ".join(["", *faults]) or "passed")
    sys.exit(any(found.values()))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paper", type=Path, nargs="?", help="the paper's LaTeX source")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="run only these tests")
    parser.add_argument("--keep", type=Path, help="a new folder, in which the pages stay")
    main(**vars(parser.parse_args()))
