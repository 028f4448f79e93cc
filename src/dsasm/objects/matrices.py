"""Alternating sign matrices, listed one by one from the definition in Section 1.

A matrix is a tuple of rows, so the paper's A_ij is A[i-1][j-1].

>>> dsasms(2)
(((0, 1), (1, 0)), ((1, 0), (0, 1)))
>>> len(asms(4)), len(dsasms(4)), len(osasms(4)), len(dspms(4))
(42, 16, 3, 10)
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import accumulate, product

Row = tuple[int, ...]
Matrix = tuple[Row, ...]


def alternates(line: Iterable[int]) -> bool:
    """Whether the nonzero entries are 1, -1, 1, ..., -1, 1."""
    sums = list(accumulate(line))
    return set(sums) <= {0, 1} and sums[-1] == 1


def is_asm(A: Matrix) -> bool:
    """Whether A is square, and all its rows and columns alternate."""
    return all(len(row) == len(A) for row in A) and all(map(alternates, A + transpose(A)))


def is_dsasm(A: Matrix) -> bool:
    """Whether A is an ASM equal to its transpose."""
    return is_asm(A) and transpose(A) == A


def is_osasm(A: Matrix) -> bool:
    """Whether a DSASM has no nonzero diagonal entry (even order) or exactly one (odd order)."""
    return sum(A[i][i] != 0 for i in range(len(A))) == len(A) % 2


@cache
def asms(n: int) -> tuple[Matrix, ...]:
    """ASM(n)."""
    return tuple(_completions((), (0,) * n, symmetric=False))


@cache
def dsasms(n: int) -> tuple[Matrix, ...]:
    """DSASM(n). At n = 0 it holds the empty matrix."""
    return tuple(_completions((), (0,) * n, symmetric=True))


@cache
def osasms(n: int) -> tuple[Matrix, ...]:
    """OSASM(n)."""
    return tuple(filter(is_osasm, dsasms(n)))


def dspms(n: int) -> tuple[Matrix, ...]:
    """DSPM(n), the diagonally symmetric permutation matrices of Section 7."""
    return tuple(A for A in dsasms(n) if all(-1 not in row for row in A))


def matrix(n: int, entry: Callable[[int, int], int]) -> Matrix:
    """The n x n matrix with entries entry(i, j), where i and j start at 1."""
    return tuple(tuple(entry(i, j) for j in range(1, n + 1)) for i in range(1, n + 1))


def parse(text: str) -> Matrix:
    """A matrix from rows written with +, - and 0.

    >>> parse("0+0 +-+ 0+0")
    ((0, 1, 0), (1, -1, 1), (0, 1, 0))
    """
    return tuple(tuple("-0+".index(symbol) - 1 for symbol in row) for row in text.split())


def transpose(A: Matrix) -> Matrix:
    """The reflection of A in its main diagonal."""
    return tuple(zip(*A, strict=True))


def _completions(top: Matrix, column_sums: Row, symmetric: bool) -> Iterator[Matrix]:
    i = len(top)
    if i == len(column_sums):
        yield top
        return
    start = tuple(row[i] for row in top) if symmetric else ()
    for row, sums in _next_rows(column_sums, start):
        yield from _completions((*top, row), sums, symmetric)


@cache
def _next_rows(column_sums: Row, start: Row) -> list[tuple[Row, Row]]:
    """The alternating rows with a given start that keep every column's sum at 0 or 1."""
    choices = [(0, -1) if total else (0, 1) for total in column_sums]
    if any(entry not in allowed for entry, allowed in zip(start, choices, strict=False)):
        return []
    rows = filter(alternates, (start + rest for rest in product(*choices[len(start) :])))
    return [(row, tuple(map(sum, zip(row, column_sums, strict=True)))) for row in rows]
