"""The limit of a Pfaffian over a Vandermonde product as all its variables tend to zero."""

from collections.abc import Callable
from math import prod

from flint import nmod, nmod_poly

from dsasm.algebra.field import PRIME, element
from dsasm.algebra.notation import Scalar, pairs
from dsasm.algebra.pfaffian import pfaffian
from dsasm.algebra.series import Series, u


def homogeneous_limit(
    entry: Callable[[int, int, dict[int, Series]], Scalar], size: int, direction: list[nmod]
) -> nmod:
    """Pf_{1<=i<j<=size} entry(i, j, x) / prod_{i<j<=m} (x_j - x_i) as x_1, ..., x_m -> 0.

    The limit is taken along x_i = direction[i-1] * u, by expanding in u. It is an error if the
    quotient has a pole there.
    """
    m = len(direction)
    degree = m * (m - 1) // 2
    x = {i: c * u for i, c in enumerate(direction, 1)}

    def expanded(i: int, j: int) -> nmod_poly:
        series = entry(i, j, x) + 0 * u
        return nmod_poly([element(series.coefficient(k)) for k in range(degree + 1)], PRIME)

    numerator = pfaffian(expanded, 1, size) + nmod_poly([], PRIME)
    if numerator.truncate(degree) != 0:
        raise ArithmeticError("the Pfaffian is not divisible by the Vandermonde product")
    return numerator[degree] / prod(direction[j] - direction[i] for i, j in pairs(0, m - 1))
