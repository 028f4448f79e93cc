"""Arranging a LaTeX table to fit a given line width.

A table that is too wide gets narrower gaps, is split into blocks of columns, or has its widest
cells broken over several rows. The macros of templates/tabular.j2 write the result, and have TeX
scale down whatever is still too wide, unless `table_scaling` is false.
Lengths are in points, for type of 10 pt.
"""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, product, zip_longest

from dsasm.render.breaking import LONG_NUMBER, indented, lines
from dsasm.render.tabular_syntax import (
    RULE,
    SPANNING,
    UNBREAKABLE,
    check,
    is_plain,
    without_comments,
)
from dsasm.render.widths import width

_USUAL_GAP = 12.0
# The least gaps between columns. Words run together at the gap that keeps numbers apart.
_GAP_OF_NUMBERS, _GAP_OF_WORDS = 6.0, 10.0
_NARROWEST_CELL = 40  # no cell is broken to less than this width
_TEN_DIGITS = 90  # their width with both ellipses; a number is cut shorter only as a last resort
_HARMLESS_SCALE = 0.95  # a table that fits at this scale is not split
_SAFE_SHARE = 0.98  # of the line, for a table that TeX does not scale: the widths are estimates
_ROOM_OF_A_PAIR = 1.15  # times that of a block; the pair is then scaled or broken
# With this exponent, 50% more rows are accepted if they let the type be 10% larger.
_COST_OF_HEIGHT = 1 / 4
_ROW_HEIGHT, _RULE_HEIGHT = 12, 3
# The height that a caption leaves for a table, on a page of the class article and on a slide.
_PAGE, _SLIDE = 480, 150

_RULE, _SPANNING = re.compile(RULE), re.compile(SPANNING)

# A cell for each column, or else LaTeX to keep as it is, such as a horizontal rule. A cell that
# spans columns is repeated in each.
TableRow = str | list[str]


@dataclass(frozen=True)
class Block:
    r"""One tabular environment.

    `columns` has a letter l, c or r for each column, with any vertical rule beside it. `tabcolsep`
    is the value for \tabcolsep, or is empty to keep that of the document's class.
    """

    columns: list[str]
    rows: list[TableRow]
    least_gap: float = _GAP_OF_WORDS
    tabcolsep: str = ""

    @cached_property
    def column_widths(self) -> list[float]:
        """The estimated width of each column."""
        rows = [row for row in self.rows if isinstance(row, list)]
        return [max(map(_cell_width, rows, column)) for column in zip(*rows, strict=True)]

    @property
    def specification(self) -> str:
        """The argument of the tabular. An edge without a vertical rule gets no space."""
        return re.sub(r"^(?![|@])|(?<!\|)(?<!@\{\})$", "@{}", "".join(self.columns))

    @property
    def gaps(self) -> float:
        """The number of gaps between columns. A vertical rule at an edge adds half of one."""
        edges = self.columns[0][0] + self.columns[-1][-1]
        return len(self.columns) - 1 + edges.count("|") / 2

    def width(self, gap: float) -> float:
        """Return the estimated width of the block, with this gap between columns."""
        return sum(self.column_widths) + gap * self.gaps

    @property
    def height(self) -> float:
        """The estimated height of the block."""
        kept = [row for row in self.rows if isinstance(row, str)]
        rows = len(self.rows) - len(kept) + "".join(kept).count(r"\\")
        return rows * _ROW_HEIGHT + len(kept) * _RULE_HEIGHT

    @property
    def body(self) -> str:
        """The rows as LaTeX, to go inside the tabular environment."""
        return "\n".join(row if isinstance(row, str) else _row_as_latex(row) for row in self.rows)


@dataclass(frozen=True)
class Layout:
    """A table as one or more blocks, to be set one below the other."""

    blocks: list[Block]

    @property
    def exceeds_a_slide(self) -> bool:
        """Whether the table is too tall for a slide."""
        return sum(block.height for block in self.blocks) > _SLIDE

    @property
    def exceeds_a_page(self) -> bool:
        """Whether the table is too tall for a page."""
        return sum(block.height for block in self.blocks) > _PAGE


def lay_out(
    body: str, columns: str, line: float, split: bool = False, scaling: bool = True
) -> Layout:
    r"""Arrange the body of a tabular environment for a line of width `line`.

    `columns` is the tabular's argument. If `split` is true, the columns may be divided among
    several blocks, each of which repeats the first column. `scaling` says whether TeX will scale
    down a table that is too wide. A table that is not plain is left as it was typed.

    >>> print(lay_out(r"a & 1 \\ b & 2 \\", "lr", line=345).blocks[0].body)
    a & 1 \\
    b & 2 \\
    """
    check(body, columns)
    if not is_plain(plain := without_comments(body), columns):
        return Layout([Block([columns], [body.strip()])])
    letters = re.findall(r"\|*[lcr]\|*", columns)
    table = Block(letters, _rows(plain, len(letters)), _GAP_OF_NUMBERS if split else _GAP_OF_WORDS)
    line = line if scaling else _SAFE_SHARE * line
    is_too_wide = (_HARMLESS_SCALE if scaling else 1) * table.width(table.least_gap) > line
    blocks = _split(table, line) if split and is_too_wide else [table]
    blocks = [_narrowed(block, line, scaling) for block in blocks]
    if len(blocks) == 1 and blocks[0].width(_USUAL_GAP) <= line:
        return Layout(blocks)
    # Blocks of one width look like one table, and TeX would scale them alike.
    common = min(line, max(block.width(_USUAL_GAP) for block in blocks))
    least_gap = table.least_gap if scaling else _GAP_OF_NUMBERS  # too close is better than too wide
    return Layout([_spread(block, common, least_gap) for block in blocks])


