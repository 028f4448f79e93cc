"""Listing the matrices of a kind one at a time, by a depth-first search through their rows.

Every partial sum of a row or column of an ASM is 0 or 1, and that is all that limits the next row.
Among ASMs, DSASMs and OSASMs the search meets no dead end, so each comes quickly at any order.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import add

Row = tuple[int, ...]
Step = tuple[Row, Row]  # a row or its end, and the sums of its columns once it is added

_LONGEST_CACHED = 8


def listing(n: int, kind: str) -> Iterator[tuple[Row, ...]]:
    """Yield the matrices of order n of the kind "asm", "dsasm", "osasm" or "dspm".

    They come in lexicographic order, with 0 before 1 and -1.

    >>> list(listing(2, "asm"))
    [((0, 1), (1, 0)), ((1, 0), (0, 1))]
    """
    if n == 0:
        yield ()
        return
    rows: list[Row] = []
    choices = [_next_rows(rows, (0,) * n, kind)]  # not recursion, whose depth Python limits
    while choices:
        step = next(choices[-1], None)
        del rows[len(choices) - 1 :]
        if step is None:
            choices.pop()
        elif len(rows) == n - 1:
            yield (*rows, step[0])
        else:
            rows.append(step[0])
            choices.append(_next_rows(rows, step[1], kind))


def _next_rows(rows: list[Row], sums: Row, kind: str) -> Iterator[Step]:
    """Yield the rows that can follow the given ones, each with the new sums of the columns.

    For a symmetric kind, `sums` has only the columns from the diagonal on. The others are complete.
    """
    if kind == "asm":
        yield from row_ends(sums, 0)
        return
    left, above = tuple([row[len(rows)] for row in rows]), sums[0]
    # A row lowers the number of sums 0 by one if its diagonal entry is nonzero, and otherwise by 0
    # or 2. So that number is odd while an OSASM has its nonzero diagonal entry still to come.
    only_zero = kind == "osasm" and sums.count(0) % 2 == 0
    for diagonal in [0] if only_zero else [0, 1 - 2 * above]:
        for end, new_sums in row_ends(sums[1:], above + diagonal):
            if kind != "dspm" or -1 not in (diagonal, *end):
                yield (*left, diagonal, *end), new_sums


def row_ends(sums: Row, so_far: int) -> Iterable[Step]:
    """Return the ways to end a row whose sum is `so_far`, in columns with the given sums."""
    return (_cached_ends if len(sums) <= _LONGEST_CACHED else _ends)(sums, so_far)


@lru_cache(maxsize=4096)
def _cached_ends(sums: Row, so_far: int) -> Iterable[Step]:
    return list(_ends(sums, so_far))


def _ends(sums: Row, so_far: int) -> Iterator[Step]:
    """Yield what `row_ends` returns, in the way of an odometer."""
    # The row needs a sum of 1 from the last column on that can take a 1.
    last_chance = max((j for j, total in enumerate(sums) if total == 0), default=-1)
    if so_far == 0 and last_chance < 0:
        return
    end: list[int] = []
    while True:
        end += [int(so_far == 0 and j == last_chance) for j in range(len(end), len(sums))]
        yield tuple(end), tuple(map(add, end, sums))
        # Go back to the last 0 that could be a 1 or a -1 instead.
        so_far = 1
        for j in reversed(range(len(sums))):
            so_far -= end[j]
            if end[j] == 0 and sums[j] == so_far and j <= last_chance:
                end[j:], so_far = [1 - 2 * so_far], 1 - so_far
                break
        else:
            return
