"""The constants C, a and b of Conjecture 11.1, and the further coefficients of (11.8)."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from flint import arb, ctx

from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.digits import PRECISION, decimal_places, power_of_ten_above, reliable_digits
from dsasm.asymptotics.fit import ALL_CLASSES, Fit, Quantity, fit
from dsasm.asymptotics.growth import Growth
from dsasm.asymptotics.interpolation import Solution
from dsasm.asymptotics.models import CONSTANT, WITH_LOGARITHMS, Model, Term

CLASSES = {"all": ALL_CLASSES, "even": (0, 2), "odd": (1, 3)}
TABULATED_TERMS = WITH_LOGARITHMS.terms(4)[1:]


def fit_ratio(
    counts: Counts, growth: Growth | None, model: Model, classes: Iterable[int] = ALL_CLASSES
) -> Fit:
    """Fit a model to count / growth, on the given classes of n modulo 4.

    If the growth was not identified (None), the fit is empty and all its estimates are NaN.
    """
    if growth is None:
        return Fit([])
    return fit(partial(growth.ratio, counts), model, counts.n_max, classes)


def constant(_: int, coefficients: Solution) -> arb:
    """Return the constant term of a fitted series. This is a Quantity for `Fit.estimate`."""
    return coefficients[CONSTANT]


def oscillation(term: Term, n: int) -> int:
    """Return the sign that a term has at order n.

    As in (11.8), it is (-1)^ceil(n/2) for a half-integer power of n, and 1 for a whole power.

    >>> [oscillation(Term(5), n) for n in range(1, 5)]
    [-1, -1, 1, 1]
    """
    return -1 if term.halves % 2 and n % 4 in (1, 2) else 1


def coefficient(result: Fit, term: Term, classes: str) -> arb:
    """Return an interval for a coefficient of the series that multiplies C in (11.8).

    The sign `oscillation` is divided out. `classes` says which orders to use: "all", "even" or
    "odd".
    """
    return result.estimate(_relative(term), CLASSES[classes])


def describe(result: Fit, n_max: int) -> dict[str, Any]:
    """Return the reliable digits of C, a, b, b/a and further coefficients, for constants.json.

    `result` is a fit of the model WITH_LOGARITHMS on the orders up to `n_max`. Each half-integer
    power has two coefficients, one for even orders and one for odd.
    """
    a, b = (coefficient(result, Term(5), classes) for classes in ("even", "odd"))
    with ctx.workprec(PRECISION):
        named = {"C": result.estimate(constant), "a": a, "b": b, "b/a": b / a}
    record: dict[str, Any] = {name: with_error(ball) for name, ball in named.items()}
    record["n_max"] = n_max
    if record["C"]["value"] is None:
        record["note"] = f"n_max = {n_max} is too small for the fit"
    record["convergence"] = convergence(result, WITH_LOGARITHMS)
    record["coefficients"] = [
        {"term": term.latex, "halves": term.halves, "logs": term.logs, "orders": classes}
        | reliable_digits(coefficient(result, term, classes)).record()
        for term in TABULATED_TERMS
        for classes in (("even", "odd") if term.halves % 2 else ("all",))
    ]
    return record


def convergence(result: Fit, model: Model, free: Iterable[Term] = ()) -> dict[str, Any]:
    """Return a record of how well a fit converges, for models.json.

    It holds the estimate of C, the decimals of C that each size of the model gives, and a bound on
    the coefficient of each term in `free`. Those are the terms that the main model assumes to be
    absent.
    """
    record = {"model": model.description, "C": with_error(result.estimate(constant))}
    sizes = [
        {"terms": terms, "decimals": decimal_places(ball.rad())}
        for terms, ball in result.estimates(constant).items()
    ]
    free_terms = []
    for term in free:
        # Class by class, so that no pattern of signs is assumed.
        balls = [result.estimate(_relative(term), [c]) for c in ALL_CLASSES]
        if all(ball.is_finite() for ball in balls):
            bound = power_of_ten_above(max(ball.abs_upper() for ball in balls))
            vanishes = all(ball.contains(0) for ball in balls)
            free_terms.append({"term": term.latex, "at_most": bound, "may_vanish": vanishes})
    return record | {"sizes": sizes, "free_terms": free_terms}


def _relative(term: Term) -> Quantity:
    """Return the Quantity "coefficient of `term` divided by C", without its oscillating sign."""
    return lambda c, coefficients: (
        oscillation(term, c) * coefficients[term] / coefficients[CONSTANT]
    )


def with_error(ball: arb) -> dict[str, Any]:
    """Return the record of an estimate's reliable digits, with a power of ten above its "error"."""
    error = power_of_ten_above(ball.rad()) if ball.is_finite() else None
    return reliable_digits(ball).record() | {"error": error}
