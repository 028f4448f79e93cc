"""Section 6.2: the quotient Q, in the proof of Theorem 6.2."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from math import prod

from flint import fmpz_mpoly_ctx, nmod_mpoly_ctx

from dsasm.algebra.field import PRIME, element
from dsasm.algebra.notation import Scalar, pairs, span
from dsasm.algebra.pfaffian import pfaffian, pfaffian_by_matchings
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.generic import random_series, random_skew_array
from dsasm.claims.helpers.series_data import Data, Function, one, random_data

Variables = dict[int, Scalar]  # x_1, ..., x_m


def _polynomial_data(limits: Limits) -> Iterator[tuple[Data, Variables]]:
    """Yield data with random polynomials f and g_j, and the indeterminates x_1, ..., x_m."""
    for n in span(1, limits.vertex_order // 2):
        for m in span(2, min(2 * n, 4)):
            c, b = random_skew_array(limits), random_skew_array(limits)

            def f(x: Scalar, y: Scalar) -> Scalar:
                """Return the value of the random polynomial f."""
                return sum(sum(c(i, j) * x**i for i in span(0, m)) * y**j for j in span(0, m))

            def g(j: int) -> Function:
                """Return the random polynomial g_j."""
                return lambda x: sum(b(i, j) * x**i for i in span(0, m))

            data = Data(m, n, f, {j: g(j) for j in span(m + 1, 2 * n)}, random_skew_array(limits))
            yield data, dict(enumerate(nmod_mpoly_ctx.get(("x", m), modulus=PRIME).gens(), 1))


def _N(data: Data, x: Variables) -> Scalar:
    """Return the Pfaffian N(x_1, ..., x_m), as a sum over matchings."""
    entry = cache(lambda i, j: data.value(i, j, x))
    return pfaffian_by_matchings(entry, list(span(1, 2 * data.n)))


def _Q(data: Data, x: Variables) -> Scalar:
    """Return Q, which is N over the Vandermonde product, as a Pfaffian of divided differences.

    This does not use N, so the checks can compare the two.
    """

    def differences(function: Function, last: int) -> Scalar:
        """Return the divided difference of a function at x_1, ..., x_last."""
        values = [function(x[k]) for k in span(1, last)]
        for gap in span(1, last - 1):
            steps = enumerate(pairwise(values), 1)
            values = [(b - a) / (x[k + gap] - x[k]) for k, (a, b) in steps]
        return values[0]

    def entry(i: int, j: int) -> Scalar:
        """Return an entry of the array of divided differences."""
        if j <= data.m:
            return differences(lambda a: differences(lambda b: data.f(a, b), j), i)
        return differences(data.g[j], i) if i <= data.m else data.a(i, j)

    return pfaffian_by_matchings(cache(entry), list(span(1, 2 * data.n)))


def _vandermonde(x: Variables) -> Scalar:
    return prod(x[j] - x[i] for i, j in pairs(1, len(x)))


@claim("coeff")
def quotient_times_product(limits: Limits) -> Cases:
    r"""$Q$ times the Vandermonde product is $N$, and so at $x_1^0\cdots x_m^{m-1}$ too.

    As polynomials, for random polynomials $f$ and $g_j$. The Pfaffian $N$ is computed in full, and
    $Q$ apart from it, as a Pfaffian of divided differences.
    """
    for data, x in _polynomial_data(limits):
        product, N, staircase = _Q(data, x) * _vandermonde(x), _N(data, x), tuple(range(data.m))
        yield Case(n=data.n, m=data.m, left=product[staircase], right=N[staircase])
        yield Case(n=data.n, m=data.m, left=product, right=N)


@claim("coeffLHS")
def left_side(limits: Limits) -> Cases:
    r"""The left side of (6.6) is $Q(0,\ldots,0)$.

    Each step, for random polynomials $f$ and $g_j$, with $Q$ as a Pfaffian of divided differences.
    The last step divides $N$ by the Vandermonde product.
    """
    for data, x in _polynomial_data(limits):
        Q, product = _Q(data, x), _vandermonde(x)
        staircase, zero = tuple(range(data.m)), (0,) * data.m
        left = (Q * product)[staircase]
        for step in (Q[zero] * product[staircase], Q[zero], (_N(data, x) / product)[zero]):
            yield Case(n=data.n, m=data.m, left=left, right=step)


@claim("coeffRHS")
def right_side(limits: Limits) -> Cases:
    """The right side of (6.6) is a Pfaffian of coefficients.

    Each step, for random polynomials $f$ and $g_j$: $N$ as a sum over matchings, the sums with the
    coefficients in $x_i$ and in $u$ and $v$, and the Pfaffian by elimination.
    """
    for data, x in _polynomial_data(limits):
        n, m, indices = data.n, data.m, list(span(1, 2 * data.n))

        def in_x(i: int, j: int) -> Scalar:
            """Return the coefficient of x_i^(i-1) x_j^(j-1) in the entry (i, j) of N's array."""
            powers = tuple(k - 1 if k in (i, j) else 0 for k in x)
            return element(data.value(i, j, x)[powers]) if i <= m else data.a(i, j)

        left, in_u_and_v = element(_N(data, x)[tuple(range(m))]), data.coefficients()
        for step in (
            pfaffian_by_matchings(cache(in_x), indices),
            pfaffian_by_matchings(in_u_and_v, indices),
            pfaffian(in_u_and_v, 1, 2 * n),
        ):
            yield Case(n=n, m=m, left=left, right=step)


