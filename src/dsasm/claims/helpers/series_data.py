"""The series and arrays of Theorem 6.2, chosen at random, and both sides of its identities."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

from dsasm.algebra.limits import homogeneous_limit
from dsasm.algebra.notation import Scalar, span
from dsasm.algebra.pfaffian import Array
from dsasm.algebra.series import u, v
from dsasm.checking import Limits
from dsasm.claims.helpers.generic import (
    random_antisymmetric_series,
    random_series,
    random_skew_array,
)

Function = Callable[..., Scalar]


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
            """Return the new f."""
            return k(x) * k(y) * self.f(h(x) * x, h(y) * y)

        def g(j: int) -> Function:
            """Return the new g_j."""
            return lambda x: k(x) * self.g[j](h(x) * x)

        return Data(self.m, self.n, f, {j: g(j) for j in self.g}, self.a)

    def value(self, i: int, j: int, x: dict[int, Scalar]) -> Scalar:
        """Return the entry (i, j) of the array on the left of (6.3), at the points x."""
        if j <= self.m:
            return self.f(x[i], x[j])
        return self.g[j](x[i]) if i <= self.m else self.a(i, j)

    def limit(self, direction: list[Scalar], h: Function, k: Function) -> Scalar:
        """Return the left side of (6.2), as the limit along the line x_i = direction[i-1] * x."""
        return homogeneous_limit(self.substituted(h, k).value, 2 * self.n, direction)

    def coefficients(self) -> Array:
        """Return the array of coefficients on the right of (6.3)."""
        f = cache(lambda: self.f(u, v))  # expensive, and not needed for m < 2
        g = {j: function(u) for j, function in self.g.items()}

        def entry(i: int, j: int) -> Scalar:
            """Return the entry (i, j) of that array."""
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
