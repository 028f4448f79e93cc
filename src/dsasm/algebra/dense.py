"""All leading Pfaffians of a large array over the finite field, by dense O(n^3) elimination.

It uses no structure of the array, so it is an independent check on the counting kernel.
"""

from collections.abc import Iterable, Iterator
from itertools import islice

from flint import nmod, nmod_mat, nmod_poly

from dsasm.algebra.field import PRIME, element
from dsasm.algebra.notation import Scalar
from dsasm.algebra.pfaffian import leading_pfaffians
from dsasm.algebra.series import Polynomial, Series

_BLOCK = 32  # even, so that no pivot pair straddles two blocks


def coefficient_rows(f: Series, first: int, last: int) -> Iterator[list[nmod]]:
    """For i = first..last, the entries [u^i v^j] f with i < j <= last."""
    numerator, denominator = _by_powers_of_u(f.numerator), _by_powers_of_u(f.denominator)
    inverse = denominator.pop(0).inverse_series_trunc(max(1, last + 1))
    recent: dict[int, nmod_poly] = {}
    for i in range(last + 1):
        # Row i is the series [u^i] f, from the coefficient of u^i in f * denominator.
        row = numerator.get(i, nmod_poly([], PRIME))
        for k, factor in denominator.items():
            if k <= i:
                row -= factor * recent[i - k]
        row = recent[i] = row.mul_low(inverse, last + 1)
        recent.pop(i - max(denominator, default=0), None)
        if i >= first:
            entries = row.right_shift(i + 1).coeffs()
            yield entries + [element(0)] * (last - i - len(entries))


def eliminate(rows: Iterable[list[Scalar]]) -> Iterator[tuple[nmod, nmod | None]]:
    """As `pfaffian.leading_pfaffians`, for the rows of a triangular array.

    The matrix is cut into blocks, so that nearly all the work is FLINT's matrix products.
    `strips[I]` holds the blocks of block row I, from the diagonal rightwards.
    """
    strips = list(_strips(iter(rows)))
    product = element(1)
    while strips:
        corner, *right = strips.pop(0)
        value = element(1)
        for value, neighbour in _within_a_block(corner, right):
            yield product * value, None if neighbour is None else product * neighbour
        product *= value

        if right:  # the Schur complement
            inverse = corner.inv()
            solved = [inverse * block for block in right]
            for I, strip in enumerate(strips):
                left = right[I].transpose()
                strip[:] = [block + left * x for block, x in zip(strip, solved[I:], strict=True)]


def _within_a_block(corner: nmod_mat, right: list[nmod_mat]) -> Iterator[tuple[nmod, nmod | None]]:
    def entry(i: int, j: int) -> nmod:
        return corner[i, j] if j < _BLOCK else right[0][i, 0]

    return leading_pfaffians(entry, 0, _BLOCK if right else corner.nrows() - 1)


def _strips(rows: Iterator[list[Scalar]]) -> Iterator[list[nmod_mat]]:
    while group := list(islice(rows, _BLOCK)):
        padded = [[0] * (k + 1) + row for k, row in enumerate(group)]
        starts = range(0, len(padded[0]), _BLOCK)
        upper, *right = (nmod_mat([row[j : j + _BLOCK] for row in padded], PRIME) for j in starts)
        yield [upper - upper.transpose(), *right]


def _by_powers_of_u(polynomial: Polynomial) -> dict[int, nmod_poly]:
    parts: dict[int, nmod_poly] = {}
    for (i, j), value in polynomial.items():
        parts.setdefault(i, nmod_poly([], PRIME))[j] = element(value)
    return parts
