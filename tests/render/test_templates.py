"""The templates of LaTeX tables. The acceptance tests typeset each in many classes."""

import re
import shutil
import subprocess

import pytest

from dsasm.manuscript.typeset.preview import typeset
from dsasm.render.templating import render

needs_tex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")), reason="needs TeX and poppler"
)


def test_the_verdicts_count_what_is_proved():
    rows = [{"section": 1, "status": "exact", "proof": proof} for proof in ("So.", None, "So.")]
    text = render("verdicts.tex.j2", "r", {"claims": {"claims": rows, "totals": {"exact": 3}}})
    assert r"all & 3 & 3 \\" in text and r"proved & 2 & 2 \\" in text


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
    last_numbers = re.findall(r"(\d+)$", text.decode(), re.MULTILINE)
    assert overflows == [] and "".join(last_numbers) == "112" + counts[1]
