"""Estimating growth constants, which are limits of x(n)^(power/n^2) for a count x(n).

If log x(n) is about L n^2, the limit is exp(power L). For a product formula, L comes from the
"second ratio" x(n+2) x(n) / x(n+1)^2 of (11.10). Otherwise it is extrapolated from several orders.
"""

from collections.abc import Callable, Sequence
from typing import Any

from flint import fmpq
from mpmath import mp

from dsasm.checking import Case, Near
from dsasm.checking.provers.term_ratios import limit as exact_limit
from dsasm.formulas.products import Factorials

Real = Any
ProductFormula = Callable[[int], Factorials]  # a function of the order
_WORKING_DIGITS = 60
_SQUARE = 3 * fmpq(3, 4) ** 2  # of the growth constant 3 sqrt(3)/4, for proofs and estimates alike
FROM_RATIOS_TO_ROOTS = "(11.10) and (11.12) turn the limit of a second ratio into that of a root."


def by_second_ratio(x: ProductFormula, n: int, step: int) -> Real:
    """Return L, estimated by the ratio (11.10) of a product at n - step, n and n + step.

    The error is of order 1/n^2.
    """
    ratio = (x(n - step) * x(n + step) / x(n) ** 2).value()
    return mp.log(mp.mpf(int(ratio.p)) / int(ratio.q)) / (2 * step**2)


def limit_of_the_second_ratio(x: ProductFormula, first: int, step: int, power: int) -> Case:
    """Return an exact case for the limit 3 sqrt(3)/4 of x(n)^(power/n^2).

    The orders n are first, first + step, and so on. If the second ratio tends to L, then by (11.10)
    the root tends to L^(power / (2 step^2)). So the case is L^power = (27/16)^(step^2).
    """
    L = exact_limit(lambda n: x(n + 2 * step) * x(n) / x(n + step) ** 2, first, step)
    return Case(of="the second ratio's limit", left=L**power, right=_SQUARE**step**2)


def by_extrapolation(x: Callable[[int], Any], orders: Sequence[int], even: bool = False) -> Real:
    """Return L, fitted to log x(n) = L n^2 + a + b n + c log n + d/n + e/n^2 at the orders.

    The fit uses as many terms as there are orders. With `even`, the terms after the first are
    instead 1, 1/n^2, 1/n^4 and so on.
    """

    def terms(n: Real) -> list[Real]:
        """Return the functions of n whose coefficients are fitted."""
        if even:
            return [n ** (2 - 2 * k) for k in range(len(orders))]
        return [n**2, 1, n, mp.log(n), 1 / n, 1 / n**2][: len(orders)]

    with mp.workdps(_WORKING_DIGITS):
        logarithms = [mp.log(mp.mpf(int(x(n)))) for n in orders]
        return mp.lu_solve([terms(mp.mpf(n)) for n in orders], logarithms)[0]


def approaches(L: Real, power: Any, digits: int, limit: Real = None, **where: Any) -> Near:
    """Return the case that exp(power L) is near `limit`, by default 3 sqrt(3)/4."""
    with mp.workdps(_WORKING_DIGITS):
        right = limit or mp.sqrt(int(_SQUARE.p)) / mp.sqrt(int(_SQUARE.q))
        return Near(left=mp.exp(power * L), right=right, digits=digits, **where)


def far_order(product_order: int) -> tuple[int, int]:
    """Return a large multiple of 4 at which to take a second ratio, and the digits to expect."""
    n = 100 * product_order
    return n, len(str(n**2)) - 2
