"""The generating functions as exact polynomials, from the paper's Pfaffians.

The Pfaffians for general t have entries with powers of rt below. Here those are cleared first,
so that everything stays in Z[p, r, s, s_plus, s_minus, t].
"""

from collections.abc import Callable

from dsasm.algebra.notation import Scalar, delta, odd, span
from dsasm.algebra.pfaffian import bordered_pfaffian, pfaffian
from dsasm.algebra.polynomials import RING, p, r, s, s_minus, s_plus, t
from dsasm.algebra.series import Series, u, v
from dsasm.formulas import kernels


def X_at_t_1(n: int, r: Scalar = r, s: Scalar = s, p: Scalar = 1) -> Scalar:
    """X_n(r, s, 1), the sum of r^R(A) s^S(A) over DSASM(n), by the Pfaffian of Theorem 4.1.

    With p, each term also has the factor p^P(A): the case t -> 1 of Theorem 10.2.

    >>> X_at_t_1(4, r=1)
    s^4 + 12*s^2 + 3
    >>> X_at_t_1(10, r=1, s=1)
    4610624
    """
    return s ** odd(n) * pfaffian(kernels.F(u, v, r, s, p).coefficient, odd(n), n - 1)


def X(n: int, r: Scalar = r, s: Scalar = s, p: Scalar = 1) -> Scalar:
    """X_n(r, s, t), the sum of r^R(A) s^S(A) t^T(A) over DSASM(n), by the Pfaffian of Theorem 4.3.

    With p, each term also has the factor p^P(A): Theorem 10.2. The arguments are integers or
    polynomials of `algebra.polynomials`.

    >>> X(3)
    r^2*s*t^2 + r*s*t^3 + r*s*t^2 + r*s*t + s^3*t
    >>> X(4, r=1, s=1)
    2*t^4 + 4*t^3 + 5*t^2 + 5*t
    """
    if n < 2:
        return (s * t) ** n
    Pf = _cleared_pfaffian(
        n, r, kernels.F(u, v, r, s, p), lambda u: kernels.last_column(u, r, s, t, p)
    )
    first = s * t * ((t - 1) ** n + odd(n) * r**n * t**n) * X_at_t_1(n - 1, r, s, p)
    second = r * s ** odd(n) * t**2 * Pf
    return (first + second) / (t - 1 + r * t) / (t - 1) ** (n - 1)


def X_bar_at_t_1(n: int) -> Scalar:
    """The sum of p^P(A) r^R(A) s_plus^S_plus(A) s_minus^S_minus(A) over DSASM(n), for n >= 2, by
    the Pfaffian of Theorem 10.1.

    >>> X_bar_at_t_1(3)
    p*r*s_plus + r^2*s_minus + 2*r*s_plus + s_plus^3
    """
    f = kernels.F_generalized(u, v, p, r, s_plus, s_minus)
    first_row = (s_plus + s_minus * u) * f

    def entry(i: int, j: int) -> Scalar:
        return (first_row if odd(n) * delta(i, 1) else f).coefficient(i, j)

    return pfaffian(entry, odd(n), n - 1)


def X_osasm_at_t_1(n: int, r: Scalar = r) -> Scalar:
    """X^O_n(r, 1), the sum of r^R(A) over OSASM(n), by the first Pfaffian in (8.10).

    >>> X_osasm_at_t_1(6)
    r^7 + 10*r^5 + 15*r^3
    """
    return r ** (n // 2) * pfaffian(kernels.F_osasm(u, v, r).coefficient, odd(n), n - 1)


def X_osasm(n: int, r: Scalar = r) -> Scalar:
    """X^O_n(r, t), the sum of r^R(A) t^T(A) over OSASM(n), by the Pfaffian (8.11).

    >>> X_osasm(4)
    r^2*t^4 + r^2*t^3 + r^2*t^2
    """
    if n < 2:
        return t**n
    Pf = _cleared_pfaffian(
        n, r, kernels.F_osasm(u, v, r), lambda u: r * kernels.osasm_last_column(u, r, t)
    )
    total = sum((r * t) ** i * (1 - t) ** (n - i - 1) for i in span(0, n - 1))
    first = t * total * X_osasm_at_t_1(n - 1, r) if odd(n) else 0
    second = r ** (3 * n // 2 - n) * t**2 * Pf
    return (first + second) / (t - 1) ** (n - 1)


def permutation_entry(n: int, i: int, j: int) -> Scalar:
    """The entry of the banded Pfaffian (7.7)."""
    if j not in (i + 1, i + 2):
        return RING.constant(0)
    corner = (t - 1) * sum((n - k - 1) * t**k for k in span(0, n - 2)) if i == n - 2 else 0
    return (2 * i + 1 + s**2 + corner) * delta(i + 1, j) + (i + 1) * delta(i + 2, j)


def X_permutations(n: int) -> Scalar:
    """X^PM_n(s, t), the sum of s^S(A) t^T(A) over the symmetric permutation matrices of order n >=
    1, by the Pfaffian (7.7).

    >>> X_permutations(3)
    s^3*t + s*t^3 + s*t^2 + s*t
    """
    return s ** odd(n) * t * pfaffian(lambda i, j: permutation_entry(n, i, j), odd(n), n - 1)


def _cleared_pfaffian(n: int, r: Scalar, f: Series, column: Callable[[Series], Series]) -> Scalar:
    """(rt)^(n-1) times the Pfaffian of f whose last column is [u^i] column(u)."""
    # [u^i] column(u) = (rt)^(-i-1) [u^i] rt column(rtu), and the latter is a polynomial.
    scaled = r * t * column(r * t * u)
    return bordered_pfaffian(
        f.coefficient, odd(n), n - 1, lambda i: (r * t) ** (n - 2 - i) * scaled.coefficient(i)
    )
