"""Sections 6.4, 6.5 and 6.7: coefficients of series, and their recurrences."""

from collections.abc import Callable
from functools import cache
from itertools import product
from operator import le, lt

from dsasm.algebra.notation import Scalar, binomial, delta, sign, span, total
from dsasm.algebra.pfaffian import Array
from dsasm.algebra.polynomials import r, s
from dsasm.algebra.series import Series, u, v
from dsasm.checking import (
    GENERATING_FUNCTIONS,
    IDENTITY,
    Case,
    Cases,
    Limits,
    Misprint,
    claim,
    proved,
)
from dsasm.claims.helpers.generic import random_double_series
from dsasm.formulas.entries import ballot_difference, bracket
from dsasm.formulas.kernels import F, F_count


def _skew(i: int, j: int, a: int, b: int) -> Scalar:
    """Return [u^i v^j] (u^a v^b - u^b v^a)."""
    return delta(i, a) * delta(j, b) - delta(i, b) * delta(j, a)


def _band(i: int, j: int, offset: int) -> Scalar:
    """Return [u^i v^j] (v^offset - u^offset) / (1 - uv)."""
    return delta(i + offset, j) - delta(i, j + offset)


def _binomial_sum(i: int, j: int) -> Scalar:
    """Return the right side of (6.22)."""
    return total(lambda k: binomial(i, k) * binomial(j, k) * r ** (i + j - 2 * k), 0, min(i, j))


def _brackets(a: int, b: int, last: int) -> Scalar:
    """Return the sum of `formulas.entries.bracket(a, b, l, r)` over l = 0, ..., last."""
    return total(lambda l: bracket(a, b, l, r), 0, last)


def _step(i: int, j: int) -> Scalar:
    """Return the right side of (6.27)."""
    return s**2 * _skew(i, j, 0, 1) + _brackets(i, j, min(i, j))


def _against_the_expansion(limits: Limits, f: Series, formula: Array) -> Cases:
    """Yield a case for each i and j: the coefficient [u^i v^j] f against formula(i, j)."""
    for i, j in limits.square(limits.transfer_order):
        yield Case(i=i, j=j, left=f.coefficient(i, j), right=formula(i, j))


@claim("coeffprod")
def cauchy_product(limits: Limits) -> Cases:
    """The coefficients of a product of series.

    For random rational series, whose product is expanded as one quotient.
    """
    f, g = (random_double_series(limits)(u, v) for _ in range(2))
    both = f * g
    for i, j in limits.square(limits.transfer_order):
        indices = product(span(0, i), span(0, j))
        right = sum(f.coefficient(k, l) * g.coefficient(i - k, j - l) for k, l in indices)
        yield Case(i=i, j=j, left=both.coefficient(i, j), right=right)


@claim("coeff1")
@proved(GENERATING_FUNCTIONS)
def first_denominator(limits: Limits) -> Cases:
    """The coefficients of $1/(1-uv)$.

    Against the expansion of the series.
    """
    return _against_the_expansion(limits, 1 / (1 - u * v), delta)


@claim("coeff2")
@proved(GENERATING_FUNCTIONS)
def second_denominator(limits: Limits) -> Cases:
    """The coefficients of $1/((1-ru)(1-rv)-uv)$.

    As polynomials, against the expansion of the series.
    """
    f = 1 / ((1 - r * u) * (1 - r * v) - u * v)
    return _against_the_expansion(limits, f, _binomial_sum)


@claim("coeff3")
@proved(GENERATING_FUNCTIONS)
def both_denominators(limits: Limits) -> Cases:
    """The coefficients of $1/((1-uv)((1-ru)(1-rv)-uv))$.

    As polynomials, against the expansion of the series.
    """
    f = 1 / ((1 - u * v) * ((1 - r * u) * (1 - r * v) - u * v))
    return _against_the_expansion(
        limits, f, lambda i, j: total(lambda k: _binomial_sum(i - k, j - k), 0, min(i, j))
    )


@claim("Xrsentriesgen")
@proved(GENERATING_FUNCTIONS)
def entries_for_all_indices(limits: Limits) -> Cases:
    """Both forms of the entries of (4.1), for all $i$ and $j$.

    As polynomials, against the expansion of the series.
    """
    f = F(u, v, r, s)
    for i, j in limits.square(limits.transfer_order):
        least, band = min(i, j), s**2 * _band(i, j, 1)
        first = total(lambda k: _brackets(i - k, j - k, least - k), 0, least)
        second = total(lambda k: _brackets(k, abs(j - i) + k, k), 0, least)
        yield Case(i=i, j=j, left=f.coefficient(i, j), right=band + first)
        yield Case(i=i, j=j, left=f.coefficient(i, j), right=band + ((j > i) - (j < i)) * second)


