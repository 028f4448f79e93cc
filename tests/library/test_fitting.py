"""What TeX makes of a fitted table. .ci/check_latex.py tries every fragment in many classes."""

import re
import shutil
import subprocess

import pytest

from dsasm.render.templating import render
from dsasm.render.typesetting import typeset

pytestmark = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")), reason="needs TeX and poppler"
)

# An active = and ; as in Turkish and French, which no fragment may use.
PREAMBLE = r"""\documentclass{article}\usepackage{amsmath,amssymb,booktabs,graphicx}
\pagestyle{empty}\begin{document}\catcode`\;13 \catcode`\=13
"""


def lines(tmp_path, template, data, width):
    """The words on each line of a table that is set in a minipage."""
    (tmp_path / "table.tex").write_text(render(template, "rule", data))
    body = rf"\noindent\begin{{minipage}}{{{width}}}\input{{table}}\end{{minipage}}\end{{document}}"
    (tmp_path / "a.tex").write_text(PREAMBLE + body)
    pdf, overflows = typeset(tmp_path / "a.tex")
    assert overflows == []
    text = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True).stdout
    return [line.split() for line in text.decode().splitlines() if line.strip()]


def test_blocks_keep_every_number_and_drop_empty_rows(tmp_path):
    long = ["1111111", "2222222", "3333333", "4444444"]
    data = {"refined": {"by_column": [long, ["", "", "5", "6"]]}}
    found = lines(tmp_path, "refined_counts.tex.j2", data, "45mm")
    assert [line[0] for line in found] == list("nknkk")
    assert [line[-2:] for line in found] == [["1", "2"], long[:2], ["3", "4"], long[2:], ["5", "6"]]


def test_a_number_longer_than_the_line_wraps_and_loses_no_digit(tmp_path):
    count = str(7**150)
    data = {"table1": {"counts": {"ASM": ["1", count]}, "shown": 2, "requested": 2}}
    found = lines(tmp_path, "table1_counts.tex.j2", data, "7cm")
    assert len(found) > 5 and "".join(line[-1] for line in found[3:]) == count


@pytest.mark.parametrize("width", ["7cm", "25mm"])
def test_a_product_breaks_between_factors_or_is_scaled(tmp_path, width):
    primes = [str(10**11 + k) for k in (3, 19, 57, 63, 69)]
    row = {"n": 9, "factors": [(p, 1) for p in primes], "largest_prime": "", "asm_bound": 25}
    found = lines(tmp_path, "factorisations.tex.j2", {"factorisations": {"rows": [row]}}, width)
    assert re.findall(r"\d{3,}", str(found)) == primes
    assert not any(primes[0] in str(line) and primes[-1] in str(line) for line in found)
