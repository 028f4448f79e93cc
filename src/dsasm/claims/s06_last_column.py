"""Sections 6.6 and 6.8: the steps that lead to the Pfaffians for X_n(r, s, t)."""

from collections.abc import Callable, Iterator
from itertools import combinations, pairwise
from math import prod

from dsasm.algebra import polynomials
from dsasm.algebra.limits import homogeneous_limit
from dsasm.algebra.notation import Scalar, delta, odd, sigma, span
from dsasm.algebra.pfaffian import pfaffian, with_last_column
from dsasm.algebra.series import Series, u, v
from dsasm.checking import IDENTITY, PFAFFIANS, Case, Cases, Limits, Misprint, claim, proved
from dsasm.claims.helpers.relations import Specialized
from dsasm.claims.helpers.transfer import X
from dsasm.formulas.divided_difference import f_coefficient
from dsasm.formulas.kernels import F, G
from dsasm.objects.weights import specialized


def _one_parameter(limits: Limits) -> Iterator[tuple[int, Scalar, Scalar, Scalar, Scalar]]:
    """Yield (n, q, s, z, the specialized partition function at (z, 1, ..., 1)) at random points."""
    for n in limits.repeated(limits.sizes(2, limits.vertex_order)):
        q, s, z = limits.points("q s z")
        yield n, q, s, z, Specialized(q, s, z).Z(n, z)


