"""The statistics of Sections 3.3, 9.4 and 10.1, under the paper's names.

A statistic assigns an integer to each ASM. The generating functions in `transfer` count DSASMs by
these values. Any other matrix raises `InputError`.
"""

from collections.abc import Iterator
from itertools import combinations

from dsasm.errors import InputError
from dsasm.objects.matrices import Matrix, as_asm

Entry = tuple[int, int, int]  # i, j and A_ij


def R(A: Matrix) -> int:
    """Return the number of nonzero entries strictly above the diagonal: (3.7).

    >>> R(((0, 1, 0), (1, -1, 1), (0, 1, 0)))
    2
    """
    entries = _above_diagonal(A)
    return len(entries) - entries.count(0)


def S(A: Matrix) -> int:
    """Return the number of nonzero diagonal entries: (3.8).

    >>> S(((0, 1, 0), (1, -1, 1), (0, 1, 0)))
    1
    """
    return sum(map(abs, diagonal(A)))


def T(A: Matrix) -> int:
    """Return the column of the 1 in the first row, counted from 1: (3.9).

    >>> T(((0, 1, 0), (1, -1, 1), (0, 1, 0)))
    2
    """
    if not (A := as_asm(A)):
        raise InputError("the empty matrix has no first row")
    return A[0].index(1) + 1


def M(A: Matrix) -> int:
    """Return the number of entries -1: (3.11).

    >>> M(((0, 1, 0), (1, -1, 1), (0, 1, 0)))
    1
    """
    return sum([row.count(-1) for row in as_asm(A)])


def U(A: Matrix) -> int:
    """Return the sum of the entries strictly above the diagonal: Proposition 9.1.

    >>> U(((0, 1, 0), (1, -1, 1), (0, 1, 0)))
    2
    """
    return sum(_above_diagonal(A))


def P(A: Matrix) -> int:
    """Return the number of strictly upper triangular inversions: (10.1).

    It is the sum of A_ij A_kl over i < k < j and l <= j.

    >>> P(((0, 0, 1), (0, 1, 0), (1, 0, 0)))
    1
    """
    return sum([a * b for (i, j, a), (k, l, b) in _pairs(A) if i < k < j and l <= j])


def S_plus(A: Matrix) -> int:
    """Return the number of 1s on the diagonal: (10.2).

    >>> S_plus(((1, 0), (0, 1)))
    2
    """
    return diagonal(A).count(1)


def S_minus(A: Matrix) -> int:
    """Return the number of -1s on the diagonal: (10.3).

    >>> S_minus(((0, 1, 0), (1, -1, 1), (0, 1, 0)))
    1
    """
    return diagonal(A).count(-1)


def I(A: Matrix) -> int:
    """Return the number of inversions (10.10): the sum of A_ij A_kl over i < k and l <= j.

    For a permutation matrix it counts the inversions of the permutation. Some authors use the name
    for `I_strict` instead.

    >>> I(((0, 0, 1), (0, 1, 0), (1, 0, 0)))
    3
    """
    return sum([a * b for (i, j, a), (k, l, b) in _pairs(A) if i < k and l <= j])


def I_strict(A: Matrix) -> int:
    """Return the statistic I' of Section 10.1: the sum of A_ij A_kl over i < k and l < j.

    It equals I(A) + M(A).

    >>> I_strict(((0, 1, 0), (1, -1, 1), (0, 1, 0)))
    2
    """
    return sum([a * b for (i, j, a), (k, l, b) in _pairs(A) if i < k and l < j])


def diagonal(A: Matrix) -> list[int]:
    """Return the entries of the main diagonal."""
    return [row[i] for i, row in enumerate(as_asm(A))]


def _above_diagonal(A: Matrix) -> list[int]:
    return [entry for i, row in enumerate(as_asm(A), 1) for entry in row[i:]]


def _pairs(A: Matrix) -> Iterator[tuple[Entry, Entry]]:
    """Return the pairs of nonzero entries in reading order, which include all those with i < k."""
    A = as_asm(A)
    nonzero = [(i, j, entry) for i, row in enumerate(A) for j, entry in enumerate(row) if entry]
    return combinations(nonzero, 2)
