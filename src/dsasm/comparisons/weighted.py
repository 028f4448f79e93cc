"""Comparing the fits of X_n(1,s,1) with this project's conjectured expansion.

The conjecture is in `dsasm.formulas.weighted_expansion`. Two related statements are tested too: an
exact formula at s^2 = 3, and the mean and variance of the number of nonzero diagonal entries.
"""

from collections.abc import Iterator
from typing import Any

from flint import arb, ctx, fmpq, nmod

from dsasm.algebra.field import PRIME
from dsasm.comparisons.rows import Comparison, sweep
from dsasm.comparisons.stated import STATUS, TOO_SLOW, against_formula
from dsasm.counting.recurrence import reduced_values
from dsasm.formulas import products
from dsasm.formulas import weighted_expansion as conjecture

_BITS = 1000
_LARGEST_EXACT_ORDER = 60
_CURVE_POINTS = 60
_SUBJECTS = {
    "C": "$C(s)$",
    "base": "Base of the power $n^2/2$",
    "linear": "$B(s)$",
    "exponent": "Exponent of $n$",
    "first_order": r"Coefficient of $n^{-1}$ in $\log X_n$",
    "second_order": r"Coefficient of $n^{-2}$ in $\log X_n$",
    "a": "Coefficient of $n^{-5/2}$, even $n$",
    "b": "Coefficient of $n^{-5/2}$, odd $n$",
}


def against_the_conjecture(fits: list[dict[str, Any]], diagonal: dict[str, Any]) -> dict[str, Any]:
    """Return the content of weighted.json, from the fits in weights.json and diagonal.json.

    "comparisons" lists every comparison. "weights" and "consequences" hold the same ones, grouped
    for the tables, and "curve" holds points of the conjectured C(s) for the figure.
    """
    with ctx.workprec(_BITS):
        weights = [_one_weight(fitted) for fitted in fits]
        consequences = [*_at_root_three(diagonal["orders"]), *_diagonal_entries(diagonal)]
    rows = [row for weight in weights for row in weight["rows"].values()]
    return {
        "status": STATUS,
        "weights": weights,
        "consequences": consequences,
        "curve": _curve([weight["s"] for weight in weights]),
        "comparisons": rows + consequences,
    }


def conjectured(s: arb) -> dict[str, arb]:
    """Return the conjectured value at the weight s of each constant that `fit_weight` fits.

    The conjecture is a series in N = n + shift(s), which is expanded here in powers of 1/n.
    """
    shift = conjecture.shift(s)
    return {
        "C": conjecture.C(s),
        "base": conjecture.base(),
        "linear": conjecture.B(s),
        "exponent": arb(conjecture.EXPONENT),
        "first_order": conjecture.EXPONENT * shift,
        "second_order": conjecture.C_2 - conjecture.EXPONENT * shift * shift / 2,
        "a": conjecture.oscillating(s, 0),
        "b": conjecture.oscillating(s, 3),
    }


def _one_weight(fitted: dict[str, Any]) -> dict[str, Any]:
    """Return the comparisons for one weight, with the digits and the error of each estimate."""
    s, item = arb(fmpq(fitted["s_squared"])).sqrt(), f"s² = {fitted['s_squared']}"
    rows = {
        name: against_formula(item, _SUBJECTS[name], fitted[name], formula, TOO_SLOW)
        for name, formula in conjectured(s).items()
    }
    return {
        "s_squared": fitted["s_squared"],
        "s": float(s),
        "orders": fitted["orders"],
        "note": fitted.get("note"),
        "C": fitted["C"]["value"],
        "digits": {name: fitted[name]["digits"] for name in rows},
        "errors": {name: fitted[name]["error"] for name in rows},
        "rows": rows,
    }


def _at_root_three(orders: int) -> Iterator[Comparison]:
    """Test X_2m(1, sqrt 3, 1) = 4^m |OSASM(2m)|, with the right side from (8.24)."""
    right = [2**n * osasms for n, osasms in enumerate(products.sequence(products.osasm, orders), 1)]
    subject = r"$X_{2m}(1,\sqrt3,1)=4^m\,\lvert\mathrm{OSASM}(2m)\rvert$"
    for how, one, last in (
        ("exactly", fmpq(1), min(orders, _LARGEST_EXACT_ORDER)),
        ("modulo a prime", nmod(1, PRIME), orders),
    ):
        X = reduced_values(last, 3 * one)
        pairs = ((n, right[n - 1] * one, X[n - 1]) for n in range(2, last + 1, 2))
        yield sweep("s² = 3", f"{subject}, {how}", pairs)


def diagonal_constants() -> tuple[arb, arb]:
    """Return the conjectured constant terms in the mean and in the variance of S.

    S is the number of nonzero diagonal entries of a random DSASM. Its mean and variance are the
    first two derivatives of log X_n(1,s,1) in log s at s = 1, so their constant terms are those
    derivatives of log C(s).
    """
    with ctx.workprec(_BITS):
        h = arb(2) ** -(_BITS // 5)
        below, at, above = (conjecture.C(arb(k * h).exp()).log() for k in (-1, 0, 1))
        error = arb(0, h)  # each finite difference is within h of its derivative
        return (above - below) / (2 * h) + error, (above - 2 * at + below) / h**2 + error


def _diagonal_entries(diagonal: dict[str, Any]) -> Iterator[Comparison]:
    """Compare the fitted mean and variance of S with what the conjecture implies."""
    of_mean, of_variance = diagonal_constants()
    for moment, part, subject, formula in (
        ("mean", "slope", "Mean: the factor $1/3$ of $n$", arb(fmpq(1, 3))),
        ("mean", "constant", "Mean: the constant, from $C(s)$", of_mean),
        ("variance", "slope", "Variance: the factor $5/36$ of $n$", arb(fmpq(5, 36))),
        ("variance", "constant", "Variance: the constant, from $C(s)$", of_variance),
    ):
        fitted = diagonal[moment][part]
        yield against_formula("Nonzero diagonal entries", subject, fitted, formula, TOO_SLOW)


def _curve(marked: list[float]) -> dict[str, list[float]]:
    """Return points of C(s), from s near 0 to beyond the largest weight in `marked`."""
    last = 1.05 * max([2.3, *marked])
    points = [round(last * (k + 0.1) / _CURVE_POINTS, 6) for k in range(_CURVE_POINTS + 1)]
    with ctx.workprec(100):
        values = [float(conjecture.C(arb(s)).str(8, radius=False)) for s in points]
    return {"s": points, "C": values}