def _factor(n: int, q: Scalar, s: Scalar, z: Scalar) -> Scalar:
    """Return the prefactor of the Pfaffians of coefficients."""
    factor = (
        s ** odd(n) * sigma(q**2) ** ((n - 1) * (n - 2) // 2) / sigma(q**4) ** (n * (n - 1) // 2)
    )
    return factor * (sigma(q**2 * z) * sigma(q**2 / z) / sigma(z)) ** (n - 1)


def _point(q: Scalar, z: Scalar) -> Scalar:
    """Return the value of v in the last column, which is (t - 1)/(rt) in terms of q and z."""
    return (z**2 - 1) / (q**2 * (z**2 - 1) + sigma(q**2))


def _pfaffian_at(n: int, r: Scalar, s: Scalar, point: Scalar) -> Scalar:
    """Return the Pfaffian of the coefficients of F, with the last column [u^i] F(u, point)."""
    array = with_last_column(F(u, v, r, s).coefficient, n - 1, F(u, point, r, s).coefficient)
    return pfaffian(array, odd(n), n - 1)


@claim("one-variable-apart")
def one_variable_apart(limits: Limits) -> Cases:
    """The Pfaffian (6.12) for the specialized partition function, with one variable set apart.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(2, limits.vertex_order)):
        q, s, z, *x = limits.points("q s z", x=n - 1)
        factor = s ** odd(n) / sigma(q**4) ** (n * (n - 1) // 2) * (prod(x) * z) ** (n - 1)
        for a, b in [*combinations(x, 2), *((a, z) for a in x)]:
            factor *= sigma(q**2 * a * b) * sigma(q**2 / a / b) / (b**2 - a**2)

        def entry(i: int, j: int) -> Scalar:
            """Return an entry of the array in (6.12)."""
            return 1 if j == n + 1 else G(x[i - 1] ** 2, z**2 if j == n else x[j - 1] ** 2, q, s)

        yield Case(
            n=n, left=specialized(q, s).Z(z, *x), right=factor * pfaffian(entry, 1, n + odd(n))
        )


@claim("as-a-limit")
def as_a_limit(limits: Limits) -> Cases:
    r"""The specialized partition function at $(z,1,\ldots,1)$ as the limit of a Pfaffian.

    The limit along a random line, by series, against the sum over configurations.
    """
    for n, q, s, z, Z in _one_parameter(limits):

        def entry(i: int, j: int, x: dict[int, Series]) -> Scalar:
            """Return an entry of the array at the points x, before the limit."""
            return 1 if j == n + 1 else G(x[i] + 1, z**2 if j == n else x[j] + 1, q, s)

        factor = _factor(n, q, s, z) * sigma(q**2) ** ((n - 1) * (n - 2) // 2)
        yield Case(
            n=n, left=Z, right=factor * homogeneous_limit(entry, n + odd(n), limits.points(n - 1))
        )


@claim("in-coefficients")
def in_coefficients(limits: Limits) -> Cases:
    r"""The specialized partition function at $(z,1,\ldots,1)$ as a Pfaffian of coefficients.

    Against the sum over configurations.
    """
    for n, q, s, z, Z in _one_parameter(limits):
        r = q**2 + q**-2
        f, column = F(u, v, r, s), F(u, _point(q, z), r, s)

        def entry(i: int, j: int) -> Scalar:
            """Return an entry of the array of coefficients."""
            if j == n + 1:
                return delta(i, 1) + delta(i, n)
            return column.coefficient(i - 1) if j == n else f.coefficient(i - 1, j - 1)

        yield Case(n=n, left=Z, right=_factor(n, q, s, z) * pfaffian(entry, 1, n + odd(n)))


@claim("expanded")
@proved(PFAFFIANS)
def expanded(limits: Limits) -> Cases:
    r"""The specialized partition function at $(z,1,\ldots,1)$ as a Pfaffian plus $X_{n-1}(r,s,1)$.

    Against the sum over configurations.
    """
    for n, q, s, z, Z in _one_parameter(limits):
        r = q**2 + q**-2
        bracket = _pfaffian_at(n, r, s, _point(q, z)) + odd(n) * X(n - 1, r, s, 1)
        yield Case(n=n, left=Z, right=_factor(n, q, s, z) * bracket)


@claim("combined-with-the-lemma")
@proved(PFAFFIANS)
def combined_with_the_lemma(limits: Limits) -> Cases:
    """The identity (4.5) for $X_n$, with $r$ and $t$ in terms of $q$ and $z$.

    Against the transfer matrix.
    """
    for n in limits.repeated(limits.sizes(2, limits.transfer_order)):
        q, s, z = limits.points("q s z")
        r, plus, minus = q**2 + q**-2, sigma(q**2 * z), sigma(q**2 / z)
        X_n = Specialized(q, s, z).X(n, plus / minus)
        first = (q + 1 / q) * sigma(q * z) * minus / (sigma(z) * plus) * X_n
        left = (sigma(z) / plus) ** n * (first - s * X(n - 1, r, s, 1))
        right = s ** odd(n) * _pfaffian_at(n, r, s, _point(q, z)) + odd(n) * s * X(n - 1, r, s, 1)
        yield Case(n=n, left=left, right=right)


@claim("change-of-parameters")
@proved(IDENTITY)
def change_of_parameters(limits: Limits) -> Cases:
    """The passage from the parameters $(q,z)$ to $(r,t)$, in the proof of (4.5).

    As rational functions.
    """
    for _ in range(limits.samples):
        q, z = limits.points("q z")
        plus, minus = sigma(q**2 * z), sigma(q**2 / z)
        r, t = q**2 + q**-2, plus / minus
        yield Case(left=sigma(z) / plus, right=_point(q, z))
        yield Case(left=_point(q, z), right=(t - 1) / (r * t))
        left = (q + 1 / q) * sigma(q * z) * minus / (sigma(z) * plus)
        yield Case(left=left, right=(t - 1 + r * t) / (t * (t - 1)))


@claim("in-terms-of-v")
@proved(PFAFFIANS)
def in_terms_of_v(limits: Limits) -> Cases:
    """The identity (4.5) for $X_n$ at $t=1/(1-rv)$.

    Against the transfer matrix.
    """
    for n in limits.repeated(limits.sizes(2, limits.transfer_order)):
        r, s, x = limits.points("r s x")
        first = s * (x + odd(n) / x ** (n - 1)) * X(n - 1, r, s, 1)
        second = s ** odd(n) / x ** (n - 1) * _pfaffian_at(n, r, s, x)
        yield Case(
            n=n, left=(1 + x) * (1 - r * x) * X(n, r, s, 1 / (1 - r * x)), right=first + second
        )


@claim("leading-pfaffian", Misprint(wrong=lambda n: n, right=lambda n: n - 1))
def leading_pfaffian(limits: Limits, order: Callable[[int], int]) -> Cases:
    r"""For odd $n$, the Pfaffian of the entries of (4.1) on $0,\ldots,n-2$ is $X_{n-1}(r,s,1)$.

    As polynomials, against the transfer matrix.
    """
    r, s = polynomials.r, polynomials.s
    for n in span(3, limits.transfer_order, 2):
        left = pfaffian(F(u, v, r, s).coefficient, 0, n - 2)
        yield Case(n=n, left=left, right=X(order(n), r, s, 1))


@claim("tail-of-a-row")
def tail_of_a_row(limits: Limits) -> Cases:
    """The tail of a row of the entries of (4.1) is a coefficient of the divided difference.

    With the series in $v$ summed to a rational function.
    """
    for n in span(2, limits.transfer_order):
        r, s, x = limits.points("r s v")
        a, difference = F(u, v, r, s).coefficient, f_coefficient(n - 1, x, r, s)
        for i in range(n - 1):
            # (6.25) says that the row times (1-rv)^(i+1) is a polynomial of degree at most 2i+2.
            row = [a(i, k + n - 1) for k in span(0, 2 * i + 2)]
            for _ in range(i + 1):
                row = [term - r * before for before, term in pairwise([0, *row])]
            left = sum(term * x**k for k, term in enumerate(row)) / (1 - r * x) ** (i + 1)
            yield Case(n=n, i=i, left=left, right=difference(i))


@claim("divided-difference-in-terms-of-v")
def divided_difference_in_terms_of_v(limits: Limits) -> Cases:
    """The identity (4.15) for $X_n$ at $t=1/(1-rv)$.

    Against the transfer matrix.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        r, s, x = limits.points("r s x")
        array = with_last_column(F(u, v, r, s).coefficient, n - 1, f_coefficient(n - 1, x, r, s))
        right = s * x * X(n - 1, r, s, 1) + s ** odd(n) * pfaffian(array, odd(n), n - 1)
        yield Case(n=n, left=(1 + x) * (1 - r * x) * X(n, r, s, 1 / (1 - r * x)), right=right)
