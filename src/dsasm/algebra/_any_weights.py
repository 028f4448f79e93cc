"""Evaluating a formula for a polynomial at any weights, although the formula divides.

Integers, fractions, the polynomials of `algebra.polynomials` and residues modulo a prime go into
the formula as they are. Any other weight, such as sympy's sqrt(2), is put into the polynomial at
the end. So are r and t where the paper's formulae would divide by 0.
"""

import inspect
from collections.abc import Callable
from fractions import Fraction
from functools import wraps
from math import prod
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpz, fmpz_mod, fmpz_mpoly, nmod

from dsasm.algebra._rational import Rational, rational
from dsasm.algebra.notation import Scalar
from dsasm.algebra.polynomials import RING, VARIABLES
from dsasm.arguments import as_order, dividing, exact, in_a_field, in_one_ring

Formula = Callable[..., Scalar]
Weights = dict[str, Scalar]


def at_any_weights(formula: Formula) -> Formula:
    """Return the function that checks the arguments of a formula, and evaluates it.

    The formula's parameters are the order n, and weights that are named as the variables of RING.
    """
    signature = inspect.signature(formula)

    @wraps(formula)
    def evaluate(*arguments: Any, **keywords: Any) -> Scalar:
        """Return the value of the formula."""
        call = signature.bind(*arguments, **keywords)
        call.apply_defaults()
        n = as_order(call.arguments.pop("n"))
        with dividing(formula.__name__):
            value = _value(formula, n, {name: exact(x) for name, x in call.arguments.items()})
        # An fmpq never compares equal to a Fraction.
        if Fraction in map(type, call.arguments.values()) and isinstance(value, fmpz | fmpq):
            return Fraction(int(value.numerator), int(value.denominator))
        return value

    return evaluate


def _value(formula: Formula, n: int, weights: Weights) -> Scalar:
    """Return the value of a formula at exact weights."""
    types = set(map(type, weights.values()))
    if Rational in types or not isinstance(n, int):  # as in a proof
        return formula(n, **weights)
    lifted = dict(zip(weights, in_one_ring(*weights.values()), strict=True))
    later = {name for name, x in weights.items() if not isinstance(x, int | fmpz | fmpq)}
    r, t = lifted["r"], lifted.get("t")
    if t is not None and r * t * (t - 1) * (t - 1 + r * t) == 0:
        later |= {"r", "t"} if r == 0 else {"t"}
    elif types & {nmod, fmpz_mod}:
        return formula(n, **dict(zip(weights, in_a_field(*weights.values()), strict=True)))
    elif all(type(weights[x]) is fmpz_mpoly and weights[x].context() is RING for x in later):
        return _over_the_rationals(formula, n, weights)

    polynomial = _over_the_rationals(formula, n, weights | {x: VARIABLES[x] for x in later})
    return sum(
        (int(c) if c.denominator == 1 else c)
        * prod(lifted[x] ** int(k) for x, k in zip(VARIABLES, powers, strict=True) if x in later)
        for powers, c in polynomial.terms()
    )


def _over_the_rationals(formula: Formula, n: int, weights: Weights) -> Scalar:
    """Return the value of a formula at integers, fractions and polynomials of RING."""
    polynomials = {name for name, x in weights.items() if isinstance(x, fmpz_mpoly)}
    has_fractions = fmpq in map(type, weights.values())
    # A formula divides by t, and FLINT does not multiply a polynomial of RING by a fraction.
    quotients = ({"t"} & set(weights)) | (polynomials if has_fractions else set())
    as_quotient = rational if polynomials else fmpq
    value = formula(n, **weights | {name: as_quotient(weights[name]) for name in quotients})
    if not polynomials or isinstance(value, fmpz_mpoly):
        return value
    value = rational(value)
    above, below = value.above.project_to_context(RING), value.below.project_to_context(RING)
    return fmpq_mpoly(above) / fmpq_mpoly(below) if has_fractions else above / below
