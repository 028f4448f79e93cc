"""Sections 6.6 and 6.8: the steps that lead to the Pfaffians for X_n(r, s, t)."""

from collections.abc import Iterator
from itertools import combinations
from math import prod

from flint import fmpq

from dsasm.algebra import polynomials
from dsasm.algebra.limits import homogeneous_limit
from dsasm.algebra.notation import Scalar, delta, odd, sigma, span
from dsasm.algebra.pfaffian import pfaffian, with_last_column
from dsasm.algebra.series import Series, u, v
from dsasm.checking.cases import Case
from dsasm.checking.harness import claim
from dsasm.checking.limits import Limits
from dsasm.formulas.divided_difference import f_coefficient
from dsasm.formulas.kernels import F, G
from dsasm.objects.transfer import X
from dsasm.objects.weights import specialized


def _one_parameter(limits: Limits) -> Iterator[tuple[int, Scalar, Scalar, Scalar, Scalar]]:
    """(n, q, s, z, the specialized partition function at (z, 1, ..., 1))."""
    for n in limits.repeated(span(2, limits.vertex_order)):
        q, s, z = limits.points(3)
        yield n, q, s, z, specialized(q, s).Z(z, *[q**0] * (n - 1))


def _factor(n: int, q: Scalar, s: Scalar, z: Scalar) -> Scalar:
    """The prefactor on lines 2050 and 2057."""
    factor = (
        s ** odd(n) * sigma(q**2) ** ((n - 1) * (n - 2) // 2) / sigma(q**4) ** (n * (n - 1) // 2)
    )
    return factor * (sigma(q**2 * z) * sigma(q**2 / z) / sigma(z)) ** (n - 1)


def _point(q: Scalar, z: Scalar) -> Scalar:
    return (z**2 - 1) / (q**2 * (z**2 - 1) + sigma(q**2))


def _pfaffian_at(n: int, r: Scalar, s: Scalar, point: Scalar) -> Scalar:
    """The Pfaffian of F whose last column is [u^i] F(u, point)."""
    array = with_last_column(F(u, v, r, s).coefficient, n - 1, F(u, point, r, s).coefficient)
    return pfaffian(array, odd(n), n - 1)


@claim("one-variable-apart")
def one_variable_apart(limits: Limits) -> Iterator[Case]:
    """(6.12) with one variable set apart.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(2, limits.vertex_order)):
        q, s, z, *x = limits.points(n + 2)
        factor = s ** odd(n) / sigma(q**4) ** (n * (n - 1) // 2) * (prod(x) * z) ** (n - 1)
        for a, b in [*combinations(x, 2), *((a, z) for a in x)]:
            factor *= sigma(q**2 * a * b) * sigma(q**2 / a / b) / (b**2 - a**2)

        def entry(i: int, j: int) -> Scalar:
            return 1 if j == n + 1 else G(x[i - 1] ** 2, z**2 if j == n else x[j - 1] ** 2, q, s)

        yield Case(
            n=n, left=specialized(q, s).Z(z, *x), right=factor * pfaffian(entry, 1, n + odd(n))
        )


@claim("as-a-limit")
def as_a_limit(limits: Limits) -> Iterator[Case]:
    r"""The partition function at $(z,1,\ldots,1)$ as a limit.

    The limit along a random line, by series, against the sum over configurations.
    """
    for n, q, s, z, Z in _one_parameter(limits):

        def entry(i: int, j: int, x: dict[int, Series]) -> Scalar:
            return 1 if j == n + 1 else G(x[i] + 1, z**2 if j == n else x[j] + 1, q, s)

        factor = _factor(n, q, s, z) * sigma(q**2) ** ((n - 1) * (n - 2) // 2)
        yield Case(
            n=n, left=Z, right=factor * homogeneous_limit(entry, n + odd(n), limits.points(n - 1))
        )


@claim("in-coefficients")
def in_coefficients(limits: Limits) -> Iterator[Case]:
    """The same as a Pfaffian of coefficients.

    Against the sum over configurations.
    """
    for n, q, s, z, Z in _one_parameter(limits):
        r = q**2 + q**-2
        f, column = F(u, v, r, s), F(u, _point(q, z), r, s)

        def entry(i: int, j: int) -> Scalar:
            if j == n + 1:
                return delta(i, 1) + delta(i, n)
            return column.coefficient(i - 1) if j == n else f.coefficient(i - 1, j - 1)

        yield Case(n=n, left=Z, right=_factor(n, q, s, z) * pfaffian(entry, 1, n + odd(n)))


@claim("expanded")
def expanded(limits: Limits) -> Iterator[Case]:
    """The same, expanded along the last column.

    Against the sum over configurations.
    """
    for n, q, s, z, Z in _one_parameter(limits):
        r = q**2 + q**-2
        bracket = _pfaffian_at(n, r, s, _point(q, z)) + odd(n) * X(n - 1, r, s, 1)
        yield Case(n=n, left=Z, right=_factor(n, q, s, z) * bracket)


@claim("combined-with-the-lemma")
def combined_with_the_lemma(limits: Limits) -> Iterator[Case]:
    """The identity for $X_n$ in terms of $q$ and $z$.

    Against the transfer matrix.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        q, s, z = limits.points(3)
        r, plus, minus = q**2 + q**-2, sigma(q**2 * z), sigma(q**2 / z)
        first = (q + 1 / q) * sigma(q * z) * minus / (sigma(z) * plus) * X(n, r, s, plus / minus)
        left = (sigma(z) / plus) ** n * (first - s * X(n - 1, r, s, 1))
        right = s ** odd(n) * _pfaffian_at(n, r, s, _point(q, z)) + odd(n) * s * X(n - 1, r, s, 1)
        yield Case(n=n, left=left, right=right)


@claim("change-of-parameters")
def change_of_parameters(limits: Limits) -> Iterator[Case]:
    """The passage from $(q,z)$ to $(r,t)$.

    As rational functions.
    """
    for _ in range(limits.samples):
        q, z = limits.points(2)
        plus, minus = sigma(q**2 * z), sigma(q**2 / z)
        r, t = q**2 + q**-2, plus / minus
        yield Case(left=sigma(z) / plus, right=_point(q, z))
        yield Case(left=_point(q, z), right=(t - 1) / (r * t))
        left = (q + 1 / q) * sigma(q * z) * minus / (sigma(z) * plus)
        yield Case(left=left, right=(t - 1 + r * t) / (t * (t - 1)))


@claim("in-terms-of-v")
def in_terms_of_v(limits: Limits) -> Iterator[Case]:
    """(4.5) at $t=1/(1-rv)$.

    Against the transfer matrix.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        r, s, x = limits.points(3)
        first = s * (x + odd(n) / x ** (n - 1)) * X(n - 1, r, s, 1)
        second = s ** odd(n) / x ** (n - 1) * _pfaffian_at(n, r, s, x)
        yield Case(
            n=n, left=(1 + x) * (1 - r * x) * X(n, r, s, 1 / (1 - r * x)), right=first + second
        )


def _leading_pfaffian(limits: Limits, orders_down: int) -> Iterator[Case]:
    r, s = polynomials.r, polynomials.s
    for n in span(3, limits.transfer_order, 2):
        left = pfaffian(F(u, v, r, s).coefficient, 0, n - 2)
        yield Case(n=n, left=left, right=X(n - orders_down, r, s, 1))


@claim("leading-pfaffian")
def leading_pfaffian(limits: Limits) -> Iterator[Case]:
    r"""For odd $n$, the Pfaffian on $0,\ldots,n-2$ is a generating function.

    As polynomials, against the transfer matrix.
    """
    return _leading_pfaffian(limits, orders_down=0)


@leading_pfaffian.corrected(
    printed=r"$\mathrm{Pf}_{0\le i<j\le n-2}(a_{ij})=X_n(r,s,1)$ for odd $n$.",
    correction="The right side should be $X_{n-1}(r,s,1)$.",
)
def leading_pfaffian_corrected(limits: Limits) -> Iterator[Case]:
    return _leading_pfaffian(limits, orders_down=1)


def _tail(n: int, i: int, r: Scalar, s: Scalar, x: Scalar) -> Scalar:
    """The sum of a_(i,k+n-1) x^k over all k, by summing the row as a rational function.

    (6.25) says that the row times (1-rx)^(i+1) is a polynomial of degree at most 2i+2.
    """
    f = F(u, v, r, s)
    row = sum(f.coefficient(i, k + n - 1) * u**k for k in span(0, 2 * i + 2))
    numerator = row * (1 - r * u) ** (i + 1)
    return sum(numerator.coefficient(k) * x**k for k in span(0, 2 * i + 2)) / (1 - r * x) ** (i + 1)


@claim("tail-of-a-row")
def tail_of_a_row(limits: Limits) -> Iterator[Case]:
    """The tail of a row of coefficients is given by the divided difference.

    The series is summed in closed form. The printed form is tried at $r=s=2$, $u=3$, $v=5$.
    """
    r, s, y, x = map(fmpq, (2, 2, 3, 5))
    for n in span(2, limits.transfer_order):
        head = sum(F(y, u, r, s).coefficient(k) * x**k for k in range(n - 1))
        right = (F(y, x, r, s) - head) / x ** (n - 1)
        yield Case(
            n=n, i=0, point="(r, s, u, v) = (2, 2, 3, 5)", left=_tail(n, 0, r, s, x), right=right
        )


@tail_of_a_row.corrected(
    printed=r"$\sum_k a_{i,k+n-1}\,v^k=f_{n-1}(u,v)$. The left side depends on $i$ and not on $u$.",
    correction=r"The right side should be $[u^i]\,f_{n-1}(u,v)$, as on line 2126.",
)
def tail_of_a_row_corrected(limits: Limits) -> Iterator[Case]:
    for n in span(2, limits.transfer_order):
        r, s, x = limits.points(3)
        for i in range(n - 1):
            yield Case(n=n, i=i, left=_tail(n, i, r, s, x), right=f_coefficient(n - 1, x, r, s)(i))


@claim("divided-difference-in-terms-of-v")
def divided_difference_in_terms_of_v(limits: Limits) -> Iterator[Case]:
    """(4.15) at $t=1/(1-rv)$.

    Against the transfer matrix.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        r, s, x = limits.points(3)
        array = with_last_column(F(u, v, r, s).coefficient, n - 1, f_coefficient(n - 1, x, r, s))
        right = s * x * X(n - 1, r, s, 1) + s ** odd(n) * pfaffian(array, odd(n), n - 1)
        yield Case(n=n, left=(1 + x) * (1 - r * x) * X(n, r, s, 1 / (1 - r * x)), right=right)
