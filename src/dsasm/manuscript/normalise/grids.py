"""Reading the cells of a table, alike whether it is set in one block or in several."""

from collections.abc import Iterator
from itertools import zip_longest

from dsasm.manuscript.latex.tokens import Token, Tokens, texts
from dsasm.manuscript.normalise.structure import ROW, Cell, nesting

Grid = list[list[Cell]]  # the rows of a table
_ELLIPSIS = r"\ldots"


def read_array(first: int, stream: Iterator[tuple[int, Token]]) -> tuple[Grid, int]:
    """Read the array that opens at index `first`. Return its rows, and the index of its end."""
    rows: Grid = [[[]]]
    depth, last = 0, first
    for at, token in stream:
        last = at
        depth += nesting(token.text)
        if depth < 0:
            break
        if depth == 0 and token.text == ROW:
            rows.append([[]])
        elif depth == 0 and token.text == "&":
            rows[-1].append([])
        elif token.text != "$":
            rows[-1][-1].append(token)
    return rows, last


def one_block(rows: Grid) -> Grid:
    """Return a table that was broken into blocks, one below another, as one wide block.

    A row's head is its first cell. A new block starts where the head of the first row recurs, and
    each of its rows extends the earlier row with the same head.
    """
    grid: Grid = []
    by_head: dict[tuple[str, ...], list[Cell]] = {}
    columns = 0  # of the blocks so far
    for row in _with_whole_numbers(rows):
        head = tuple(texts(row[0]))
        if grid and head and by_head.get(head) is grid[0]:
            columns = len(grid[0])
        if columns and head in by_head:
            earlier = by_head[head]
            earlier += [*([] for _ in range(columns - len(earlier))), *row[1:]]
        else:
            by_head.setdefault(head, row)
            grid.append(row)
    return grid


def _with_whole_numbers(rows: Grid) -> Grid:
    """Return the rows with each long number that was broken over rows joined again.

    A row continues the one above if it has no head, and both have only digits where it has cells.
    An ellipsis may mark the cut.
    """
    whole: Grid = []
    for row in rows:
        while row and not row[-1]:
            row.pop()
        above = whole[-1] if whole else []
        pairs = list(zip(above, row, strict=False))[1:]
        goes_on = all(not cell or (_is_digits(upper) and _is_digits(cell)) for upper, cell in pairs)
        if row and not row[0] and len(row) <= len(above) and goes_on:
            for upper, cell in pairs:
                if cell:
                    upper[:] = [token for token in upper + cell if token.text != _ELLIPSIS]
        elif row:
            whole.append(row)
    return whole


def _is_digits(cell: Cell) -> bool:
    return "".join(texts(cell)).replace(_ELLIPSIS, "").isdigit()


def tokens_of_grid(grid: Grid, place: Token) -> Tokens:
    """Return a table's cells as one list of tokens, column by column, with & after each.

    In this order, text that is broken over two rows reads the same as in one cell. A row's end is
    kept only between two digits, so that two numbers stay apart. The separators lie at `place`.
    """
    tokens: Tokens = []
    for column in zip_longest(*grid):
        for cell in filter(None, column):
            if tokens and (tokens[-1].text + cell[0].text).isdigit():
                tokens.append(place.with_text(ROW))
            tokens += cell
        tokens.append(place.with_text("&"))
    return tokens
