"""The series and arrays of Theorem 6.2, chosen at random, and both sides of its identities."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from math import prod

from flint import nmod_poly

from dsasm.algebra.field import PRIME
from dsasm.algebra.notation import Scalar, span
from dsasm.algebra.pfaffian import Array, pfaffian
from dsasm.algebra.series import u, v
from dsasm.checking import Limits
from dsasm.claims.helpers.generic import (
    random_antisymmetric_series,
    random_series,
    random_skew_array,
)

Function = Callable[..., Scalar]


class _Truncated:
    """A power series in one variable over the finite field, cut off after a given degree."""

    def __init__(self, terms: nmod_poly, degree: int) -> None:
        self.terms, self.degree = terms, degree

    def _with(self, terms: nmod_poly) -> "_Truncated":
        return _Truncated(terms.truncate(self.degree + 1), self.degree)

    def __add__(self, other: Scalar) -> "_Truncated":
        return self._with(self.terms + getattr(other, "terms", other))

    def __sub__(self, other: "_Truncated") -> "_Truncated":
        return self._with(self.terms - other.terms)

    def __mul__(self, other: Scalar) -> "_Truncated":
        return self._with(self.terms * getattr(other, "terms", other))

    def __truediv__(self, other: "_Truncated") -> "_Truncated":
        return self._with(self.terms * other.terms.inverse_series_trunc(self.degree + 1))

    def __pow__(self, exponent: int) -> "_Truncated":
        return self._with(self.terms**exponent)

    __radd__, __rmul__ = __add__, __mul__


@dataclass(frozen=True)
class Data:
    """One choice of the m, n, f, g_j and a_ij of Theorem 6.2."""

    m: int
    n: int
    f: Function
    g: dict[int, Function]
    a: Array

    def substituted(self, h: Function, k: Function) -> "Data":
        """Return the data whose series are k(x) k(y) f(h(x) x, h(y) y) and k(x) g_j(h(x) x)."""

        def f(x: Scalar, y: Scalar) -> Scalar:
            return k(x) * k(y) * self.f(h(x) * x, h(y) * y)

        def g(j: int) -> Function:
            return lambda x: k(x) * self.g[j](h(x) * x)

        return Data(self.m, self.n, f, {j: g(j) for j in self.g}, self.a)

    def value(self, i: int, j: int, x: dict[int, Scalar]) -> Scalar:
        """Return the entry (i, j) of the array on the left of (6.3), at the points x."""
        if j <= self.m:
            return self.f(x[i], x[j])
        return self.g[j](x[i]) if i <= self.m else self.a(i, j)

    def limit(self, direction: list[Scalar], h: Function, k: Function) -> Scalar:
        """Return the left side of (6.2), as the limit along the line x_i = direction[i-1] * x.

        This is `algebra.limits.homogeneous_limit` of the substituted data. Truncated series make it
        several times faster.
        """
        degree = self.m * (self.m - 1) // 2
        x = {i: _Truncated(nmod_poly([0, c], PRIME), degree) for i, c in enumerate(direction, 1)}
        y, factor = {i: h(x[i]) * x[i] for i in x}, {i: k(x[i]) for i in x}
        zero = _Truncated(nmod_poly([], PRIME), degree)

        def entry(i: int, j: int) -> nmod_poly:
            """Return the entry (i, j) of the Pfaffian, as a truncated series in x."""
            return (zero + factor.get(i, 1) * factor.get(j, 1) * self.value(i, j, y)).terms

        numerator = pfaffian(entry, 1, 2 * self.n)
        if numerator.truncate(degree) != 0:
            raise ArithmeticError("the Pfaffian is not divisible by the Vandermonde product")
        return numerator[degree] / prod(b - a for a, b in combinations(direction, 2))

    def coefficients(self) -> Array:
        """Return the array of coefficients on the right of (6.3)."""
        f = cache(lambda: self.f(u, v))  # expensive, and not needed for m < 2
        g = {j: function(u) for j, function in self.g.items()}

        def entry(i: int, j: int) -> Scalar:
            if j <= self.m:
                return f().coefficient(i - 1, j - 1)
            return g[j].coefficient(i - 1) if i <= self.m else self.a(i, j)

        return entry


def random_data(limits: Limits, largest: int) -> Iterator[Data]:
    """Yield data with random rational series, for each n up to `largest` and each m up to 2n."""
    for n in span(1, largest):
        for m in span(0, 2 * n):
            g = {j: random_series(limits) for j in span(m + 1, 2 * n)}
            yield Data(m, n, random_antisymmetric_series(limits), g, random_skew_array(limits))


def one(x: Scalar) -> int:
    """Return 1, as the series h or k that changes nothing."""
    return 1
