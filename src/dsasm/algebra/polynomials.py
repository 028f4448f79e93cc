"""The ring Z[p, r, s, s_plus, s_minus, t] in which generating functions are exact."""

from flint import fmpq_poly, fmpz_mpoly, fmpz_mpoly_ctx

RING = fmpz_mpoly_ctx.get(("p", "r", "s", "s_plus", "s_minus", "t"), "lex")
p, r, s, s_plus, s_minus, t = RING.gens()


def coefficient(polynomial: fmpz_mpoly, variable: fmpz_mpoly, power: int) -> fmpz_mpoly:
    """The coefficient of variable^power in a polynomial, as a polynomial in the other variables.

    >>> coefficient(s**2 * t + r * t**2, t, 2)
    r
    """
    if power < 0:
        return RING.constant(0)
    quotient = polynomial // variable**power  # drops the terms with a lower power
    return quotient.subs({RING.gens().index(variable): 0})


def in_one_variable(polynomial: fmpz_mpoly) -> fmpq_poly:
    """A polynomial of the ring that holds only one of its variables, with rational coefficients."""
    result = fmpq_poly()
    for exponents, value in polynomial.terms():
        result[int(sum(exponents))] = value
    return result