def _rows(body: str, columns: int) -> list[TableRow]:
    """Parse the body of a tabular environment into rules and rows of `columns` cells."""
    rows: list[TableRow] = []
    for text in re.split(r"\\\\", _RULE.sub(r"\g<0>\\\\", body)):
        if _RULE.match(text.strip()):
            rows.append(text.strip())
        elif text.strip():
            cells = []
            for cell in map(str.strip, re.split(r"(?<!\\)&", text)):
                spanning = _SPANNING.match(cell)
                cells += [cell] * (int(spanning[1]) if spanning else 1)
            rows.append(cells + [""] * (columns - len(cells)))
    return rows


def _cell_width(row: list[str], cell: str) -> float:
    """Return the width that a cell needs in one column. A spanning cell shares its width out."""
    spanning = _SPANNING.match(cell)
    return width(spanning[3]) / row.count(cell) if spanning else width(cell)


def _row_as_latex(row: list[str]) -> str:
    """Return a row as LaTeX."""
    cells = []
    for cell, copies in groupby(row):
        count, spanning = len(list(copies)), _SPANNING.match(cell)
        if spanning:
            cells.append(rf"\multicolumn{{{count}}}{{{spanning[2]}}}{{{spanning[3]}}}")
        else:
            cells += [cell] * count
    written = (" & ".join(cells) + r" \\").replace("&  ", "& ")
    # A fraction would touch the next row.
    return written + "[2pt]" if r"\frac" in written else written


def _split(table: Block, line: float) -> list[Block]:
    """Split a table into the fewest blocks that fit the line, as equal in width as possible."""
    labels, *widths = table.column_widths
    widths = [each + table.least_gap for each in widths]
    room = line - labels
    runs = _runs(widths, room)
    while room > 0 and len(evener := _runs(widths, room)) == len(runs):
        runs, room = evener, room - table.least_gap
    return [_selected(table, [0, *run]) for run in runs]


def _runs(widths: list[float], room: float) -> list[list[int]]:
    """Divide the columns, numbered from 1, into runs that each take as many as fit in `room`.

    The runs are filled from the last, so that it is no remnant. A column is left alone only if it
    and its neighbour are much too wide.
    """
    runs: list[list[int]] = []
    used = 0.0
    for number, column in reversed(list(enumerate(widths, start=1))):
        if not runs or used + column > (_ROOM_OF_A_PAIR if len(runs[0]) == 1 else 1) * room:
            runs.insert(0, [])
            used = 0
        runs[0].insert(0, number)
        used += column
    return runs


def _selected(table: Block, columns: list[int]) -> Block:
    """Return a block of the given columns, without the rows whose entries are all elsewhere."""
    rows: list[TableRow] = []
    for row in table.rows:
        if isinstance(row, str):
            rows.append(row)
        elif any(row[k] for k in columns[1:]) or not any(row[1:]):
            rows.append([row[k] for k in columns])
    return replace(table, columns=[table.columns[k] for k in columns], rows=rows)


def _narrowed(block: Block, line: float, scaling: bool) -> Block:
    """Break the widest cells over rows until the block fits, or with `scaling` while that pays."""

    def merit(trial: Block) -> float:
        """Return the scale at which a block would be set, with a penalty for its height."""
        fit = min(1, line / trial.width(block.least_gap))
        scale = min(fit, _PAGE / trial.height)
        return float(scale / trial.height**_COST_OF_HEIGHT) if scaling else fit

    best = _broken(block, float("inf"), 0)
    for for_numbers, room in product((_TEN_DIGITS, 0), range(int(line), _NARROWEST_CELL - 1, -5)):
        if best.width(block.least_gap) <= line:
            break
        best = max(best, _broken(block, room, for_numbers), key=merit)
    return best


def _broken(block: Block, room: float, for_numbers: float) -> Block:
    """Return the block with each cell that is wider than `room` broken over several rows.

    A long number is given at least the room `for_numbers`.
    """

    def lines_of(cell: str, column: str) -> list[str]:
        """Return the parts of a cell, one for each row."""
        if re.search(UNBREAKABLE, cell):
            return [cell]
        first, *others = lines(cell, max(room, for_numbers) if LONG_NUMBER.search(cell) else room)
        return [first, *(indented(line) if "l" in column else line for line in others)]

    rows: list[TableRow] = []
    for row in block.rows:
        if isinstance(row, str):
            rows.append(row)
        else:
            cells = map(lines_of, row, block.columns)
            rows += map(list, zip_longest(*cells, fillvalue=""))
    return replace(block, rows=rows)


def _spread(block: Block, target: float, least_gap: float) -> Block:
    """Return the block with gaps that make it `target` wide, or else with the narrowest gaps."""
    gap = (target - block.width(0)) / max(1, block.gaps)
    # A gap is twice \tabcolsep, and an em is 10 pt.
    return replace(block, tabcolsep=f"{max(gap, least_gap) / 20:.2f}em")
