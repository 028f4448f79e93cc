"""The two sides of the conjecture (8.33) at all even orders, each from one elimination.

The conjecture concerns the OSASMs whose first row has its 1 in the third column. It says that

    [t^3] X^O_2n(r, t) = r ((n-2) r^2 + 1) X^O_(2n-2)(r, 1).

In (8.11) at order n, the last column's entry in row i has a pole of order i+1 at t = 0. So only its
last two entries contribute to the coefficient of t^3. Their cofactors are a leading Pfaffian and
its neighbour, as `algebra.pfaffian.leading_pfaffians` gives them.

The argument r may be an integer, an element of `algebra.field`, or the variable of `fmpz_poly`.
"""

from collections.abc import Iterable
from functools import lru_cache

from flint import fmpz_poly, nmod

from dsasm.algebra import dense
from dsasm.algebra.notation import Scalar, odd
from dsasm.algebra.pfaffian import leading_pfaffians
from dsasm.algebra.series import Series, u, v
from dsasm.formulas import kernels

Pfaffians = Iterable[tuple[Scalar, Scalar]]  # each leading one, with its neighbour


def third_coefficients(r: Scalar, largest: int) -> dict[int, Scalar]:
    """Return [t^3] X^O_n(r, t) for each even order n from 4 to `largest`, by (8.11)."""
    t = v
    # The coefficient of u^i here is r (rt)^(i+1) times the last column's entry in row i.
    column = (t - 1 - r**2 * t**2 * u) * (1 + r * t * u)
    column /= (1 - (t - 1) * u) * (1 - (t - 1 + r**2) * t * u)
    if _is_indeterminate(r):
        # The factor (1+u)(1+v) adds each row and column to the next.
        pfaffians: Pfaffians = ((a, a + b) for a, b in _in_r_squared(largest - 1))
    else:
        pfaffians = _leading(kernels.F_osasm(u, v, r), r, largest - 2)
    values = {}
    for n, (leading, neighbour) in zip(range(4, largest + 1, 2), pfaffians, strict=False):
        # X^O_n = r^(n/2) t^2 (a + b t + ...) / (t-1)^(n-1), with n-1 odd.
        a = leading * column.coefficient(n - 2, 0)
        b = leading * column.coefficient(n - 2, 1) - r * neighbour * column.coefficient(n - 3, 0)
        values[n] = -(r ** (n // 2)) * (b + (n - 1) * a)
    return values


def totals(r: Scalar, largest: int) -> dict[int, Scalar]:
    """Return X^O_n(r, 1) for each even order n from 2 to `largest`, by the second form of (8.10).

    >>> totals(1, 6)
    {2: 1, 4: 3, 6: 26}
    """
    if _is_indeterminate(r):
        pfaffians = _in_r_squared(largest - 1)
    else:
        pfaffians = _leading(kernels.F_osasm_reformulated(u, v, r), r, largest - 1)
    return {2 * k: r**k * value for k, (value, _) in enumerate(pfaffians, 1)}


def _leading(f: Series, r: Scalar, last: int) -> Pfaffians:
    """Return the leading Pfaffians of [u^i v^j] f up to the index `last`, with their neighbours."""
    if isinstance(r, nmod):
        return dense.eliminate(dense.coefficient_rows(f, 0, last))
    return leading_pfaffians(f.coefficient, 0, last)


def _is_indeterminate(r: Scalar) -> bool:
    return isinstance(r, fmpz_poly) and r.is_gen()


@lru_cache(maxsize=1)
def _in_r_squared(last: int) -> Pfaffians:
    """Return `_leading` of the second array in (8.10), by an elimination of half the degree in r.

    The entry (i, j) has the parity of i+j-1 in r. So scaling each odd index by r, and dividing
    every entry by r, leaves polynomials in r^2. That keeps a leading Pfaffian, and divides its
    neighbour by r.
    """
    r = fmpz_poly([0, 1])
    f = kernels.F_osasm_reformulated(u, v, r)

    def entry(i: int, j: int) -> fmpz_poly:
        """Return the scaled entry (i, j), as a polynomial in r^2."""
        return fmpz_poly((f.coefficient(i, j) * r ** (odd(i) + odd(j))).coeffs()[1::2])

    return [(a.inflate(2), b and r * b.inflate(2)) for a, b in leading_pfaffians(entry, 0, last)]
