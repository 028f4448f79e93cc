"""A fitted constant against a formula that was stated beforehand."""

from typing import Any

from flint import arb

from dsasm.asymptotics.digits import Vouched, cut_off
from dsasm.comparisons.rows import Row, not_reached, row

STATUS = "numerical conjectures of this project: unproved, and not claims of the paper"

_DECIMALS_ALONE = 10  # of a formula that has no fitted digits beside it
_TELLING_ERROR = 1e-3  # an estimate without a digit tests nothing unless it is this narrow


def against_formula(
    item: str, subject: str, fitted: dict[str, Any], formula: arb, unsettled: str
) -> Row:
    """The formula must begin with every fitted digit, and lie in the interval if there is one.

    `unsettled` is the reason given if the fit says too little to test it.
    """
    digits = Vouched(fitted["value"])
    balls = [
        ball for ball in (digits.ball(), arb(fitted.get("interval") or "nan")) if ball.is_finite()
    ]
    agrees = all(ball.overlaps(formula) for ball in balls)
    if digits.value is not None:
        reference = cut_off(formula, len(digits.value.partition(".")[2]))
        return row(item, subject, reference, digits.value, agrees, f"{digits.digits} digits")
    reference = cut_off(formula, _DECIMALS_ALONE)
    if balls and (balls[0].rad() < _TELLING_ERROR or not agrees):
        return row(
            item, subject, reference, fitted["interval"], agrees, f"within {fitted['error']}"
        )
    return not_reached(item, subject, reference, unsettled)
