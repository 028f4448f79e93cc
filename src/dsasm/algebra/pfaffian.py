"""Pfaffians and determinants over any integral domain, by fraction-free elimination.

The Pfaffian of a triangular array a_ij, i < j, on an even number of indices is a sum over the
perfect matchings of the indices. Each term is the product of the matched entries, with a factor -1
for each crossing: Pf = a_12 a_34 - a_13 a_24 + a_14 a_23. Its square is the determinant of the
skew-symmetric matrix with these entries above the diagonal.

An array is given as a function of (i, j), and index ranges include both ends, as in the paper.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, combinations, islice
from math import prod

from flint import fmpz, fmpz_mat

from dsasm import progress
from dsasm.algebra.notation import Scalar, pairs, sign, span, symbol
from dsasm.arguments import as_integer, exact, in_one_ring, is_integer
from dsasm.errors import InputError

Array = Callable[[int, int], Scalar]
Rows = list[list[Scalar]]


def pfaffian(entry: Array, first: int, last: int) -> Scalar:
    """Return the Pfaffian of the array entry(i, j), first <= i < j <= last.

    The empty Pfaffian is 1, and an odd number of indices raises `ValueError`. The elimination takes
    O(n^3) ring operations, and all its divisions are exact. In a proof, `last` may be a symbol.

    >>> pfaffian(lambda i, j: i + j * j, 1, 4)  # 5*19 - 10*18 + 17*11
    102
    """
    first, last = _range(first, last)
    if (last - first) % 2 == 0:
        raise ValueError(f"a Pfaffian needs an even number of indices, not {first}..{last}")
    if (x := symbol(first, last)) is not None:
        return x.pfaffian(entry, first, last)
    M = _skew_rows(entry, first, last)
    result, swaps = 1 if M else fmpz(1), 0
    for _ in progress.steps("Pfaffian", range(0, len(M), 2)):
        partner = next((j for j, value in enumerate(M[0]) if not _is_zero(value)), None)
        if partner is None:
            return M[0][0]
        if partner != 1:
            swaps += 1
            M[1], M[partner] = M[partner], M[1]
            for row in M:
                row[1], row[partner] = row[partner], row[1]
        M, result = _eliminate_pair(M, result), M[0][1]
    return sign(swaps) * result


def bordered_pfaffian(
    entry: Array, first: int, last: int, column: Callable[[int], Scalar]
) -> Scalar:
    """Return the Pfaffian of entry(i, j), with column(i) in place of the entries at j = last.

    The Pfaffian is expanded along that column, which therefore stays out of the elimination. That
    is much faster than `pfaffian` if some variable occurs only in the column.

    >>> bordered_pfaffian(lambda i, j: i + j * j, 1, 4, lambda i: i + 16)
    102
    """
    if symbol(first, last) is not None:
        return pfaffian(with_last_column(entry, last, column), first, last)
    M = _skew_rows(entry, first, last - 1)
    eliminated, pivot = [], 1
    for _ in progress.steps("Pfaffian", range(1, len(M), 2)):
        if _is_zero(M[0][1]):
            break
        eliminated.append(M[:2])
        M, pivot = _eliminate_pair(M, pivot), M[0][1]
    if len(M) != 1:
        return pfaffian(with_last_column(entry, last, column), first, last)

    # The signed cofactors span the null space of the matrix without the column. The last of them
    # is the last pivot, and back substitution gives the others.
    cofactors = [pivot]
    for A, B in reversed(eliminated):
        cofactors = [_dot(B[2:], cofactors) / A[1], -_dot(A[2:], cofactors) / A[1], *cofactors]
    return _dot(map(column, range(first, last)), cofactors)


def leading_pfaffians(entry: Array, first: int, last: int) -> Iterator[tuple[Scalar, Scalar]]:
    """Yield the Pfaffians on the first 2, 4, 6, ... indices, each together with its neighbour.

    The neighbour is the Pfaffian whose last index is replaced by the next one, or None if there is
    no next index. The elimination divides by the leading Pfaffians, so none but the last may
    vanish.

    >>> list(leading_pfaffians(lambda i, j: i + j * j, 1, 4))
    [(5, 10), (102, None)]
    """
    for row in pivot_rows(entry, first, last):
        yield row[0], row[1] if len(row) > 1 else None


def pivot_rows(entry: Array, first: int, last: int) -> Iterator[list[Scalar]]:
    """Yield, for k = 1, 3, 5, ..., the Pfaffians on the first k indices and one later index.

    Each row has one Pfaffian for each choice of the later index, so it starts with a leading
    Pfaffian. The elimination divides by that two rows later.

    >>> list(pivot_rows(lambda i, j: i + j * j, 1, 5))
    [[5, 10, 17, 26], [102, 156]]
    """
    M = _skew_rows(entry, *_range(first, last))
    previous = 1
    while len(M) >= 2:
        yield M[0][1:]
        if len(M) >= 4 and _is_zero(previous):
            raise ZeroDivisionError("the elimination divides by a leading Pfaffian that is 0")
        M, previous = _eliminate_pair(M, previous), M[0][1]


def pfaffian_by_matchings(entry: Array, indices: list[int]) -> Scalar:
    """Return the Pfaffian on a list of indices, as the sum over perfect matchings (5.25).

    This is the definition, and is far slower than `pfaffian`, which takes the first and last index
    instead of a list.
    """
    total = 0
    for matching in _matchings(indices):
        word = [index for pair in matching for index in pair]
        inversions = sum(a > b for a, b in combinations(word, 2))
        total += sign(inversions) * prod(entry(i, j) for i, j in matching)
    return total


def determinant(entry: Array, first: int, last: int) -> Scalar:
    """Return the determinant of the matrix entry(i, j), first <= i, j <= last.

    FLINT computes it for integers, and Bareiss's elimination for any other integral domain.

    >>> determinant(lambda i, j: i**j, 1, 3)
    12
    """
    first, last = _range(first, last)
    M = _in_one_ring([[entry(i, j) for j in span(first, last)] for i in span(first, last)])
    if M and isinstance(M[0][0], fmpz):
        return fmpz_mat(M).det()
    result, swaps = 1 if M else fmpz(1), 0
    while M:
        position = next((i for i, row in enumerate(M) if not _is_zero(row[0])), None)
        if position is None:
            return M[0][0]
        swaps += position
        top = M.pop(position)
        M = [[(top[0] * row[j] - row[0] * top[j]) / result for j in span(1, len(M))] for row in M]
        result = top[0]
    return sign(swaps) * result


def with_last_column(entry: Array, last: int, column: Callable[[int], Scalar]) -> Array:
    """Return the array that has column(i) at j = last, and entry(i, j) elsewhere.

    Many of the paper's arrays are defined by these two cases.
    """
    return lambda i, j: column(i) if j == last else entry(i, j)


def _skew_rows(entry: Array, first: int, last: int) -> Rows:
    """Return the skew-symmetric matrix that has the array above its diagonal."""
    size = last - first + 1
    M: Rows = [[0] * size for _ in range(size)]
    for i, j in pairs(0, size - 1):
        M[i][j] = entry(first + i, first + j)
    M = _in_one_ring(M)
    for i, j in pairs(0, size - 1):
        M[j][i] = -M[i][j]
    return M


def _range(first: int, last: int) -> tuple[int, int]:
    """Return the ends of a range of indices, which may be empty but no shorter."""
    first, last = as_integer(first, "the first index"), as_integer(last, "the last index")
    if symbol(first, last) is None and last < first - 1:
        raise InputError(f"the indices {first}..{last} run backwards")
    return first, last


def _in_one_ring(M: Rows) -> Rows:
    """Return the matrix with all its entries in one exact ring, so that `/` is exact division."""
    entries = in_one_ring(*chain.from_iterable(M))
    examples = {type(value): value for value in entries}.values()
    for value in examples:
        exact(value)  # refuses floats
    if all(map(is_integer, examples)):
        return [[fmpz(exact(value)) for value in row] for row in M]
    zero = sum(0 * value for value in examples)
    lifted = (value if type(value) is type(zero) else zero + value for value in entries)
    return [list(islice(lifted, len(M))) for _ in M]


def _is_zero(value: Scalar) -> bool:
    """Return whether a value is 0. A sympy expression can be so without looking it."""
    return bool(value == 0 or (hasattr(value, "equals") and value.equals(0)))


def _dot(left: Iterable[Scalar], right: Iterable[Scalar]) -> Scalar:
    return sum(a * b for a, b in zip(left, right, strict=True))


def _eliminate_pair(M: Rows, previous_pivot: Scalar) -> Rows:
    """Return the matrix that is left when the first two indices are eliminated.

    Its entry (i, j) is the Pfaffian on all indices eliminated so far, together with i and j.
    """
    A, B = M[0], M[1]
    rest = [row[2:] for row in M[2:]]
    for i, j in pairs(2, len(M) - 1):
        value = (A[1] * M[i][j] - A[i] * B[j] + A[j] * B[i]) / previous_pivot
        rest[i - 2][j - 2], rest[j - 2][i - 2] = value, -value
    return rest


def _matchings(indices: list[int]) -> Iterator[list[tuple[int, int]]]:
    if not indices:
        yield []
    for partner in indices[1:]:
        for rest in _matchings([index for index in indices[1:] if index != partner]):
            yield [(indices[0], partner), *rest]
