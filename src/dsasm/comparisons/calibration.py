"""Testing the fitting procedure on sequences whose constants are known in closed form."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from flint import arb
from mpmath import mp

from dsasm.abbreviation import shared_prefix
from dsasm.asymptotics.constants import constant, fit_ratio
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.digits import leading_digits, reliable_digits
from dsasm.asymptotics.growth import Growth, find_growth
from dsasm.asymptotics.models import WHOLE_POWERS, WITH_LOGARITHMS
from dsasm.comparisons.rows import TOO_SMALL, Comparison, not_reached, row
from dsasm.formulas import barnes_values

_FURTHER_DIGITS = 40  # how far past the claimed digits the right ones are counted


def calibration(asm: Counts, osasm: Counts) -> Iterator[dict[str, Any]]:
    """Fit the constants (11.4) of ASMs and (11.6) of OSASMs, and yield a record of each trial.

    "digits_claimed" is the number of reliable digits by the fit's own error estimate.
    "digits_right" is the number of leading digits that the estimate's centre shares with the known
    constant.
    """
    # ASMs need no logarithms, so without a cap the fit would go on improving for a long time.
    dsasm_model = replace(WITH_LOGARITHMS, most_terms=100)
    trials = [
        ("ASM", asm, dsasm_model, (0, 1, 2, 3), barnes_values.asm_constant),
        ("ASM", asm, WHOLE_POWERS, (0, 1, 2, 3), barnes_values.asm_constant),
        ("even OSASM", osasm, WHOLE_POWERS, (0, 2), barnes_values.even_osasm_constant),
        ("odd OSASM", osasm, WHOLE_POWERS, (1, 3), barnes_values.odd_osasm_constant),
    ]
    for name, counts, model, classes, closed_form in trials:
        growth = Growth.from_record(find_growth(counts, model, classes))
        ball = fit_ratio(counts, growth, model, classes).estimate(constant)
        fitted = reliable_digits(ball)
        compared = fitted.count + _FURTHER_DIGITS
        with mp.workdps(compared + 10):
            known = leading_digits(arb(closed_form()), compared)
        right = 0
        if ball.is_finite():
            right = shared_prefix(leading_digits(ball, compared), known)
        yield {
            "sequence": name,
            "model": model.description,
            "fitted": fitted.value,
            "known": f"0.{known[: max(fitted.count, 10)]}",
            "digits_claimed": fitted.count,
            "digits_right": right,
        }


def calibration_row(trial: dict[str, Any]) -> Comparison:
    """Return the comparison for one trial. It agrees if no digit that the fit claims is wrong."""
    item = "(11.4)" if trial["sequence"] == "ASM" else "(11.6)"
    model = trial["model"].removeprefix("with ")
    subject = f"Calibration: the {trial['sequence']} constant, fitted with {model}"
    if trial["fitted"] is None:
        return not_reached(item, subject, trial["known"], TOO_SMALL)
    claimed, right = trial["digits_claimed"], trial["digits_right"]
    scope = f"{claimed} digits claimed, {right} right"
    return row(item, subject, trial["known"], trial["fitted"], claimed <= right, scope)
