"""Alternating sign matrices, read, tested and listed by the definition in Section 1.

An alternating sign matrix (ASM) is a square matrix of 0s, 1s and -1s in which the nonzero entries
of each row and each column alternate in sign and sum to 1. Its order n is its number of rows. A
diagonally symmetric ASM (DSASM) is one that equals its transpose, such as

    0  1  0
    1 -1  1
    0  1  0

An off-diagonally symmetric ASM (OSASM) is a DSASM with as few nonzero diagonal entries as possible:
none if n is even, and one if n is odd.

A matrix is a tuple of rows, so the paper's A_ij is A[i-1][j-1]. Functions also take lists of rows,
and the matrices of NumPy, sympy, FLINT and Sage. The lists grow very fast with n. If only their
lengths are wanted, use `dsasm.count`.
"""

from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from itertools import accumulate
from operator import sub
from typing import Any

from dsasm.arguments import as_order
from dsasm.errors import InputError
from dsasm.objects.listing import listing

Row = tuple[int, ...]
Matrix = tuple[Row, ...]


class KnownASM(tuple[Row, ...]):
    """A tuple of rows that is known to be an ASM, so that `as_asm` need not check it again."""

    __slots__ = ()


def alternates(line: Iterable[int]) -> bool:
    """Return whether the nonzero entries of a row or column are 1, -1, 1, ..., -1, 1."""
    sums = list(accumulate(line))
    return set(sums) <= {0, 1} and sums[-1:] == [1]


def rows_of(A: Any) -> Matrix:
    """Return a matrix of any library as a tuple of rows, with its entries as they are."""
    # Sage's own ASMs have no rows. Its matrices do, and mean something else by `to_matrix`.
    if hasattr(A, "to_matrix") and not isinstance(A, Iterable):
        A = A.to_matrix()
    try:
        return tuple(map(tuple, A.tolist() if hasattr(A, "tolist") else A))
    except TypeError:
        raise InputError("a matrix must be a list of rows") from None


def as_asm(A: Any) -> Matrix:
    """Return an ASM of any library as a tuple of rows of `int`, or raise `InputError`."""
    if isinstance(A, KnownASM):
        return A
    found = _asm_or_fault(A)
    if isinstance(found, str):
        raise InputError(f"this is no alternating sign matrix: {found}")
    return KnownASM(found)


def as_dsasm(A: Any) -> Matrix:
    """Return a DSASM as `as_asm` does, or raise `InputError`."""
    rows = as_asm(A)
    if rows != transpose(rows):
        raise InputError("this is no DSASM: it differs from its transpose")
    return rows


def is_asm(A: Any) -> bool:
    """Return whether A is an alternating sign matrix.

    >>> is_asm(parse("0+0 +-+ 0+0")), is_asm(parse("+-+ 0+0 0+0"))
    (True, False)
    """
    return not isinstance(_asm_or_fault(A), str)


def is_dsasm(A: Any) -> bool:
    """Return whether A is an ASM that equals its transpose.

    >>> is_dsasm(parse("0+0 +-+ 0+0")), is_dsasm(parse("0+0 00+ +00"))
    (True, False)
    """
    found = _asm_or_fault(A)
    return not isinstance(found, str) and found == transpose(found)


def is_osasm(A: Any) -> bool:
    """Return whether A is a DSASM with no nonzero diagonal entry, or with one if its order is odd.

    >>> is_osasm(parse("0+0 +-+ 0+0")), is_osasm(parse("+0 0+"))
    (True, False)
    """
    rows = rows_of(A)
    return is_dsasm(rows) and sum(int(row[i]) != 0 for i, row in enumerate(rows)) <= 1


@cache
def asms(n: int) -> tuple[Matrix, ...]:
    """Return ASM(n), the tuple of all n x n alternating sign matrices.

    >>> [len(asms(n)) for n in range(1, 6)]
    [1, 2, 7, 42, 429]
    """
    return _listed(n, "asm")


@cache
def dsasms(n: int) -> tuple[Matrix, ...]:
    """Return DSASM(n), the tuple of all n x n ASMs that equal their transposes.

    At n = 0 it holds just the empty matrix.

    >>> dsasms(2)
    (((0, 1), (1, 0)), ((1, 0), (0, 1)))
    >>> [len(dsasms(n)) for n in range(1, 7)]
    [1, 2, 5, 16, 67, 368]
    """
    return _listed(n, "dsasm")


@cache
def osasms(n: int) -> tuple[Matrix, ...]:
    """Return OSASM(n), the tuple of the DSASMs of order n with the fewest nonzero diagonal entries.

    They have none if n is even, and exactly one if n is odd.

    >>> osasms(2)
    (((0, 1), (1, 0)),)
    >>> [len(osasms(n)) for n in range(1, 7)]
    [1, 1, 4, 3, 32, 26]
    """
    return _listed(n, "osasm")


def dspms(n: int) -> tuple[Matrix, ...]:
    """Return DSPM(n) of Section 7, the tuple of the symmetric n x n permutation matrices.

    They are the DSASMs with no entry -1.

    >>> [len(dspms(n)) for n in range(1, 7)]
    [1, 2, 4, 10, 26, 76]
    """
    return _listed(n, "dspm")


def matrix(n: int, entry: Callable[[int, int], int]) -> Matrix:
    """Return the n x n matrix with the entries entry(i, j), where i and j start at 1."""
    indices = range(1, n + 1)
    return tuple([tuple([entry(i, j) for j in indices]) for i in indices])


def parse(text: str) -> Matrix:
    """Return the matrix whose rows are written with +, - and 0, and separated by spaces.

    >>> parse("0+0 +-+ 0+0")
    ((0, 1, 0), (1, -1, 1), (0, 1, 0))
    """
    if not set("".join(text.split())) <= set("-0+"):
        raise InputError("a matrix must be written with +, - and 0, and spaces between its rows")
    return tuple(tuple("-0+".index(symbol) - 1 for symbol in row) for row in text.split())


def transpose(A: Matrix) -> Matrix:
    """Return the reflection of A in its main diagonal."""
    return tuple(zip(*A, strict=True))


def _listed(n: int, kind: str) -> tuple[Matrix, ...]:
    return tuple(map(KnownASM, listing(as_order(n), kind)))


def _asm_or_fault(A: Any) -> Matrix | str:
    """Return A with entries of the type `int` if it is an ASM, and otherwise why it is none."""
    rows = rows_of(A)
    if not set(map(len, rows)) <= {len(rows)}:
        return "it is not square"
    try:
        lines = tuple(map(_alternating_line, rows + transpose(rows)))
    except (TypeError, ValueError, OverflowError):
        raise InputError("the entries of a matrix must be real numbers") from None
    if all(lines):
        return lines[: len(rows)]
    is_column, k = divmod(lines.index(()), len(rows))
    line = "column" if is_column else "row"
    return f"the nonzero entries of {line} {k + 1} are not 1, -1, 1, ..., -1, 1"


@lru_cache(maxsize=4096)  # few rows recur in many matrices
def _alternating_line(line: Row) -> Row:
    """Return a row or column with entries of the type `int`, or () if it does not alternate."""
    entries = tuple(map(int, line))
    return entries if alternates(entries) and not any(map(sub, line, entries)) else ()
