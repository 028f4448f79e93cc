"""Alternating sign matrices, listed one by one from the definition in Section 1.

An alternating sign matrix (ASM) is a square matrix of 0s, 1s and -1s in which the nonzero entries
of each row and each column alternate in sign and sum to 1. Its order n is its number of rows. A
diagonally symmetric ASM (DSASM) is one that equals its transpose, such as

    0  1  0
    1 -1  1
    0  1  0

An off-diagonally symmetric ASM (OSASM) is a DSASM with as few nonzero diagonal entries as possible:
none if n is even, and one if n is odd.

A matrix is a tuple of rows, so the paper's A_ij is A[i-1][j-1]. The lists grow very fast with n. If
only their lengths are wanted, use `dsasm.count`.
"""

from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from itertools import accumulate, product
from operator import add, itemgetter

Row = tuple[int, ...]
Matrix = tuple[Row, ...]


def alternates(line: Iterable[int]) -> bool:
    """Return whether the nonzero entries of a row or column are 1, -1, 1, ..., -1, 1."""
    sums = list(accumulate(line))
    return set(sums) <= {0, 1} and sums[-1] == 1


_is_alternating_row = lru_cache(maxsize=4096)(alternates)  # few rows recur in many matrices


def is_asm(A: Matrix) -> bool:
    """Return whether A is an alternating sign matrix.

    >>> is_asm(parse("0+0 +-+ 0+0")), is_asm(parse("+-+ 0+0 0+0"))
    (True, False)
    """
    return set(map(len, A)) <= {len(A)} and all(
        map(_is_alternating_row, map(tuple, A + transpose(A)))
    )


def is_dsasm(A: Matrix) -> bool:
    """Return whether A is an ASM that equals its transpose.

    >>> is_dsasm(parse("0+0 +-+ 0+0")), is_dsasm(parse("0+0 00+ +00"))
    (True, False)
    """
    return is_asm(A) and transpose(A) == A


def is_osasm(A: Matrix) -> bool:
    """Return whether the DSASM A is an OSASM.

    Warning: unlike `is_asm` and `is_dsasm`, this looks only at the diagonal. It does not check that
    A is a DSASM.
    """
    return [row[i] for i, row in enumerate(A)].count(0) == len(A) - len(A) % 2


@cache
def asms(n: int) -> tuple[Matrix, ...]:
    """Return ASM(n), the tuple of all n x n alternating sign matrices.

    >>> [len(asms(n)) for n in range(1, 6)]
    [1, 2, 7, 42, 429]
    """
    return _listing(n, symmetric=False)


@cache
def dsasms(n: int) -> tuple[Matrix, ...]:
    """Return DSASM(n), the tuple of all n x n ASMs that equal their transposes.

    At n = 0 it holds just the empty matrix.

    >>> dsasms(2)
    (((0, 1), (1, 0)), ((1, 0), (0, 1)))
    >>> [len(dsasms(n)) for n in range(1, 7)]
    [1, 2, 5, 16, 67, 368]
    """
    return _listing(n, symmetric=True)


@cache
def osasms(n: int) -> tuple[Matrix, ...]:
    """Return OSASM(n), the tuple of the DSASMs of order n with the fewest nonzero diagonal entries.

    They have none if n is even, and exactly one if n is odd.

    >>> osasms(2)
    (((0, 1), (1, 0)),)
    >>> [len(osasms(n)) for n in range(1, 7)]
    [1, 1, 4, 3, 32, 26]
    """

    def few_on_the_diagonal(top: Matrix) -> bool:
        """Return whether the first rows have no more nonzero diagonal entries than an OSASM may."""
        return sum(row[i] != 0 for i, row in enumerate(top)) <= n % 2

    return tuple(filter(is_osasm, _listing(n, symmetric=True, keep=few_on_the_diagonal)))


def dspms(n: int) -> tuple[Matrix, ...]:
    """Return DSPM(n) of Section 7, the tuple of the symmetric n x n permutation matrices.

    They are the DSASMs with no entry -1.

    >>> [len(dspms(n)) for n in range(1, 7)]
    [1, 2, 4, 10, 26, 76]
    """
    return _listing(n, symmetric=True, keep=lambda top: -1 not in top[-1])


def matrix(n: int, entry: Callable[[int, int], int]) -> Matrix:
    """Return the n x n matrix with the entries entry(i, j), where i and j start at 1."""
    indices = range(1, n + 1)
    return tuple([tuple([entry(i, j) for j in indices]) for i in indices])


def parse(text: str) -> Matrix:
    """Return the matrix whose rows are written with +, - and 0, and separated by spaces.

    >>> parse("0+0 +-+ 0+0")
    ((0, 1, 0), (1, -1, 1), (0, 1, 0))
    """
    return tuple(tuple("-0+".index(symbol) - 1 for symbol in row) for row in text.split())


def transpose(A: Matrix) -> Matrix:
    """Return the reflection of A in its main diagonal."""
    return tuple(zip(*A, strict=True))


def _listing(
    n: int, symmetric: bool, keep: Callable[[Matrix], bool] | None = None
) -> tuple[Matrix, ...]:
    """Return the ASMs or DSASMs of order n, built one row at a time.

    If `keep` is given, a matrix is dropped as soon as `keep` is false of its rows so far.
    """
    partial: list[tuple[Matrix, Row]] = [((), (0,) * n)]  # with the sums of the columns
    for i in range(n):
        in_column = itemgetter(i)
        partial = [
            (top + row, sums)
            for top, above in partial
            for row, sums in _next_rows(above, tuple(map(in_column, top)) if symmetric else ())
            if keep is None or keep(top + row)
        ]
    return tuple([A for A, _ in partial])


@cache
def _next_rows(column_sums: Row, start: Row) -> list[tuple[Matrix, Row]]:
    """Return the alternating rows that begin with `start` and keep each column's sum at 0 or 1.

    Each comes as a matrix of one row, together with the new sums of the columns.
    """
    choices = [(0, -1) if total else (0, 1) for total in column_sums]
    if any(entry not in allowed for entry, allowed in zip(start, choices, strict=False)):
        return []
    rows = filter(_is_alternating_row, (start + rest for rest in product(*choices[len(start) :])))
    return [((row,), tuple(map(add, row, column_sums))) for row in rows]
