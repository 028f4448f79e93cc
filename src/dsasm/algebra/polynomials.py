"""The polynomial ring Z[p, r, s, s_plus, s_minus, t], in which the generating functions lie.

The exponent of each variable is the statistic with the same capital letter, in
`dsasm.objects.statistics`. Import the variables from here, and compute with them as with numbers.

>>> (r + s**2) * t
r*t + s^2*t
"""

from flint import fmpq_poly, fmpz_mpoly, fmpz_mpoly_ctx

from dsasm.arguments import as_integer, in_one_ring
from dsasm.errors import InputError

RING = fmpz_mpoly_ctx.get(("p", "r", "s", "s_plus", "s_minus", "t"), "lex")
p, r, s, s_plus, s_minus, t = RING.gens()
VARIABLES = dict(zip(RING.names(), RING.gens(), strict=True))


def coefficient(polynomial: fmpz_mpoly, variable: fmpz_mpoly, power: int) -> fmpz_mpoly:
    """Return the coefficient of variable^power, as a polynomial in the other variables.

    >>> coefficient(s**2 * t + r * t**2, t, 2)
    r
    """
    if variable not in RING.gens():
        raise InputError(f"the variable must be one of {', '.join(VARIABLES)}")
    name, power = str(variable), as_integer(power, "the power")
    polynomial, variable = in_one_ring(polynomial, variable)
    if power < 0:
        return 0 * variable
    quotient = polynomial // variable**power  # drops the terms with a lower power
    return quotient.subs({name: 0})


def in_one_variable(polynomial: fmpz_mpoly) -> fmpq_poly:
    """Convert a polynomial in just one of the variables to FLINT's univariate type `fmpq_poly`.

    >>> in_one_variable(2 * t**2 + t).coeffs()
    [0, 1, 2]
    """
    if sum(degree > 0 for degree in polynomial.degrees()) > 1:
        raise InputError("the polynomial has more than one variable")
    result = fmpq_poly()
    for exponents, value in polynomial.terms():
        result[int(sum(exponents))] = value
    return result
