"""Equations, theorems and floats get the numbers that TeX prints."""

import re

import pytest
from manuscripts import edited, needs_tex, read, saved, unlike
from respelling.note import OPENING, RIGHT

from dsasm.manuscript.latex.tokens import Directive
from dsasm.manuscript.normalise.counters import Counters
from dsasm.manuscript.typeset.tex import typeset


@pytest.mark.slow
@needs_tex
@pytest.mark.parametrize(
    "changes",
    [
        (
            r"\begin{align}",
            r"\begin{subequations}\begin{align}",
            r"\end{align}",
            r"\end{align}\end{subequations}",
        ),
        (
            r"\label{first}",
            r"\tag{\theequation a}\label{first}",
            r"\section{Counts}",
            r"\appendix\section{A}",
        ),
        (RIGHT, rf"{{\renewcommand\theequation{{\Roman{{equation}}}}{RIGHT}}}"),
        (OPENING, r"\usepackage{mathtools}\mathtoolsset{showonlyrefs}" + OPENING),
        ("{amsart}", r"{report}\usepackage{amsmath}", OPENING, OPENING + r"\chapter{One}"),
        (r"\section{Counts}", r"\begin{table}x\end{table}\setcounter{equation}{\value{theorem}}"),
    ],
)
def test_the_numbers_are_those_that_tex_prints(tmp_path, changes):
    text = edited(*changes)
    aux = typeset({"note.tex": text.encode()}, "note.tex", pdf=False).written[".aux"]
    printed = dict(re.findall(r"\\newlabel\{([^{}]*)\}\{\{+([^{}]*)\}", aux))
    reading = read(saved(tmp_path, text))
    ours = {key: f.unit.number for key, f in reading.found.items() if f.unit and f.unit.number}
    assert unlike(reading) == {} and "triangle" in ours and ours.items() <= printed.items()


@pytest.mark.parametrize(
    ("value", "numeral"), [(4, "iv"), (38, "xxxviii"), (449, "cdxlix"), (994, "cmxciv"), (0, "0")]
)
def test_roman_numerals(value, numeral):
    counters = Counters()
    counters.obey(Directive(r"\setcounter", 0, 0, arguments=["table", str(value)]))
    assert counters.printed(r"\roman{table}") == numeral
