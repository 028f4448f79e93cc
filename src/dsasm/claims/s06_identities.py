"""Section 6: the identities that hold for arbitrary arrays and power series."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import prod

from flint import nmod_mpoly_ctx

from dsasm.algebra.field import PRIME
from dsasm.algebra.limits import homogeneous_limit
from dsasm.algebra.notation import Scalar, delta, even, odd, pairs, sign, span
from dsasm.algebra.pfaffian import Array, pfaffian, pfaffian_by_matchings, with_last_column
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
    """The case $h=k=1$.

    For random rational series, with the limit taken along a random line.
    """
    for data in _random_data(limits):
        left = homogeneous_limit(data.value, 2 * data.n, limits.points(data.m))
        yield Case(
            n=data.n, m=data.m, left=left, right=pfaffian(data.coefficients(), 1, 2 * data.n)
        )


@claim("coeff")
@claim("coeffLHS")
@claim("coeffRHS")
def staircase_coefficient(limits: Limits) -> Iterator[Case]:
    r"""The coefficient of $x_1^0\cdots x_m^{m-1}$ in $N$ is $Q(0,\ldots,0)$, and is a Pfaffian.

    For random polynomials $f$ and $g_j$, with $N$ and $Q$ computed in full.
    """
    sizes = [(n, m) for n in span(1, limits.vertex_order // 2) for m in span(2, min(2 * n, 4))]
    for n, m in sizes:
        c, b = random_skew_array(limits), random_skew_array(limits)

        def f(x: Scalar, y: Scalar) -> Scalar:
            return sum(c(i, j) * x**i * y**j for i in span(0, m) for j in span(0, m))

        def g(j: int) -> Function:
            return lambda x: sum(b(i, j) * x**i for i in span(0, m))

        data = _Data(m, n, f, {j: g(j) for j in span(m + 1, 2 * n)}, random_skew_array(limits))
        x = dict(enumerate(nmod_mpoly_ctx.get(("x", m), modulus=PRIME).gens(), 1))
        N = pfaffian_by_matchings(lambda i, j: data.value(i, j, x), list(span(1, 2 * n)))
        vandermonde = prod(x[j] - x[i] for i, j in pairs(1, m))
        Q, staircase = N / vandermonde, tuple(range(m))
        yield Case(n=n, m=m, left=(Q * vandermonde)[staircase], right=N[staircase])
        yield Case(n=n, m=m, left=(Q * vandermonde)[staircase], right=Q[(0,) * m])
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
    """The arrays of (6.9) are related by $A=Y^tBY$, which are the sums of lines 1872 and 1876.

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


@claim("PfFirstRowToLastCol")
def first_row_to_last_column(limits: Limits) -> Iterator[Case]:
    """For odd $n$, the first row of a Pfaffian may become its last column.

    For random arrays.
    """
    for n in limits.repeated(span(1, limits.transfer_order, 2)):
        a = random_skew_array(limits)
        moved = with_last_column(a, n + 1, lambda i: a(0, i))
        yield Case(n=n, left=pfaffian(a, 0, n), right=pfaffian(moved, 1, n + 1))


@claim("Pfaffianshift")
def dividing_by_one_plus_u(limits: Limits) -> Iterator[Case]:
    """Dividing the series by $(1+u)(1+v)$ adds a column of signs.

    For random rational series.
    """
    for n in limits.repeated(span(1, limits.transfer_order)):
        f = random_antisymmetric_series(limits)(u, v)
        array = with_last_column((f / ((1 + u) * (1 + v))).coefficient, n, sign)
        yield Case(
            n=n, left=pfaffian(f.coefficient, odd(n), n - 1), right=pfaffian(array, 0, n - even(n))
        )


@claim(
    "PfDivId",
    note=r"No range of $n$ is stated. It is read for $n\ge2$, where there is a last column, and "
    "where the proof of (4.15) uses it.",
)
def shifting_the_last_column(limits: Limits) -> Iterator[Case]:
    """The first $n-1$ terms of a series in the last column of a Pfaffian can be taken out.

    For random arrays.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        a, (x,) = random_skew_array(limits), limits.points("v")
        last = 2 * n  # the a_ik vanish beyond it

        def shifted(by: int) -> Scalar:
            def column(i: int) -> Scalar:
                return sum(a(i, k + by) * x**k for k in span(0, last - by))

            return pfaffian(with_last_column(a, n - 1, column), odd(n), n - 1)

        first = -pfaffian(a, 0, n - 2) if odd(n) else 0
        yield Case(n=n, left=shifted(0), right=first + x ** (n - 1) * shifted(n - 1))


@claim("after-column-operations")
def after_column_operations(limits: Limits) -> Iterator[Case]:
    """The left side of (6.31) after the column operations.

    For random arrays.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        a, (x,) = random_skew_array(limits), limits.points(1)

        def series(i: int, start: int) -> Scalar:
            return sum(a(i, k) * x**k for k in span(start, 2 * n))

        before = with_last_column(a, n - 1, lambda i: series(i, 0))
        after = with_last_column(a, n - 1, lambda i: odd(n) * a(i, 0) + series(i, n - 1))
        yield Case(n=n, left=pfaffian(before, odd(n), n - 1), right=pfaffian(after, odd(n), n - 1))
