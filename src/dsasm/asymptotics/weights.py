"""The expansion of log X_n(1,s,1), fitted from its values alone.

As at s = 1, a first fit leaves everything free, and the search names the base of the power n^2/2
and the exponent. A second fit then does without those two terms, which gains three digits.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from flint import arb

from dsasm.asymptotics.constants import CLASSES, constant, oscillation, with_error
from dsasm.asymptotics.digits import decimal_places
from dsasm.asymptotics.fit import Fit, Quantity, bits_for_fit, fit
from dsasm.asymptotics.growth import Growth, base_of_square, name_product, name_rational, primes
from dsasm.asymptotics.interpolation import Solution
from dsasm.asymptotics.models import CONSTANT, LOG_N, N_SQUARED, N, Term, at_any_weight

FREE = at_any_weight(N_SQUARED, N, LOG_N)
_NAMED = at_any_weight(N)

# Until the free fit settles this far, the orders are too small for the spread to measure the error.
_SETTLED = 1e-7
# Classes that err alike make the spread too narrow: all four do where the oscillation vanishes,
# and the two that give an oscillating term always do.
_FURTHER_SAFETY, _OSCILLATING_SAFETY = 3, 10
_ORDINARY_DIGITS = 18


def bits_needed(orders: int) -> int:
    """The precision that the fits need of their data."""
    return bits_for_fit(FREE, orders)


def fit_weight(logarithms: Sequence[arb]) -> dict[str, Any]:
    """Each constant of the expansion, from log X_n for n = 1, 2, ..."""
    orders = len(logarithms)
    free = _settled_fit(logarithms)
    base, exponent = free.estimate(base_of_square), free.estimate(_of(LOG_N))

    result, named_base, named_exponent = free, name_product(base), name_rational(exponent)
    if named_base["found"] and named_exponent["found"]:
        growth = Growth(primes(named_base), {}, Fraction(named_exponent["expression"]))
        result = fit(lambda n: logarithms[n - 1] - growth.log(n), _NAMED, orders)

    estimates = {
        "C": result.estimate(lambda _, x: x[CONSTANT].exp()),
        "base": base,
        "linear": result.estimate(lambda _, x: x[N].exp()),
        "exponent": exponent,
        "first_order": result.estimate(_of(Term(2))),
        "second_order": result.estimate(_of(Term(4))),
    }
    estimates = {name: _widened(ball, _FURTHER_SAFETY) for name, ball in estimates.items()}
    for name, parity in (("a", "even"), ("b", "odd")):
        ball = result.estimate(_oscillating, CLASSES[parity])
        estimates[name] = _widened(ball, _OSCILLATING_SAFETY)
    record: dict[str, Any] = {name: _record(ball) for name, ball in estimates.items()}
    error = estimates["C"].rad() / estimates["C"].mid()
    if not free.sizes:
        record["note"] = f"converges too slowly: {orders} orders settle no digit"
    elif not error < 10.0**-_ORDINARY_DIGITS:
        record["note"] = (
            f"converges slowly: {orders} orders settle only {record['C']['digits']} digits"
        )
    return {"orders": orders} | record


def fit_linear(values: Sequence[arb]) -> dict[str, Any]:
    """The slope and the constant term of a derivative of log X_n in s, which has the same terms."""
    result = _settled_fit(values)
    return {
        "slope": _record(result.estimate(_of(N))),
        "constant": _record(result.estimate(constant)),
    }


def _settled_fit(values: Sequence[arb]) -> Fit:
    result = fit(lambda n: values[n - 1], FREE, len(values))
    error = result.estimate(constant)
    return result if error.is_finite() and error.rad() < _SETTLED else Fit([])


def _widened(ball: arb, factor: int) -> arb:
    return arb(ball.mid(), factor * ball.rad())


def _oscillating(c: int, coefficients: Solution) -> arb:
    return oscillation(Term(5), c) * coefficients[Term(5)]


def _of(term: Term) -> Quantity:
    return lambda _, coefficients: coefficients[term]


def _record(ball: arb) -> dict[str, Any]:
    """With the interval too, since the digits say little of a number near 0 or 0.25."""
    if not ball.is_finite():
        return with_error(ball) | {"interval": None}
    digits = max(0, decimal_places(ball.rad()) - decimal_places(ball.abs_upper())) + 3
    return with_error(ball) | {"interval": ball.str(digits, more=True)}
