"""T, the column of the first row's 1, against what docs/first_row.md states about it."""

from collections.abc import Iterator
from math import comb
from typing import Any

from flint import arb, ctx, fmpq, fmpz_mod_ctx, fmpz_poly, nmod, nmod_poly

from dsasm.algebra.field import PRIME
from dsasm.asymptotics.weights import bits_needed, fit_linear
from dsasm.comparisons.rows import Row, sweep
from dsasm.comparisons.stated import against_formula
from dsasm.comparisons.weighted import diagonal_constants
from dsasm.counting.column_balls import ColumnBalls
from dsasm.counting.first_row import first_rows
from dsasm.counting.recurrence import reduced_values
from dsasm.objects.transfer import X

_STATUS = "results of this project, and not claims of the paper; the moments are unproved"
_ITEM = "First row"
_IDENTITY = r"The sum of $2T+3S$"
_TOO_FEW = "weight_orders is too small for the fit"
_LARGEST_TRANSFER_ORDER = 10
_PLOTTED_ORDER = 40  # at which the figure can still tell the two distributions apart
_BITS = 500


def against_the_statements(orders: int) -> dict[str, Any]:
    """The rows for the identity and for the moments, and the distribution at one order."""
    balls = ColumnBalls(orders, bits_needed(orders))
    means, variances = balls.smooth_moments()
    fits = {"mean": fit_linear(means), "variance": fit_linear(variances)}
    identity = [
        sweep(_ITEM, f"{_IDENTITY}, by transfer matrix", _by_definition(orders)),
        sweep(_ITEM, f"{_IDENTITY}, by the recurrences, modulo a prime", _by_recurrence(orders)),
    ]
    return {
        "status": _STATUS,
        "orders": orders,
        **fits,
        "distribution": _distribution(balls.by_column(min(orders, _PLOTTED_ORDER))),
        "comparisons": [*identity, *_moments(fits)],
    }


def _by_definition(orders: int) -> Iterator[tuple[int, int, int]]:
    """(n, the right side, the left side), where the left is a derivative of X_n(1, x^3, x^2)."""
    x = fmpz_poly([0, 1])
    for n in range(1, min(orders, _LARGEST_TRANSFER_ORDER) + 1):
        right = (2 * n + 1) * X(n, 1, 1, 1) + 2 * X(n - 1, 1, 1, 1)
        yield n, right, X(n, 1, x**3, x**2).derivative()(1)


def _by_recurrence(orders: int) -> Iterator[tuple[int, nmod, nmod]]:
    """The same, with T from the polynomials in t, and all else from the series in z."""
    # Modulo p^2, a polynomial f has f(1 + p) = f(1) + p f'(1). Here the variable is s^2.
    nearby = [int(value) for value in reduced_values(orders, fmpz_mod_ctx(PRIME**2)(1 + PRIME))]
    counts = [1, *map(int, reduced_values(orders, fmpz_mod_ctx(PRIME**2)(1)))]
    for n, order in enumerate(first_rows(orders, nmod_poly([0, 1], PRIME)), 1):
        sum_of_S = 2 * ((nearby[n - 1] - counts[n]) // PRIME) + n % 2 * counts[n]
        sum_of_T = order.generating_function()[1]
        right = nmod((2 * n + 1) * counts[n] + 2 * counts[n - 1], PRIME)
        yield n, right, 2 * sum_of_T + 3 * sum_of_S


def _moments(fits: dict[str, Any]) -> Iterator[Row]:
    """Compare the fitted mean and variance of T with their conjectured values."""
    mean_of_S, _ = diagonal_constants()
    with ctx.workprec(_BITS):
        constant = (1 - 3 * mean_of_S) / 2  # by the identity for the sum of 2T + 3S
    for moment, part, subject, formula in (
        ("mean", "slope", "Mean: the factor $1/2$ of $n$", arb(1) / 2),
        ("mean", "constant", "Mean: the constant, from $C(s)$", constant),
        ("variance", "slope", "Variance: the factor $3/8$ of $n$", arb(3) / 8),
        ("variance", "constant", "Variance: the constant $1$", arb(1)),
    ):
        fitted = fits[moment][part]
        if formula.is_exact():  # an interval around 1 or 0.375 has few digits, however narrow
            fitted = fitted | {"value": None}
        yield against_formula(_ITEM, subject, fitted, formula, _TOO_FEW)


def _distribution(counts: list[arb]) -> dict[str, Any]:
    """The probability of each column, among DSASMs and among all ASMs."""
    n, total = len(counts), sum(counts, arb(0))
    shares = {
        "DSASM": [float(count / total) for count in counts],
        "ASM": [float(asm_share(n, k)) for k in range(1, n + 1)],
    }
    return {"n": n} | {name: [float(f"{x:.6g}") for x in row] for name, row in shares.items()}


def asm_share(n: int, k: int) -> fmpq:
    """The share of the ASMs of order n that have T = k, by Zeilberger's refined ASM theorem."""
    return fmpq(comb(n + k - 2, n - 1) * comb(2 * n - k - 1, n - 1), comb(3 * n - 2, n - 1))
