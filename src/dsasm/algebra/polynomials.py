"""The polynomial ring Z[p, r, s, s_plus, s_minus, t], in which the generating functions lie.

The exponent of each variable is the statistic with the same capital letter, in
`dsasm.objects.statistics`. Import the variables from here, and compute with them as with numbers.

>>> (r + s**2) * t
r*t + s^2*t
"""

from flint import fmpq_poly, fmpz_mpoly, fmpz_mpoly_ctx

RING = fmpz_mpoly_ctx.get(("p", "r", "s", "s_plus", "s_minus", "t"), "lex")
p, r, s, s_plus, s_minus, t = RING.gens()


def coefficient(polynomial: fmpz_mpoly, variable: fmpz_mpoly, power: int) -> fmpz_mpoly:
    """Return the coefficient of variable^power, as a polynomial in the other variables.

    >>> coefficient(s**2 * t + r * t**2, t, 2)
    r
    """
    if power < 0:
        return RING.constant(0)
    quotient = polynomial // variable**power  # drops the terms with a lower power
    return quotient.subs({RING.gens().index(variable): 0})


def in_one_variable(polynomial: fmpz_mpoly) -> fmpq_poly:
    """Convert a polynomial in just one of the variables to FLINT's univariate type `fmpq_poly`.

    This is not checked: if several variables occur, the result is meaningless.

    >>> in_one_variable(2 * t**2 + t).coeffs()
    [0, 1, 2]
    """
    result = fmpq_poly()
    for exponents, value in polynomial.terms():
        result[int(sum(exponents))] = value
    return result
