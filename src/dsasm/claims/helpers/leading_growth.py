"""Estimating a limit of count^(power/n^2), which is exp(power L) if log(count) is about L n^2."""

from collections.abc import Callable, Sequence
from typing import Any

from flint import fmpq
from mpmath import mp

from dsasm.checking import Case, Near
from dsasm.checking.provers.term_ratios import limit as exact_limit
from dsasm.formulas.products import Factorials

Real = Any
_WORKING_DIGITS = 60


def by_second_ratio(x: Callable[[int], Factorials], n: int, step: int) -> Real:
    """L from the ratio (11.10) at n - step, n and n + step, with an error of order 1/n^2."""
    ratio = (x(n - step) * x(n + step) / x(n) ** 2).value()
    return mp.log(mp.mpf(int(ratio.p)) / int(ratio.q)) / (2 * step**2)


def limit_of_the_second_ratio(
    x: Callable[[int], Factorials], first: int, step: int, power: int
) -> Case:
    """The case that x(n)^(power/n^2) tends to 3 sqrt(3)/4 along first, first + step, ...

    If the second ratio tends to L, then by (11.10) that root tends to L^(power / (2 step^2)).
    """
    L = exact_limit(lambda n: x(n + 2 * step) * x(n) / x(n + step) ** 2, first, step)
    return Case(of="the second ratio's limit", left=L**power, right=fmpq(27, 16) ** step**2)


def by_extrapolation(x: Callable[[int], Any], orders: Sequence[int], even: bool = False) -> Real:
    """L from log x(n) = L n^2 + a + b n + c log n + d/n + e/n^2, with one term for each order.

    With `even`, the terms after the first are instead 1, 1/n^2, 1/n^4 and so on.
    """

    def terms(n: Real) -> list[Real]:
        if even:
            return [n ** (2 - 2 * k) for k in range(len(orders))]
        return [n**2, 1, n, mp.log(n), 1 / n, 1 / n**2][: len(orders)]

    with mp.workdps(_WORKING_DIGITS):
        logarithms = [mp.log(mp.mpf(int(x(n)))) for n in orders]
        return mp.lu_solve([terms(mp.mpf(n)) for n in orders], logarithms)[0]


def approaches(L: Real, power: Any, digits: int, limit: Real = None, **where: Any) -> Near:
    """The case that exp(power L) is `limit`, by default 3 sqrt(3)/4."""
    with mp.workdps(_WORKING_DIGITS):
        return Near(
            left=mp.exp(power * L), right=limit or 3 * mp.sqrt(3) / 4, digits=digits, **where
        )


def far_order(product_order: int) -> tuple[int, int]:
    """A multiple of 4 at which to evaluate a product formula, and the digits to expect there."""
    n = 100 * product_order
    return n, len(str(n**2)) - 2
