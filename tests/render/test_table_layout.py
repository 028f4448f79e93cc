"""The layout of tables. .ci/check_latex.py typesets every fragment in many classes."""

import random
import re
import shutil
import subprocess

import pytest

from dsasm.manuscript.typeset.preview import typeset
from dsasm.render.breaking import display_lines, lines
from dsasm.render.table_layout import lay_out
from dsasm.render.templating import render
from dsasm.render.widths import width

needs_tex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")), reason="needs TeX and poppler"
)


def cells(block):
    return [row for row in block.rows if isinstance(row, list)]


# The widths are those that TeX gives in article.
@pytest.mark.parametrize(
    ("latex", "points"),
    [
        (r"$\lvert\mathrm{DSASM}(n)\rvert$", 54.8),
        ("whole powers of $1/n$", 88.9),
        (r"$\{n\in\mathbb{N}\mid n\not\equiv 2\pmod{4}\}$", 107.8),
        (r"$n^{-13/2}(\log n)^{2}$", 61.7),
        ("even 2--1000", 52.8),
    ],
)
def test_an_estimate_is_near_the_true_width(latex, points):
    assert width(latex) == pytest.approx(points, rel=0.07)


def test_a_line_ends_outside_brackets_and_numbers_if_it_can():
    assert lines("one (two three)", 60) == ["one", "(two three)"]
    assert lines(rf"$2\cdot\allowbreak {15 * '7'}$", 86) == [r"$2\cdot{}$", f"${15 * '7'}$"]
    assert lines("0." + 14 * "1", 60) == ["0." + 10 * "1", "1111"]


def test_nothing_breaks_inside_braces():
    whole = rf"\texttt{{a b}}$\frac{{{20 * '1'}}}{{2}}$"
    assert lines(whole, 20) == [whole]


def test_a_broken_display_keeps_its_signs():
    formulae = "a\\allowbreak-b\nc\\allowbreak\\,d\n"
    assert display_lines(formulae, 10) == ["a", "{}-b", "c", r"{}\times d"]


@pytest.mark.parametrize("seed", range(20))
def test_blocks_fit_the_line_and_keep_every_digit_in_its_place(seed):
    draw = random.Random(seed)
    line, count = draw.uniform(142, 500), draw.randint(1, 15)
    table = {
        label: [str(draw.getrandbits(draw.choice([5, 40, 300]))) for _ in range(count)]
        for label in "ab"
    }
    body = "".join(rf"{label} & ${'$ & $'.join(row)}$ \\" for label, row in table.items())
    found = {label: [] for label in table}
    for block in lay_out(body, "l" + "r" * count, line, split=True).blocks:
        assert block.width(gap=6) <= line / 0.85
        for label, *row in cells(block):
            if label:
                numbers = found[label]
                numbers += [""] * len(row)
            for k, cell in enumerate(row, start=-len(row)):
                numbers[k] += cell.strip("$")
    assert found == table


def test_a_block_drops_its_empty_rows_and_keeps_its_part_of_a_heading():
    body = r"& \multicolumn{3}{c}{h} \\ \midrule"
    body += "\n" + r"a & 111111111111 & 222222222222 & 333333333333 \\ b & & & 4 \\"
    first, second = lay_out(body, "lrrr", 150, split=True).blocks
    assert first.body.splitlines() == [
        r" & \multicolumn{2}{c}{h} \\",
        r"\midrule",
        r"a & 111111111111 & 222222222222 \\",
    ]
    assert second.body.endswith(r"b & 4 \\")


def test_a_table_that_fits_is_left_as_it_is():
    (block,) = lay_out(r"a \& b & $x=\allowbreak y$ \\", "lr", 345).blocks
    assert (block.body, block.tabcolsep) == (r"a \& b & $x= y$ \\", "")


def test_a_row_with_too_many_cells_is_refused():
    with pytest.raises(ValueError, match="more than 1 cells"):
        lay_out(r"a & b \\", "l", 345)


def test_the_verdicts_count_what_is_proved():
    rows = [{"section": 1, "status": "exact", "proof": proof} for proof in ("So.", None, "So.")]
    text = render("verdicts.tex.j2", "r", {"claims": {"claims": rows, "totals": {"exact": 3}}})
    assert r"all & 3 & 3 \\" in text and r"proved & 2 & 2 \\" in text


@needs_tex
@pytest.mark.parametrize("box", [r"\centerline{%s}", r"\noindent\parbox{25mm}{%s}"])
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
