"""The points that the figures on asymptotics plot."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from flint import arb, ctx

from dsasm.asymptotics.constants import oscillation
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.digits import Digits
from dsasm.asymptotics.growth import Growth
from dsasm.asymptotics.models import Term

_BITS = 400
_FEWEST_DIGITS = 3  # a coefficient with fewer reliable digits would distort its curve


def plotted_orders(n_max: int) -> list[int]:
    """Return the orders to plot: every small one, and then runs of four, evenly spaced in log n.

    Each run has one order from each class modulo 4.
    """
    starts, n = [], 1
    while n <= n_max - 7:
        starts.append(n)
        n += 4 * (1 + n // 32)
    orders = {start + k for start in [*starts, n_max - 3] for k in range(4)}
    return sorted(order for order in orders if order >= 1)


def growth_curve(counts: Counts, group_order: int) -> list[float]:
    """Return count^(group_order / n^2) at the plotted orders. Theorem 11.2 gives its limit."""
    with ctx.workprec(_BITS):
        orders = plotted_orders(counts.n_max)
        return [_rounded((counts.log(n) * group_order / n**2).exp()) for n in orders]


def expansion_curves(counts: Counts, growth: Growth, constants: dict[str, Any]) -> dict[str, Any]:
    """Return the curves of R(n) = count / growth and of its residuals, at the plotted orders.

    `constants` is the content of constants.json. "ratio" is R(n). "residuals" holds R(n)/C minus
    each partial sum of the fitted series, under the LaTeX of the sum's last power.
    "scaled_residual" is the residual after the term in n^-2, times n^(5/2).
    """
    orders = plotted_orders(counts.n_max)
    with ctx.workprec(_BITS):
        ratios = [growth.ratio(counts, n) for n in orders]
        C = Digits(constants["C"]["value"]).ball().mid()
        residual = [ratio / C - 1 for ratio in ratios]
        residuals = {"1": residual}
        for halves, group in groupby(constants["coefficients"], key=lambda row: row["halves"]):
            rows = list(group)
            if min(row["digits"] for row in rows) < _FEWEST_DIGITS:
                break
            residual = [left - _terms(rows, n) for left, n in zip(residual, orders, strict=True)]
            residuals[Term(halves).latex] = residual

        after_second_order = residuals.get(Term(4).latex, [])
        scaled = [left / Term(5).at(n) for left, n in zip(after_second_order, orders, strict=False)]
        return {
            "ratio": list(map(_rounded, ratios)),
            "scaled_residual": list(map(_rounded, scaled)),
            "residuals": {name: list(map(_rounded, curve)) for name, curve in residuals.items()},
        }


def residual_curve(
    counts: Counts, growth: Growth, C: Callable[[], arb], series: Callable[[int], arb]
) -> list[float]:
    """Return count / (C() * growth) - series(n) at the plotted orders.

    `C` is a function so that it is evaluated at this module's precision.
    """
    with ctx.workprec(_BITS):
        orders, constant = plotted_orders(counts.n_max), C()
        return [_rounded(growth.ratio(counts, n) / constant - series(n)) for n in orders]


def _terms(rows: list[dict[str, Any]], n: int) -> arb:
    """Return the sum of the fitted terms in `rows` at order n."""
    total = arb(0)
    for row in rows:
        if row["orders"] in ("all", "odd" if n % 2 else "even"):
            term = Term(row["halves"], row["logs"])
            total += oscillation(term, n) * Digits(row["value"]).ball().mid() * term.at(n)
    return total


def _rounded(x: arb) -> float:
    """Return an interval's centre as a float of ten significant digits."""
    return float(x.mid().str(10, radius=False))
