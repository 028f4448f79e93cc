"""The templates of LaTeX tables. The acceptance tests typeset each in many classes."""

import re
import shutil
import subprocess

import pytest

from dsasm.manuscript.typeset.preview import typeset
from dsasm.render.templating import _environment, render

needs_tex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")), reason="needs TeX and poppler"
)


def test_the_verdicts_count_what_is_proved():
    rows = [{"section": 1, "status": "exact", "proof": proof} for proof in ("So.", None, "So.")]
    rows += [rows[0] | {"finite": True}, *[rows[0] | {"rests_on": ["other"]}] * 4]
    text = render("verdicts.tex.j2", "r", {"claims": {"claims": rows, "totals": {"exact": 8}}})
    for row in ("all & 8 & 8", "outright & 3 & 3", "finite & 1 & 1", "others & 4 & 4"):
        assert row in text


@needs_tex
@pytest.mark.parametrize("box", [r"\centerline{%s}", r"\noindent\parbox{25mm}{%s}"])
@pytest.mark.slow
def test_blocks_stay_stacked_in_a_box_and_never_overflow(tmp_path, box):
    counts = ["1", str(7**150)]
    data = {"table1": {"counts": {"ASM": counts}, "shown": 2, "requested": 2}, "table_width": 200}
    (tmp_path / "table.tex").write_text(render("table1_counts.tex.j2", "rule", data))
    (tmp_path / "a.tex").write_text(
        r"\documentclass{article}\usepackage{amsmath,booktabs,graphicx}\pagestyle{empty}"
        + r"\begin{document}"
        + box % r"\input{table}"
        + r"\end{document}"
    )
    pdf, overflows = typeset(tmp_path / "a.tex")
    text = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True).stdout
    last_numbers = re.findall(r"(\d+)[. ]*$", text.decode(), re.MULTILINE)
    assert overflows == [] and "".join(last_numbers) == "112" + counts[1]


WORDS = "several words that take more room than a narrow line has"
RESTYLED = [
    ("|l|c|r|", rf"\hline a & b & {WORDS} \\ \hline\hline"),
    ("ll", rf"% c & d & e{chr(10)} f & $\left({30 * '1'}\right)$ \\ % the end"),
    ("lp{4cm}", rf"\toprule a & {WORDS} \\ \bottomrule"),
    (r"@{}>{\bfseries}l@{\quad}*{2}{r}@{}", r"a & 1 & 2 \\"),
    ("lrr", r"& \multicolumn{2}{c}{h} \\ \cmidrule(lr){2-3} a & 1 & 2 \\ \cline{1-2}"),
    ("lrr", r"\multicolumn{2}{|p{2cm}|}{h} & 1 \\ \multicolumn{2}{c}{h} & 2 \\"),
    ("ll", rf"\toprule[2pt] a & {WORDS} \\ \addlinespace[0.5em] \midrule[1pt]"),
    ("ll", rf"a & {WORDS} \\[1ex] b & c \\* d & e \tabularnewline"),
    ("lr", r"n & \multicolumn{1}{c}{\shortstack{Digits\\right}} \\ a & b \\"),
    ("ll", r"a & b \\ \\ c & $\left(0.123456789012345678901234567890\right)$ \\"),
    ("ll", r"\shortstack{a\\b} & $\begin{pmatrix}1&2\\3&4\end{pmatrix}$ \\"),
    ("ll", r"5\% \& more & \(" + " + ".join("abcdefghijklmnop") + r"\) \\"),
    ("ll", rf"a & \bfseries {WORDS} \\"),
]


@needs_tex
@pytest.mark.slow
def test_what_one_writes_in_a_tabular_works_in_a_template(tmp_path):
    template = _environment.from_string(
        '<% from "tabular.j2" import table with context %>'
        "<% autoescape false %><% call table(columns) %><< rows >><% endcall %><% endautoescape %>"
    )
    tables = [template.render(columns=c, rows=rows, table_width=150) for c, rows in RESTYLED]
    (tmp_path / "a.tex").write_text(
        r"\documentclass{article}\usepackage{amsmath,array,booktabs,graphicx}\begin{document}"
        + "\n\n".join([*tables, r"\end{document}"])
    )
    assert typeset(tmp_path / "a.tex")[1] == []
    assert WORDS not in tables[0]  # it is still broken to fit
    assert all(rows in table for (_, rows), table in zip(RESTYLED[7:], tables[7:], strict=True))
