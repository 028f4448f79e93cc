"""Arranging a table for a line."""

import random

import pytest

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
