"""The generating functions as exact polynomials, from the paper's Pfaffians.

The Pfaffians for general t have entries with powers of rt below. Here those are cleared first,
so that everything stays in Z[p, r, s, s_plus, s_minus, t].

>>> X(3)
r^2*s*t^2 + r*s*t^3 + r*s*t^2 + r*s*t + s^3*t
>>> X_osasm(4)
r^2*t^4 + r^2*t^3 + r^2*t^2
"""

from collections.abc import Callable

from dsasm.algebra.notation import Scalar, delta, odd, span
from dsasm.algebra.pfaffian import bordered_pfaffian, pfaffian
from dsasm.algebra.polynomials import RING, p, r, s, s_minus, s_plus, t
from dsasm.algebra.series import Series, u, v
from dsasm.formulas import kernels


def X_at_t_1(n: int, r: Scalar = r, s: Scalar = s, p: Scalar = 1) -> Scalar:
    """X_n(r, s, 1) by Theorem 4.1. With p, the case t -> 1 of Theorem 10.2."""
    return s ** odd(n) * pfaffian(kernels.F(u, v, r, s, p).coefficient, odd(n), n - 1)


def X(n: int, r: Scalar = r, s: Scalar = s, p: Scalar = 1) -> Scalar:
    """X_n(r, s, t) by Theorem 4.3. With p, the function of Theorem 10.2."""
    if n < 2:
        return (s * t) ** n
    Pf = _cleared_pfaffian(
        n, r, kernels.F(u, v, r, s, p), lambda u: kernels.last_column(u, r, s, t, p)
    )
    first = s * t * ((t - 1) ** n + odd(n) * r**n * t**n) * X_at_t_1(n - 1, r, s, p)
    second = r * s ** odd(n) * t**2 * Pf
    return (first + second) / (t - 1 + r * t) / (t - 1) ** (n - 1)


def X_bar_at_t_1(n: int) -> Scalar:
    """The five-statistic generating function at t = 1 by Theorem 10.1, for n >= 2."""
    f = kernels.F_generalized(u, v, p, r, s_plus, s_minus)
    first_row = (s_plus + s_minus * u) * f

    def entry(i: int, j: int) -> Scalar:
        return (first_row if odd(n) * delta(i, 1) else f).coefficient(i, j)

    return pfaffian(entry, odd(n), n - 1)


def X_osasm_at_t_1(n: int, r: Scalar = r) -> Scalar:
    """X^O_n(r, 1) by the first Pfaffian in (8.10)."""
    return r ** (n // 2) * pfaffian(kernels.F_osasm(u, v, r).coefficient, odd(n), n - 1)


def X_osasm(n: int, r: Scalar = r) -> Scalar:
    """X^O_n(r, t) by (8.11)."""
    if n < 2:
        return t**n
    Pf = _cleared_pfaffian(
        n, r, kernels.F_osasm(u, v, r), lambda u: r * kernels.osasm_last_column(u, r, t)
    )
    total = sum((r * t) ** i * (1 - t) ** (n - i - 1) for i in span(0, n - 1))
    first = odd(n) * t * total * X_osasm_at_t_1(n - 1, r)
    second = r ** (3 * n // 2 - n) * t**2 * Pf
    return (first + second) / (t - 1) ** (n - 1)


def permutation_entry(n: int, i: int, j: int) -> Scalar:
    """The entry of the banded Pfaffian (7.7)."""
    if j not in (i + 1, i + 2):
        return RING.constant(0)
    corner = (t - 1) * sum((n - k - 1) * t**k for k in span(0, n - 2)) if i == n - 2 else 0
    return (2 * i + 1 + s**2 + corner) * delta(i + 1, j) + (i + 1) * delta(i + 2, j)


def X_permutations(n: int) -> Scalar:
    """X^PM_n(s, t) by (7.7), for n >= 1."""
    return s ** odd(n) * t * pfaffian(lambda i, j: permutation_entry(n, i, j), odd(n), n - 1)


def _cleared_pfaffian(n: int, r: Scalar, f: Series, column: Callable[[Series], Series]) -> Scalar:
    """(rt)^(n-1) times the Pfaffian of f whose last column is [u^i] column(u)."""
    # [u^i] column(u) = (rt)^(-i-1) [u^i] rt column(rtu), and the latter is a polynomial.
    scaled = r * t * column(r * t * u)
    return bordered_pfaffian(
        f.coefficient, odd(n), n - 1, lambda i: (r * t) ** (n - 2 - i) * scaled.coefficient(i)
    )
