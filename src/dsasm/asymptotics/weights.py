"""Fitting the expansion of log X_n(1,s,1), from its values alone.

X_n(1,s,1) counts the DSASMs of order n with a weight s for each nonzero diagonal entry. As for
s = 1, a first fit leaves every coefficient free, and the search identifies the base of the power
n^2/2 and the exponent of n. A second fit takes those two as known, which gains three digits.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from flint import arb

from dsasm.asymptotics.constants import CLASSES, constant, oscillation, with_error
from dsasm.asymptotics.digits import decimal_places
from dsasm.asymptotics.fit import Fit, Quantity, bits_for_fit, fit
from dsasm.asymptotics.growth import Growth, base_of_square, find_product, find_rational, primes
from dsasm.asymptotics.interpolation import Solution
from dsasm.asymptotics.models import CONSTANT, LOG_N, N_SQUARED, Model, N, Term, at_any_weight

FREE = at_any_weight(N_SQUARED, N, LOG_N)
_WITH_KNOWN_GROWTH = at_any_weight(N)

# The error estimate is trusted only once it is below this for the first fit's constant term.
_SETTLED = 1e-7
# Factors by which the errors are enlarged. Classes modulo 4 whose errors are alike make the
# estimate too small. That is so for all four at a weight where the oscillation vanishes, and
# always for the two classes that give an oscillating term.
_FURTHER_SAFETY, _OSCILLATING_SAFETY = 3, 10
_ORDINARY_DIGITS = 18  # a weight with fewer digits of C gets a note


def bits_needed(orders: int) -> int:
    """Return the precision, in bits, that data for this many orders must have."""
    return bits_for_fit(FREE, orders)


def fit_weight(logarithms: Sequence[arb]) -> dict[str, Any]:
    """Return the fitted constants of the expansion, given log X_n for n = 1, 2, ...

    X_n is about C * base^(n^2/2) * linear^n * n^exponent. "first_order" and "second_order" are the
    coefficients of n^-1 and n^-2 in log X_n, and "a" and "b" are those of n^(-5/2) at even and at
    odd n, with the signs of (11.8). There is a "note" if the fit converges slowly.
    """
    orders = len(logarithms)
    free = _settled_fit(logarithms)
    base, exponent = free.estimate(base_of_square), free.estimate(_coefficient_of(LOG_N))

    result, exact_base, exact_exponent = free, find_product(base), find_rational(exponent)
    if exact_base["found"] and exact_exponent["found"]:
        growth = Growth(primes(exact_base), {}, Fraction(exact_exponent["expression"]))
        result = fit(lambda n: logarithms[n - 1] - growth.log(n), _WITH_KNOWN_GROWTH, orders)

    estimates = {
        "C": result.estimate(lambda _, x: x[CONSTANT].exp()),
        "base": base,
        "linear": result.estimate(lambda _, x: x[N].exp()),
        "exponent": exponent,
        "first_order": result.estimate(_coefficient_of(Term(2))),
        "second_order": result.estimate(_coefficient_of(Term(4))),
    }
    estimates = {name: _widened(ball, _FURTHER_SAFETY) for name, ball in estimates.items()}
    for name, parity in (("a", "even"), ("b", "odd")):
        ball = result.estimate(_oscillating, CLASSES[parity])
        estimates[name] = _widened(ball, _OSCILLATING_SAFETY)
    record: dict[str, Any] = {name: _with_interval(ball) for name, ball in estimates.items()}
    error = estimates["C"].rad() / estimates["C"].mid()
    if not free.sizes:
        record["note"] = f"converges too slowly: {orders} orders settle no digit"
    elif not error < 10.0**-_ORDINARY_DIGITS:
        record["note"] = (
            f"converges slowly: {orders} orders settle only {record['C']['digits']} digits"
        )
    return {"orders": orders} | record


def fit_linear(values: Sequence[arb]) -> dict[str, Any]:
    """Return the fitted "slope" and "constant" of a sequence that grows linearly in n.

    `values` is a mean or a variance for n = 1, 2, ... As a derivative of log X_n, it is fitted with
    the same terms.
    """
    result = _settled_fit(values)
    return {
        "slope": _with_interval(result.estimate(_coefficient_of(N))),
        "constant": _with_interval(result.estimate(constant)),
    }


def fit_limit(values: Sequence[arb]) -> dict[str, Any]:
    """Return the fitted limit of a sequence, which has the terms of log X_n that do not grow."""
    limit = _settled_fit(values, at_any_weight()).estimate(constant)
    return _with_interval(_widened(limit, _FURTHER_SAFETY))


def _settled_fit(values: Sequence[arb], model: Model = FREE) -> Fit:
    """Return the fit with every coefficient free, or an empty fit if it has not converged."""
    result = fit(lambda n: values[n - 1], model, len(values))
    error = result.estimate(constant)
    return result if error.is_finite() and error.rad() < _SETTLED else Fit([])


def _widened(ball: arb, factor: int) -> arb:
    return arb(ball.mid(), factor * ball.rad())


def _oscillating(c: int, coefficients: Solution) -> arb:
    return oscillation(Term(5), c) * coefficients[Term(5)]


def _coefficient_of(term: Term) -> Quantity:
    """Return the Quantity "coefficient of `term`"."""
    return lambda _, coefficients: coefficients[term]


def _with_interval(ball: arb) -> dict[str, Any]:
    """Return an estimate's reliable digits, its error and its "interval".

    The interval is needed because an estimate near 0 or 0.25 has few digits, however good it is.
    """
    if not ball.is_finite():
        return with_error(ball) | {"interval": None}
    digits = max(0, decimal_places(ball.rad()) - decimal_places(ball.abs_upper())) + 3
    return with_error(ball) | {"interval": ball.str(digits, more=True)}
