"""The data of the figures on asymptotics."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from flint import arb, ctx

from dsasm.asymptotics.constants import oscillation
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.digits import Vouched
from dsasm.asymptotics.growth import Growth
from dsasm.asymptotics.models import Term

_BITS = 400
_FEWEST_DIGITS = 3  # a coefficient known worse than this would spoil its curve


def plotted_orders(n_max: int) -> list[int]:
    """Every small order, then runs of four, one of each class, evenly spaced in log n."""
    starts, n = [], 1
    while n <= n_max - 7:
        starts.append(n)
        n += 4 * (1 + n // 32)
    orders = {start + k for start in [*starts, n_max - 3] for k in range(4)}
    return sorted(order for order in orders if order >= 1)


def growth_curve(counts: Counts, group_order: int) -> list[float]:
    """count^(group_order / n^2) at the plotted orders."""
    with ctx.workprec(_BITS):
        orders = plotted_orders(counts.n_max)
        return [_plain((counts.log(n) * group_order / n**2).exp()) for n in orders]


def expansion_curves(counts: Counts, growth: Growth, constants: dict[str, Any]) -> dict[str, Any]:
    """count / growth, and what is left of its series as each power of n is subtracted."""
    orders = plotted_orders(counts.n_max)
    with ctx.workprec(_BITS):
        ratios = [growth.ratio(counts, n) for n in orders]
        C = Vouched(constants["C"]["value"]).ball().mid()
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
            "ratio": list(map(_plain, ratios)),
            "scaled_residual": list(map(_plain, scaled)),
            "residuals": {name: list(map(_plain, curve)) for name, curve in residuals.items()},
        }


def residual_curve(
    counts: Counts, growth: Growth, C: Callable[[], arb], series: Callable[[int], arb]
) -> list[float]:
    """What is left of count / (C growth) after a series, at the plotted orders."""
    with ctx.workprec(_BITS):
        orders, constant = plotted_orders(counts.n_max), C()
        return [_plain(growth.ratio(counts, n) / constant - series(n)) for n in orders]


def _terms(rows: list[dict[str, Any]], n: int) -> arb:
    total = arb(0)
    for row in rows:
        if row["orders"] in ("all", "odd" if n % 2 else "even"):
            term = Term(row["halves"], row["logs"])
            total += oscillation(term, n) * Vouched(row["value"]).ball().mid() * term.at(n)
    return total


def _plain(x: arb) -> float:
    return float(x.mid().str(10, radius=False))
