"""Section 6.2: the homogeneous limit of a Pfaffian of arbitrary power series."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from math import prod

from flint import nmod_mpoly_ctx

from dsasm.algebra.field import PRIME
from dsasm.algebra.limits import homogeneous_limit
from dsasm.algebra.notation import Scalar, delta, pairs, span
from dsasm.algebra.pfaffian import Array, pfaffian, pfaffian_by_matchings
from dsasm.algebra.series import u, v
from dsasm.checking.cases import Case
from dsasm.checking.harness import claim
from dsasm.checking.limits import Limits
from dsasm.claims.generic import random_antisymmetric_series, random_series, random_skew_array

Function = Callable[..., Scalar]


@dataclass(frozen=True)
class _Data:
    """The m, n, f, g_j and a_ij of Theorem 6.2."""

    m: int
    n: int
    f: Function
    g: dict[int, Function]
    a: Array

    def substituted(self, h: Function, k: Function) -> "_Data":
        """With k(x) k(y) f(h(x) x, h(y) y) and k(x) g_j(h(x) x)."""

        def f(x: Scalar, y: Scalar) -> Scalar:
            return k(x) * k(y) * self.f(h(x) * x, h(y) * y)

        def g(j: int) -> Function:
            return lambda x: k(x) * self.g[j](h(x) * x)

        return _Data(self.m, self.n, f, {j: g(j) for j in self.g}, self.a)

    def value(self, i: int, j: int, x: dict[int, Scalar]) -> Scalar:
        """The array on the left of (6.3)."""
        if j <= self.m:
            return self.f(x[i], x[j])
        return self.g[j](x[i]) if i <= self.m else self.a(i, j)

    def coefficients(self) -> Array:
        """The array on the right of (6.3)."""
        f, g = self.f(u, v), {j: function(u) for j, function in self.g.items()}

        def entry(i: int, j: int) -> Scalar:
            if j <= self.m:
                return f.coefficient(i - 1, j - 1)
            return g[j].coefficient(i - 1) if i <= self.m else self.a(i, j)

        return entry


def _random_data(limits: Limits) -> Iterator[_Data]:
    for n in span(1, limits.vertex_order // 2):
        for m in span(0, 2 * n):
            g = {j: random_series(limits) for j in span(m + 1, 2 * n)}
            yield _Data(m, n, random_antisymmetric_series(limits), g, random_skew_array(limits))


@claim("Pfaffianidtheorem")
@claim("HomogPf")
def homogeneous_limit_in_general(limits: Limits) -> Iterator[Case]:
    """The limit of a Pfaffian over a Vandermonde product is a Pfaffian of coefficients.

    For random rational series, with the limit taken along a random line.
    """
    for data in _random_data(limits):
        m, n, h, k = data.m, data.n, random_series(limits), random_series(limits)
        left = homogeneous_limit(data.substituted(h, k).value, 2 * n, limits.points(m))
        right = k(0) ** m * h(0) ** (m * (m - 1) // 2) * pfaffian(data.coefficients(), 1, 2 * n)
        yield Case(n=n, m=m, left=left, right=right)


@claim("HomogPf1")
def homogeneous_limit_without_substitution(limits: Limits) -> Iterator[Case]:
    """The case $h=k=1$ of the limit (6.2).

    For random rational series, with the limit taken along a random line.
    """
    for data in _random_data(limits):
        left = homogeneous_limit(data.value, 2 * data.n, limits.points(data.m))
        yield Case(
            n=data.n, m=data.m, left=left, right=pfaffian(data.coefficients(), 1, 2 * data.n)
        )


def _polynomial_data(limits: Limits) -> Iterator[tuple[_Data, dict[int, Scalar]]]:
    """Random polynomials f and g_j, and the indeterminates x_1, ..., x_m."""
    for n in span(1, limits.vertex_order // 2):
        for m in span(2, min(2 * n, 4)):
            c, b = random_skew_array(limits), random_skew_array(limits)

            def f(x: Scalar, y: Scalar) -> Scalar:
                return sum(sum(c(i, j) * x**i for i in span(0, m)) * y**j for j in span(0, m))

            def g(j: int) -> Function:
                return lambda x: sum(b(i, j) * x**i for i in span(0, m))

            data = _Data(m, n, f, {j: g(j) for j in span(m + 1, 2 * n)}, random_skew_array(limits))
            yield data, dict(enumerate(nmod_mpoly_ctx.get(("x", m), modulus=PRIME).gens(), 1))


def _N(data: _Data, x: dict[int, Scalar]) -> Scalar:
    entry = cache(lambda i, j: data.value(i, j, x))
    return pfaffian_by_matchings(entry, list(span(1, 2 * data.n)))


def _Q(data: _Data, x: dict[int, Scalar]) -> Scalar:
    """N over the Vandermonde product, without N: the Pfaffian of the divided differences."""

    def differences(function: Function, last: int) -> Scalar:
        values = [function(x[k]) for k in span(1, last)]
        for gap in span(1, last - 1):
            steps = enumerate(pairwise(values), 1)
            values = [(b - a) / (x[k + gap] - x[k]) for k, (a, b) in steps]
        return values[0]

    def entry(i: int, j: int) -> Scalar:
        if j <= data.m:
            return differences(lambda a: differences(lambda b: data.f(a, b), j), i)
        return differences(data.g[j], i) if i <= data.m else data.a(i, j)

    return pfaffian_by_matchings(cache(entry), list(span(1, 2 * data.n)))


@claim("coeff")
@claim("coeffLHS")
@claim("coeffRHS")
def staircase_coefficient(limits: Limits) -> Iterator[Case]:
    r"""The coefficient of $x_1^0\cdots x_m^{m-1}$ in $N$ is $Q(0,\ldots,0)$, and is a Pfaffian.

    For random polynomials $f$ and $g_j$. The Pfaffian $N$ is computed in full, and its quotient
    $Q$ by the Vandermonde product apart from it, as a Pfaffian of divided differences.
    """
    for data, x in _polynomial_data(limits):
        n, m, N, Q = data.n, data.m, _N(data, x), _Q(data, x)
        product, staircase = Q * prod(x[j] - x[i] for i, j in pairs(1, m)), tuple(range(m))
        yield Case(n=n, m=m, left=product[staircase], right=N[staircase])
        yield Case(n=n, m=m, left=product[staircase], right=Q[(0,) * m])
        yield Case(n=n, m=m, left=N[staircase], right=pfaffian(data.coefficients(), 1, 2 * n))


@claim("Pfaffianidcoroll")
@claim("HomogPf2")
def removing_a_substitution(limits: Limits) -> Iterator[Case]:
    """Removing $h$ and $k$ from a Pfaffian of coefficients gives a prefactor.

    For random rational series.
    """
    for data in _random_data(limits):
        m, n, h, k = data.m, data.n, random_series(limits), random_series(limits)
        left = pfaffian(data.substituted(h, k).coefficients(), 1, 2 * n)
        right = k(0) ** m * h(0) ** (m * (m - 1) // 2) * pfaffian(data.coefficients(), 1, 2 * n)
        yield Case(n=n, m=m, left=left, right=right)


@claim("substitution-as-congruence")
def substitution_as_congruence(limits: Limits) -> Iterator[Case]:
    """The arrays of (6.9) are related by $A=Y^tBY$, with $Y$ upper triangular.

    Entry by entry, for random rational series.
    """
    for data in _random_data(limits):
        m, n, h, k = data.m, data.n, random_series(limits), random_series(limits)
        A, upper = data.substituted(h, k).coefficients(), data.coefficients()
        rows = {i: k(u) * h(u) ** (i - 1) for i in span(1, m)}

        def B(i: int, j: int) -> Scalar:
            return 0 if i == j else upper(i, j) if i < j else -upper(j, i)

        def Y(i: int, j: int) -> Scalar:
            return rows[i].coefficient(j - i) if i <= j <= m else delta(i, j)

        for i, j in pairs(1, 2 * n):
            right = sum(Y(a, i) * B(a, b) * Y(b, j) for a in span(1, i) for b in span(1, j))
            yield Case(n=n, m=m, left=A(i, j), right=right)