@claim("numerator-and-denominator")
@proved(IDENTITY)
def numerator_and_denominator(limits: Limits) -> Cases:
    """The function $f$ of (4.1) as a quotient $N/(D_1D_2)$ of polynomials.

    As rational functions.
    """
    for _ in range(limits.samples):
        u, v, r, s = limits.points("u v r s")
        D1, D2 = 1 - u * v, (1 - r * u) * (1 - r * v) - u * v
        N = (v - u) * (s**2 * D2 + r * (1 + u) * (1 + v))
        yield Case(left=F(u, v, r, s), right=N / (D1 * D2))


@claim("DSASMentryrecurr1")
@proved(GENERATING_FUNCTIONS)
def first_recurrence(limits: Limits) -> Cases:
    """The recurrence for the entries of (4.1) that comes from $fD_1D_2=N$.

    As polynomials, on the expansion of the series.
    """
    M = F(u, v, r, s).coefficient
    for i, j in limits.square(limits.transfer_order):
        left = M(i, j) - r * (M(i, j - 1) + M(i - 1, j)) + (r**2 - 2) * M(i - 1, j - 1)
        left += r * (M(i - 1, j - 2) + M(i - 2, j - 1)) + (1 - r**2) * M(i - 2, j - 2)
        right = (r + s**2) * _skew(i, j, 0, 1) + r * (1 - s**2) * _skew(i, j, 0, 2)
        right += (r - s**2 + r**2 * s**2) * _skew(i, j, 1, 2)
        yield Case(i=i, j=j, left=left, right=right)


@claim("DSASMentryrecurr2")
@proved(GENERATING_FUNCTIONS)
def second_recurrence(limits: Limits) -> Cases:
    """The recurrence for the entries of (4.1) that comes from $fD_2=N/D_1$.

    As polynomials, on the expansion of the series.
    """
    M = F(u, v, r, s).coefficient
    for i, j in limits.square(limits.transfer_order):
        left = M(i, j) - r * (M(i, j - 1) + M(i - 1, j)) + (r**2 - 1) * M(i - 1, j - 1)
        right = r * (r * s**2 + 2) * _band(i, j, 1) + r * (1 - s**2) * _band(i, j, 2)
        right += (s**2 - r**2 * s**2 - r) * _skew(i, j, 0, 1)
        yield Case(i=i, j=j, left=left, right=right)


@claim("DSASMentryrecurr3")
@proved(GENERATING_FUNCTIONS)
def third_recurrence(limits: Limits) -> Cases:
    """The recurrence for the entries of (4.1) that comes from $fD_1=N/D_2$.

    As polynomials, on the expansion of the series.
    """
    M = F(u, v, r, s).coefficient
    for i, j in limits.square(limits.transfer_order):
        yield Case(i=i, j=j, left=M(i, j) - M(i - 1, j - 1), right=_step(i, j))


@claim("initial-condition", Misprint(wrong=le, right=lt))
def initial_condition(limits: Limits, below: Callable[[int, int], bool]) -> Cases:
    """The initial condition from which the recurrences give the entries $M_{ij}$ of (4.1).

    As polynomials: the expansion of the series, against (6.27) run from that condition.
    """

    @cache
    def M(i: int, j: int) -> Scalar:
        """Return M_ij by the recurrence, from the initial condition."""
        if below(i, 0) or below(j, 0):
            return 0
        return M(i - 1, j - 1) + _step(i, j)

    return _against_the_expansion(limits, F(u, v, r, s), M)


@claim("denominators-at-r-1")
@proved(GENERATING_FUNCTIONS)
def denominators_at_r_1(limits: Limits) -> Cases:
    """The coefficients of $1/((1-uv)(1-u-v))$.

    Against the expansion of the series.
    """
    f = 1 / ((1 - u * v) * (1 - u - v))
    for i, j in limits.square(limits.transfer_order):
        right = total(lambda k: binomial(i + j - 2 * k, i - k), 0, min(i, j))
        yield Case(i=i, j=j, left=f.coefficient(i, j), right=right)


@claim("coeff4")
@proved(GENERATING_FUNCTIONS)
def count_entries_for_all_indices(limits: Limits) -> Cases:
    """The entries of (4.3), for all $i$ and $j$.

    Against the expansion of the series.
    """
    f = F_count(u, v)
    for i, j in limits.square(limits.transfer_order):
        right = 2 * total(lambda k: ballot_difference(i, j, k), 0, min(i, j))
        right += total(lambda k: ballot_difference(i, j, k), 1, min(i, j))
        yield Case(i=i, j=j, left=f.coefficient(i, j), right=right)


@claim("coeff5")
@proved(GENERATING_FUNCTIONS)
def alternating_denominator(limits: Limits) -> Cases:
    """The coefficients of $1/((1-uv)(1+u)(1+v))$.

    Against the expansion of the series.
    """
    f = 1 / ((1 - u * v) * (1 + u) * (1 + v))
    return _against_the_expansion(limits, f, lambda i, j: sign(i + j) * (1 + min(i, j)))
