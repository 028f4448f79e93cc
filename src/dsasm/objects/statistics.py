"""The statistics of Sections 3.3, 9.4 and 10.1, under the paper's names.

A statistic assigns an integer to each ASM. The generating functions in `transfer` count DSASMs by
these values. Any other matrix raises `InputError`.
"""

from itertools import accumulate
from operator import add, mul

from dsasm.errors import InputError
from dsasm.objects.matrices import Matrix, as_asm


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
    return sum([sum(row[k + 1 :]) for k, row in enumerate(_inversions(A, strict=False))])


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
    return sum(map(sum, _inversions(A, strict=False)))


def I_strict(A: Matrix) -> int:
    """Return the statistic I' of Section 10.1: the sum of A_ij A_kl over i < k and l < j.

    It equals I(A) + M(A).

    >>> I_strict(((0, 1, 0), (1, -1, 1), (0, 1, 0)))
    2
    """
    return sum(map(sum, _inversions(A, strict=True)))


def diagonal(A: Matrix) -> list[int]:
    """Return the entries of the main diagonal."""
    return [row[i] for i, row in enumerate(as_asm(A))]


def _above_diagonal(A: Matrix) -> list[int]:
    return [entry for i, row in enumerate(as_asm(A), 1) for entry in row[i:]]


def _inversions(A: Matrix, strict: bool) -> list[list[int]]:
    """Return, for each cell (k, j), the sum of A_ij A_kl over i < k and l <= j, or l < j if strict.

    That is the sum of the column above the cell, times the sum of the row up to it.
    """
    A = as_asm(A)
    above, products = [0] * len(A), []
    for row in A:
        up_to = accumulate(row, initial=0) if strict else accumulate(row)
        products.append(list(map(mul, above, up_to)))
        above = list(map(add, above, row))
    return products
