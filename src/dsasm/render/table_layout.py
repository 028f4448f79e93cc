"""Arranging a LaTeX table to fit a given line width.

A table that is too wide gets narrower gaps, is split into blocks of columns, or has its widest
cells broken over several rows. The macros of templates/tabular.j2 write the result, and have TeX
scale down whatever is still too wide. Lengths are in points, for type of 10 pt.
"""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, zip_longest

from dsasm.render.breaking import INDENT, lines
from dsasm.render.widths import width

_USUAL_GAP, _LEAST_GAP = 12.0, 6.0
_NARROWEST_CELL = 40  # no cell is broken to less than this width
_HARMLESS_SCALE = 0.95  # a table that fits at this scale is not split
# With this exponent, 50% more rows are accepted if they let the type be 10% larger.
_COST_OF_HEIGHT = 1 / 4
_ROW_HEIGHT, _RULE_HEIGHT = 12, 3
# The height that a caption leaves for a table, on a page of the class article and on a slide.
_PAGE, _SLIDE = 480, 150

_RULE = re.compile(r"\\(?:toprule|midrule|bottomrule|addlinespace(?:\[\w+\])?)")
_SPANNING = re.compile(r"\\multicolumn\{(\d+)\}\{(.)\}\{(.*)\}")

# A horizontal rule, or a cell for each column. A cell that spans columns is repeated in each.
TableRow = str | list[str]


@dataclass(frozen=True)
class Block:
    r"""One tabular environment.

    `alignments` has a letter l, c or r for each column. `tabcolsep` is the value for \tabcolsep, or
    is empty to keep that of the document's class.
    """

    alignments: str
    rows: list[TableRow]
    tabcolsep: str = ""

    @cached_property
    def column_widths(self) -> list[float]:
        """The estimated width of each column."""
        rows = [row for row in self.rows if isinstance(row, list)]
        return [max(map(_cell_width, rows, column)) for column in zip(*rows, strict=True)]

    def width(self, gap: float) -> float:
        """Return the estimated width of the block, with this gap between columns."""
        return sum(self.column_widths) + gap * (len(self.alignments) - 1)

    @property
    def height(self) -> float:
        """The estimated height of the block."""
        return sum(_RULE_HEIGHT if isinstance(row, str) else _ROW_HEIGHT for row in self.rows)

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


def lay_out(body: str, alignments: str, line: float, split: bool = False) -> Layout:
    r"""Arrange the body of a tabular environment for a line of width `line`.

    `alignments` has a letter l, c or r for each column. If `split` is true, the columns may be
    divided among several blocks, each of which repeats the first column.

    >>> print(lay_out(r"a & 1 \\ b & 2 \\", "lr", line=345).blocks[0].body)
    a & 1 \\
    b & 2 \\
    """
    table = Block(alignments, _rows(body, len(alignments)))
    blocks = [_narrowed(block, line) for block in (_split(table, line) if split else [table])]
    if len(blocks) == 1 and blocks[0].width(_USUAL_GAP) <= line:
        return Layout(blocks)
    # Blocks of one width look like one table, and TeX would scale them alike.
    common = min(line, max(block.width(_USUAL_GAP) for block in blocks))
    return Layout([_spread(block, common) for block in blocks])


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
            if len(cells) > columns:
                raise ValueError(f"a row has more than {columns} cells: {text.strip()}")
            rows.append(cells + [""] * (columns - len(cells)))
    return rows


def _cell_width(row: list[str], cell: str) -> float:
    """Return the width that a cell needs in one column. A spanning cell shares its width out."""
    spanning = _SPANNING.match(cell)
    return width(spanning[3]) / row.count(cell) - _LEAST_GAP if spanning else width(cell)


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
    if _HARMLESS_SCALE * table.width(_LEAST_GAP) <= line:
        return [table]
    labels, *columns = table.column_widths
    room = line - labels
    runs = _runs(columns, room)
    while room > 0 and len(evener := _runs(columns, room)) == len(runs):
        runs, room = evener, room - _LEAST_GAP
    return [_selected(table, [0, *run]) for run in runs]


def _runs(columns: list[float], room: float) -> list[list[int]]:
    """Divide the columns, numbered from 1, into runs that each take as many as fit in `room`."""
    runs: list[list[int]] = []
    used = 0.0
    for number, column in enumerate(columns, start=1):
        if not runs or used + column + _LEAST_GAP > room:
            runs.append([])
            used = 0
        runs[-1].append(number)
        used += column + _LEAST_GAP
    return runs


def _selected(table: Block, columns: list[int]) -> Block:
    """Return a block of the given columns, without the rows in which only the label is left."""
    rows = [row if isinstance(row, str) else [row[k] for k in columns] for row in table.rows]
    alignments = "".join(table.alignments[k] for k in columns)
    return Block(alignments, [row for row in rows if isinstance(row, str) or any(row[1:])])


def _narrowed(block: Block, line: float) -> Block:
    """Break the widest cells over several rows, as far as that lets TeX set the table larger."""

    def merit(trial: Block) -> float:
        """Return the scale at which a block would be set, with a penalty for its height."""
        scale = min(1, line / trial.width(_LEAST_GAP), _PAGE / trial.height)
        return float(scale / trial.height**_COST_OF_HEIGHT)

    best = _broken(block, float("inf"))
    for room in range(int(line), _NARROWEST_CELL - 1, -5):
        if best.width(_LEAST_GAP) <= line:
            break
        best = max(best, _broken(block, room), key=merit)
    return best


def _broken(block: Block, room: float) -> Block:
    """Return the block with each cell that is wider than `room` broken over several rows."""
    rows: list[TableRow] = []
    for row in block.rows:
        if isinstance(row, str):
            rows.append(row)
        else:
            cells = (_cell_lines(*pair, room) for pair in zip(row, block.alignments, strict=True))
            rows += map(list, zip_longest(*cells, fillvalue=""))
    return replace(block, rows=rows)


def _cell_lines(cell: str, alignment: str, room: float) -> list[str]:
    first, *others = lines(cell, room)
    return [first, *(INDENT + line if alignment == "l" else line for line in others)]


def _spread(block: Block, target: float) -> Block:
    """Return the block with gaps that make it `target` wide, or else with the narrowest gaps."""
    gap = (target - block.width(0)) / max(1, len(block.alignments) - 1)
    # A gap is twice \tabcolsep, and an em is 10 pt.
    return replace(block, tabcolsep=f"{max(gap, _LEAST_GAP) / 20:.2f}em")
