"""The homogeneous limit: a Pfaffian over a Vandermonde product, as all variables tend to zero.

Both the Pfaffian and the product of the x_j - x_i vanish in that limit. Section 6 takes it to pass
from the partition function to the generating function.
"""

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
    """Return the limit of a Pfaffian over prod_{i<j<=m} (x_j - x_i), as x_1, ..., x_m tend to 0.

    The Pfaffian is that of entry(i, j, x) for 1 <= i < j <= size, and m = len(direction). The limit
    is taken along the line x[i] = direction[i-1] * u, by expanding in u, and lies in the finite
    field. Raises `ArithmeticError` if the quotient has a pole at u = 0.

    >>> homogeneous_limit(lambda i, j, x: 3 * (x[j] - x[i]), 2, [element(1), element(5)])
    3
    """
    m = len(direction)
    degree = m * (m - 1) // 2
    x = {i: c * u for i, c in enumerate(direction, 1)}

    def expanded(i: int, j: int) -> nmod_poly:
        """Return an entry as a power series in u, up to the degree of the Vandermonde product."""
        series = entry(i, j, x) + 0 * u
        return nmod_poly([element(series.coefficient(k)) for k in range(degree + 1)], PRIME)

    numerator = pfaffian(expanded, 1, size) + nmod_poly([], PRIME)
    if numerator.truncate(degree) != 0:
        raise ArithmeticError("the Pfaffian is not divisible by the Vandermonde product")
    return numerator[degree] / prod(direction[j] - direction[i] for i, j in pairs(0, m - 1))
