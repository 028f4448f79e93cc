"""The logarithms of Gamma and of the Barnes G-function at multiples of 1/12.

Both come from derivatives zeta'(t, x) of the Hurwitz zeta function in t, at t = 0 and t = -1. Its
multiplication theorem reduces those to a few, so that equal constants are written alike.
"""

from functools import cache

import sympy
from sympy import Rational, log, pi, zeta

from dsasm.derivation.symbols import Expression

ZETA_PRIME = sympy.Symbol("zeta_prime", real=True)  # zeta'(-1)


def log_Gamma(x: Expression) -> Expression:
    """Return log Gamma(x), by Lerch's formula.

    >>> log_Gamma(Rational(1, 2))
    log(pi)/2
    """
    return sympy.expand(_zeta_prime(0, x) + log(2 * pi) / 2)


def log_G(x: Expression) -> Expression:
    """Return log G(x).

    >>> log_G(Rational(1, 2))
    3*zeta_prime/2 - log(pi)/4 + log(2)/24
    """
    return sympy.expand(ZETA_PRIME - _zeta_prime(-1, x) + (x - 1) * log_Gamma(x))


def _zeta_prime(t: int, x: Expression) -> Expression:
    if x > 1:
        return _zeta_prime(t, x - 1) + (x - 1) ** -t * log(x - 1).expand()
    return _twelfths(t)[x]


@cache
def _twelfths(t: int) -> dict[Expression, Expression]:
    """Return zeta'(t, x) for x = 1/12, ..., 1. The values that remain unknown are symbols."""
    Z = {Rational(k, 12): sympy.Symbol(f"zeta_prime({t}, {k}/12)") for k in range(1, 13)}
    if t == 0:
        third = Rational(1, 3)
        Z |= {1: -log(2 * pi) / 2, third: log(sympy.gamma(third)) - log(2 * pi) / 2}
    else:
        Z[1] = ZETA_PRIME
    relations = [
        sum(Z[(x + j) / q] for j in range(q)) - Rational(q) ** t * (Z[x] + log(q) * zeta(t, x))
        for q in (2, 3)
        for x in Z
        if x / q in Z
    ]
    unknown = [value for value in Z.values() if value.is_Symbol and value != ZETA_PRIME]
    solved = sympy.solve([sympy.expand(relation) for relation in relations], unknown)
    return {x: value.xreplace(solved) for x, value in Z.items()}