@claim("without-the-factor")
def without_the_factor(limits: Limits) -> Cases:
    """The series $k$ leaves the left side of (6.2) as a factor $k(0)^m$.

    For random rational series, with each limit taken along its own random line.
    """
    for data in random_data(limits, limits.vertex_order // 2):
        m, h, k = data.m, random_series(limits), random_series(limits)
        right = k(0) ** m * data.limit(limits.points(m), h, one)
        yield Case(n=data.n, m=m, left=data.limit(limits.points(m), h, k), right=right)


@claim("in-terms-of-the-quotient")
@claim("quotient-at-zero")
def in_terms_of_the_quotient(limits: Limits) -> Cases:
    r"""The left side of (6.2) from $Q$ at the points $h(x_i)\,x_i$, and then at 0.

    For random polynomials $f$, $g_j$ and $h$, and a random rational $k$. The limit along a random
    line, against the constant terms of $Q$ and of the difference quotients.
    """
    for data, x in _polynomial_data(limits):
        m, k, (a, b) = data.m, random_series(limits), limits.points(2)

        def h(point: Scalar) -> Scalar:
            """Return the value of the random linear polynomial h."""
            return a + b * point

        y, zero, Q = {i: h(x[i]) * x[i] for i in x}, (0,) * m, _Q(data, x)
        quotients: Scalar = prod((y[j] - y[i]) / (x[j] - x[i]) for i, j in pairs(1, m))
        left = data.limit(limits.points(m), h, k)
        for step in ((Q.compose(*y.values()) * quotients)[zero], Q[zero] * quotients[zero]):
            yield Case(n=data.n, m=m, left=left, right=k(0) ** m * step)


@claim("difference-quotient-at-zero")
def difference_quotient_at_zero(limits: Limits) -> Cases:
    r"""The difference quotient of $h(x)\,x$ is $h(0)$ at $x_i=x_j=0$.

    By exact division, for a polynomial $h$ whose coefficients are indeterminates.
    """
    for degree in span(0, limits.transfer_order):
        x, y, *c = fmpz_mpoly_ctx.get(("x", "y", *(f"h{k}" for k in span(0, degree)))).gens()

        def h(point: Scalar) -> Scalar:
            """Return the value of the polynomial h with the coefficients c."""
            return sum(c[k] * point**k for k in span(0, degree))

        quotient = (h(y) * y - h(x) * x) / (y - x)
        yield Case(degree=degree, left=quotient.subs({"x": 0, "y": 0}), right=h(0))
