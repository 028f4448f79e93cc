"""The functions `generating_function` and `distribution`, which count matrices by statistics."""

from fractions import Fraction
from itertools import accumulate
from math import prod
from operator import getitem
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpz, fmpz_poly

from dsasm.arguments import as_order, exact, require_one_of
from dsasm.errors import InputError
from dsasm.interface.methods import KINDS, polynomials
from dsasm.interface.pfaffians import reduced_value
from dsasm.progress import shown

STATISTICS = ("R", "S", "T", "M", "P")
LARGEST_BY_R_M_OR_P = 80


def generating_function(
    n: int,
    kind: str = "dsasm",
    *,
    r: Any = None,
    s: Any = None,
    t: Any = None,
    up_to: bool = False,
    progress: bool = False,
) -> Any:
    """Return the sum of r^R(A) s^S(A) t^T(A) over the DSASMs or OSASMs of order n: (3.13), (8.2).

    A weight is an integer, a fraction, or an exact expression of sympy. The result is a
    `sympy.Poly` in the weights that are left out. If none is, it is an `int`, a `Fraction` or an
    expression. For the kind "osasm", s is 1 if it is left out, as in the paper.

    With `up_to`, the list of those sums for orders 1..n. With `progress`, a bar is shown if
    standard error is a terminal. The largest order depends on the weights: see docs/library.md.

    >>> generating_function(5, r=2, s=3, t=5)
    1296135
    >>> generating_function(4, r=1, t=1)
    Poly(s**4 + 12*s**2 + 3, s, domain='ZZ')
    """
    weights = {"r": r, "s": 1 if s is None and kind == "osasm" else s, "t": t}
    given = {name: exact(x) for name, x in weights.items() if x is not None}
    rational = {name: fmpq(x) for name, x in given.items() if isinstance(x, int | fmpz | fmpq)}
    left_out = [name for name in weights if name not in given]
    others = {
        name: _expression(name, x, left_out) for name, x in given.items() if name not in rational
    }
    variables = [name for name in weights if name not in rational]
    with shown(progress):
        values = [_for_users(X, variables, others) for X in polynomials(n, kind, rational, up_to)]
    return values if up_to else values[0]


def distribution(
    n: int, statistic: str, kind: str = "dsasm", *, progress: bool = False
) -> dict[int, int]:
    """Return how many DSASMs or OSASMs of order n have each value of a statistic.

    The statistic is "R", "S", "T", "M" or "P", as in `ASM`. Only the values that occur are listed,
    in increasing order. With `progress`, a bar is shown if standard error is a terminal.

    >>> distribution(4, "M")
    {0: 10, 1: 4, 2: 2}
    """
    n = as_order(n, least=1)
    require_one_of(statistic, "the statistic", STATISTICS)
    require_one_of(kind, "the kind", KINDS)
    with shown(progress):
        if statistic in "ST":
            weights = {name: fmpq(1) for name in "rst" if name != statistic.lower()}
            (X,) = polynomials(n, kind, weights, up_to=False)
            return {int(sum(powers)): int(number) for powers, number in sorted(X.terms())}

        as_order(n, limit=LARGEST_BY_R_M_OR_P)
        x, diagonal = fmpz_poly([0, 1]), int(kind == "dsasm")
        if statistic == "R":
            numbers = reduced_value(n, r=x, s_squared=diagonal)
        elif statistic == "P":
            numbers = reduced_value(n, r=1, s_squared=diagonal, p=x)
        else:  # there are n + 2M = 2R + S nonzero entries
            numbers = reduced_value(n, r=x, s_squared=diagonal * x) // x ** (n // 2)
    return {k: int(number) for k, number in enumerate(fmpz_poly(numbers).coeffs()) if number}


def _expression(name: str, weight: Any, left_out: list[str]) -> Any:
    """Return a weight that is not rational as an expression of sympy."""
    import sympy

    found = weight._sympy_() if hasattr(weight, "_sympy_") else weight  # as Sage's numbers have
    if not isinstance(found, sympy.Expr) or found.has(sympy.Float, sympy.zoo):
        raise InputError(f"{name} must be an integer, a fraction or an exact expression of sympy")
    if left_out and not found.is_polynomial(*map(sympy.Symbol, left_out)):
        raise InputError("each weight must be a polynomial in those that are left out")
    return found


def _for_users(X: fmpq_mpoly, variables: list[str], others: dict[str, Any]) -> Any:
    """Return a polynomial as `generating_function` does, with values for some of its variables."""
    if not variables:
        value = X.leading_coefficient()
        return int(value) if value.q == 1 else Fraction(int(value.p), int(value.q))
    import sympy  # imported late, as that takes longer than most sums

    positions = [X.context().variable_to_index(name) for name in variables]
    terms = {
        tuple(int(exponents[k]) for k in positions): sympy.Rational(int(c.p), int(c.q))
        for exponents, c in X.terms()
    }
    if not others:
        return sympy.Poly.from_dict(terms, *map(sympy.Symbol, variables))

    # Each power is multiplied out only once, from the one before.
    powers = []
    for name, k in zip(variables, positions, strict=True):
        factors = [others.get(name, sympy.Symbol(name))] * int(X.degrees()[k])
        powers.append(list(accumulate(factors, lambda x, y: sympy.expand(x * y), initial=1)))
    products = (c * prod(map(getitem, powers, exponents)) for exponents, c in terms.items())
    value = sympy.Add(*map(sympy.expand_mul, products))
    left_out = [sympy.Symbol(name) for name in variables if name not in others]
    return sympy.Poly(value, *left_out) if left_out else value
