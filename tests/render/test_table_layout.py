"""Arranging a table for a line."""

import random

import pytest

from dsasm.errors import InputError
from dsasm.render.table_layout import lay_out


def cells(block):
    return [row for row in block.rows if isinstance(row, list)]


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
                numbers[k] += cell.strip("$").replace(r"\ldots{}", "")
    assert found == table


def test_a_block_drops_its_empty_rows_and_keeps_its_part_of_a_heading():
    body = r"& \multicolumn{3}{c}{h} \\ \midrule"
    body += "\n" + r"a & 111111111111 & 222222222222 & 333333333333 \\ b & & & 4 \\"
    first, second = lay_out(body, "lrrr", 150, split=True).blocks
    assert first.body.splitlines() == [
        r" & \multicolumn{1}{c}{h} \\",
        r"\midrule",
        r"a & 111111111111 \\",
    ]
    assert second.body.startswith(r" & \multicolumn{2}{c}{h}")
    assert second.body.endswith(r"b & & 4 \\")


def test_a_table_that_fits_is_left_as_it_is():
    (block,) = lay_out(r"a \& b & $x=\allowbreak y$ \\", "lr", 345).blocks
    assert (block.body, block.tabcolsep) == (r"a \& b & $x= y$ \\", "")


def test_the_last_block_is_no_lone_column():
    body = "ASM & " + " & ".join("1" * digits for digits in (8, 9, 12, 14, 17, 19, 22))
    assert all(len(block.columns) > 2 for block in lay_out(body, "lrrrrrrr", 244, True).blocks)


def test_vertical_rules_go_with_their_columns_into_each_block():
    body = r"\hline a & 111111111111 & 222222222222 & 333333333333 & 444444444444 \\ \hline"
    blocks = lay_out(body, "|l|rrrr|", 160, split=True).blocks
    assert [block.specification for block in blocks] == ["|l|rr@{}", "|l|rr|"]


def test_a_subheading_a_comment_and_bold_type_leave_a_table_to_be_split():
    body = "\\bfseries a b & 111111111111 & 222222222222 \\\\ % c & d\n \\emph{All} \\\\"
    first, second = lay_out(body, "lrr", 120, split=True).blocks
    for block in (first, second):
        assert [row[0] for row in cells(block)] == [r"\bfseries a b", r"\emph{All}"]


def test_words_keep_a_wider_gap_than_numbers():
    body = r"Digits & Searched \\"
    gaps = [lay_out(body, "rr", 68, split).blocks[0].tabcolsep for split in (False, True)]
    assert gaps == ["0.50em", "0.30em"]


@pytest.mark.parametrize(
    ("columns", "body", "cause"),
    [
        ("l", r"a \\ a & b \\", "row 2 has more than the 1 cells"),
        ("l|p{4cm}", r"a & \multicolumn{2}{c}{b} \\", "more than the 2 cells"),
        ("*{2}{l}", r"a & b & c \\", "more than the 2 cells"),
        ("lX", r"a & b \\", "have 'X'"),
        ("lp{0.4\textwidth}", r"a & b \\", "each backslash in the columns twice"),
        ("l*{2}r", r"a & b & c & d \\", "more than the 3 cells"),
        ("lp", r"a & b \\", "have 'p'"),
        ("ll", r"$a & b \\", "not closed"),
        ("ll", r"{a & b \\", "not closed"),
    ],
)
def test_a_table_that_tex_would_refuse_is_refused(columns, body, cause):
    with pytest.raises(InputError, match=cause):
        lay_out(body, columns, 345)
