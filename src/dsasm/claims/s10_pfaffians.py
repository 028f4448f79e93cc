"""Section 10.3: Pfaffians for the five-statistic function, and determinants for ASMs."""

from collections import Counter
from collections.abc import Iterator
from functools import cache

from dsasm.algebra.field import element
from dsasm.algebra.notation import Scalar, delta, odd, span
from dsasm.algebra.pfaffian import Array, determinant, pfaffian, with_last_column
from dsasm.algebra.polynomials import p, r, s, s_minus, s_plus, t
from dsasm.algebra.series import u, v
from dsasm.checking import Case, Limits, claim, proved
from dsasm.claims.helpers.generic import random_double_series, random_series
from dsasm.claims.helpers.transfer import X_bar
from dsasm.formulas import generating, kernels
from dsasm.objects.matrices import asms
from dsasm.objects.statistics import I, M


def _f(u: Scalar, v: Scalar, p: Scalar, r: Scalar) -> Scalar:
    """Return the paper's f(u, v), whose coefficients form its determinant for ASMs."""
    return 1 / ((1 - u * v) * ((1 - r * u) * (1 - r * v) - p * u * v))


def _g(u: Scalar, v: Scalar, p: Scalar, r: Scalar) -> Scalar:
    """Return the paper's g(u, v), whose coefficients form the earlier determinant for ASMs."""
    second = p * u / ((1 - v) * (1 - r**2 * u - v - (p - r**2) * u * v))
    return (1 - u) / ((1 - v) * (1 - u * v)) + second


@cache
def _asm_polynomial(n: int) -> Scalar:
    """Return the sum of r^(2 M(A)) p^I(A) over ASM(n), by listing."""
    numbers = Counter((M(A), I(A)) for A in asms(n))
    return sum(number * r ** (2 * m) * p**i for (m, i), number in numbers.items())


def _determinants(limits: Limits, entry: Array) -> Iterator[Case]:
    """Yield a case for each order: the listing of ASMs against the determinant of an array."""
    for n in span(1, limits.enumeration_order - 2):
        yield Case(n=n, left=_asm_polynomial(n), right=determinant(entry, 0, n - 1))


@claim("Xprstheorem")
@claim("Xprs")
def at_t_1(limits: Limits) -> Iterator[Case]:
    """The Pfaffian for the five-statistic function at $t=1$.

    As polynomials, against the transfer matrix.
    """
    for n in span(2, limits.transfer_order):
        yield Case(n=n, left=X_bar(n, p, r, s_plus, s_minus, 1), right=generating.X_bar_at_t_1(n))


@claim("Xprsttheorem")
@claim("Xprst")
def at_equal_diagonal_weights(limits: Limits) -> Iterator[Case]:
    """The Pfaffian identity for the five-statistic function at $s_+=s_-$.

    Against the transfer matrix: as polynomials after clearing the powers of $rt$, and as printed
    at random points.
    """
    for n in span(2, limits.transfer_order):
        yield Case(n=n, left=X_bar(n, p, r, s, s, t), right=generating.X(n, p=p))
    for n in limits.repeated(span(2, limits.transfer_order)):
        yield _as_printed(n, *limits.points("p r s t"))


def _as_printed(n: int, p: Scalar, r: Scalar, s: Scalar, t: Scalar) -> Case:
    """Return the case of (10.19) at one point, without clearing the powers of rt."""
    f, g = kernels.F(u, v, r, s, p), kernels.last_column(u, r, s, t, p)
    Pf = pfaffian(with_last_column(f.coefficient, n - 1, g.coefficient), odd(n), n - 1)
    first = s * t * ((t - 1) ** n + odd(n) * r**n * t**n) * X_bar(n - 1, p, r, s, s, 1)
    second = r**n * s ** odd(n) * t ** (n + 1) * Pf
    left = (t - 1 + r * t) * (t - 1) ** (n - 1) * X_bar(n, p, r, s, s, t)
    return Case(n=n, left=left, right=first + second)


@claim("ASMX")
def asm_determinant(limits: Limits) -> Iterator[Case]:
    """The generating function of ASMs by $M$ and $I$ as a determinant.

    As polynomials, against the listing.
    """
    return _determinants(limits, _f(u, v, p, r).coefficient)


@claim("earlier-determinant")
def earlier_determinant(limits: Limits) -> Iterator[Case]:
    """The determinant of Behrend, Di Francesco and Zinn-Justin for ASMs by $M$ and $I$.

    As polynomials, against the listing.
    """
    return _determinants(limits, _g(u, v, p, r).coefficient)


@claim("from-g-to-f")
@proved(
    "The relation between $g$ and $f$ holds at indeterminates; since $f(ru,v/r)$ has the "
    "coefficients $r^{i-j}B_{ij}$, comparing those of $u^iv^j$ gives $A=Y_1BY_2$ for every $n$, "
    "and $Y_1$ and $Y_2$ are triangular, with $r^i$ and $r^{-i}$ on their diagonals."
)
def from_g_to_f(limits: Limits) -> Iterator[Case]:
    """The functions $g$ and $f$ in the two determinants for ASMs are related, and $A=Y_1BY_2$.

    As rational functions, and entry by entry.
    """
    for _ in range(limits.samples):
        x, y, p, r = limits.points("x y p r")
        right = (1 + (p - r**2 - 1) * x + r**2 * x**2) * _f(r * x, y / r, p, r)
        yield Case(left=_g(x, y, p, r), right=right)
        if limits.proving:
            return

        @cache
        def Y1(i: int, j: int) -> Scalar:
            """Return an entry of the matrix Y_1."""
            return r**j * (delta(i, j) + (p - r**2 - 1) * delta(i, j + 1) + r**2 * delta(i, j + 2))

        A, B = _g(u, v, p, r).coefficient, _f(u, v, p, r).coefficient
        indices = span(0, limits.transfer_order)
        for i, j in ((i, j) for i in indices for j in indices):
            yield Case(
                i=i,
                j=j,
                left=element(A(i, j)),
                right=sum(Y1(i, k) * B(k, j) for k in indices) * r**-j,
            )


@claim("substitution-in-a-determinant")
def substitution_in_a_determinant(limits: Limits) -> Iterator[Case]:
    """The analogue of (6.9) for determinants.

    For random rational series.
    """
    for n in span(1, limits.vertex_order):
        f = random_double_series(limits)
        h1, h2, k1, k2 = (random_series(limits) for _ in range(4))
        substituted = k1(u) * k2(v) * f(h1(u) * u, h2(v) * v)
        factor = (k1(0) * k2(0)) ** n * (h1(0) * h2(0)) ** (n * (n - 1) // 2)
        right = factor * determinant(f(u, v).coefficient, 0, n - 1)
        yield Case(n=n, left=determinant(substituted.coefficient, 0, n - 1), right=right)
