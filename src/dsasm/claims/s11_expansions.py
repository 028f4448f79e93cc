"""Sections 11.1 and 11.2: the expansions of the numbers of ASMs and OSASMs."""

from functools import cache
from math import factorial, prod
from typing import Any

import sympy
from flint import fmpq
from mpmath import mp
from sympy import Rational as Q

from dsasm.algebra.notation import Scalar, span
from dsasm.checking import Case, Cases, Limits, Near, claim
from dsasm.formulas import barnes_values as values
from dsasm.formulas import expansions, products
from dsasm.formulas.barnes_values import real

_DIGITS = 40


def _exact(product: products.Factorials) -> Any:
    """Return the integer value of a product as an mpmath number, at the working precision."""
    return mp.mpf(int(product.value().p))


def _error_is_the_next_term(
    count: Any,
    n: int,
    form: expansions.BarnesForm,
    constant: Any,
    exponent: Any,
    series: list[Any],
    derived: list[Any],
) -> Case:
    """Return the case that the error of a printed expansion is near its first omitted term.

    `series` has the printed coefficients, and `derived` ends with that of the omitted term.
    """
    growth = values.growth_constant() ** real(form.square * n**2) * real(form.linear) ** n
    remainder = count / (constant * growth * mp.mpf(n) ** real(exponent))
    remainder -= sum(real(c) / mp.mpf(n) ** j for j, c in enumerate(series))
    following = real(derived[-1]) / mp.mpf(n) ** (len(derived) - 1)
    return Near(n=n, left=remainder, right=following, digits=1 if n < 100 else 2)


@claim("ASMasymp1")
def seven_expressions(limits: Limits) -> Cases:
    r"""The seven expressions for the number of ASMs.

    The second to fourth exactly, and those with $\Gamma$ and $G$ numerically, against the first.
    """

    def rising(last: int, shift: fmpq) -> Scalar:
        """Return the product of j + shift over j = 0..last."""
        return prod(j + shift for j in span(0, last))

    third, half = fmpq(1, 3), fmpq(1, 2)
    Gamma, G = cache(mp.gamma), values.barnes_g
    for n in span(1, limits.product_order):
        count = products.asm(n).value()
        factor = fmpq(3 ** (n * (3 * n - 1) // 2), 2 ** (n * (2 * n - 1)))
        second = third_form = fourth = fmpq(1)
        for i in range(n):
            second *= fmpq(
                factorial(i) * factorial(3 * i + 1), factorial(2 * i) * factorial(2 * i + 1)
            )
            third_form *= factorial(i) * prod(span(3, 3 * i, 3)) * prod(span(1, 3 * i + 1, 3))
            third_form *= prod(span(2, 3 * i - 1, 3))
            third_form /= (
                prod(span(2, 2 * i, 2)) ** 2
                * prod(span(1, 2 * i - 1, 2))
                * prod(span(1, 2 * i + 1, 2))
            )
            fourth *= (
                rising(i, third)
                * rising(i - 1, 2 * third)
                / (rising(i - 1, half) * rising(i, half))
            )
        yield Case(n=n, left=[count] * 3, right=[second, third_form, factor * fourth])

        with mp.workdps(_DIGITS + 15):
            one = mp.mpf(1)
            scale = mp.mpf(int(factor.p)) / int(factor.q)
            fixed = Gamma(one / 2) ** 2 / (Gamma(one / 3) * Gamma(2 * one / 3))
            fifth = mp.fprod(
                fixed
                * Gamma(i + 4 * one / 3)
                * Gamma(i + 2 * one / 3)
                / (Gamma(i + one / 2) * Gamma(i + 3 * one / 2))
                for i in range(n)
            )
            sixth = fixed**n * G(one / 2) * G(3 * one / 2) * G(n + 4 * one / 3) * G(n + 2 * one / 3)
            sixth /= G(4 * one / 3) * G(2 * one / 3) * G(n + one / 2) * G(n + 3 * one / 2)
            for right in (scale * fifth, scale * sixth, values.barnes_value(expansions.ASM, n)):
                yield Near(n=n, left=mp.mpf(int(count.p)), right=right, digits=_DIGITS)


@claim("Gasmp")
def barnes_expansion(limits: Limits) -> Cases:
    r"""The expansion of $\log G(1+z)$.

    At a large real and a large complex $z$, the error after $N$ terms is close to the next term.
    """
    z, log_z = sympy.symbols("z log_z")
    variables = z, log_z, expansions.ZETA_PRIME
    sums = [expansions.log_barnes(z, log_z, N) for N in span(0, 7)]
    partial_sums = sympy.lambdify(variables, sums, "mpmath")
    with mp.workdps(80):
        for point in (mp.mpf(300), mp.mpc(300, 200)):
            G = mp.barnesg(1 + point)
            partial = partial_sums(point, mp.log(point), values.zeta_prime())
            for N in span(0, 6):
                error = mp.log(G / mp.exp(partial[N]))
                yield Near(N=N, left=error, right=partial[N + 1] - partial[N], digits=3)


@claim("ASMasymp2")
def asm_expansion(limits: Limits) -> Cases:
    """The expansion of the number of ASMs.

    The exponent and coefficients exactly, against those derived from (11.2). At an exact count,
    the error is close to the next derived term.
    """
    series = [
        Q(1),
        Q(0),
        Q(-115, 15552),
        Q(0),
        Q(796873, 483729408),
        Q(0),
        Q(-23733315595, 22568879259648),
    ]
    derived = expansions.expand(expansions.ASM, 8)
    yield Case(
        left=(derived.constant, derived.exponent, derived.coefficients[:8]),
        right=(1, Q(-5, 36), [*series, 0]),
    )
    n = 10 * limits.product_order
    with mp.workdps(60):
        constant = values.fixed_factor(expansions.ASM)
        count = _exact(products.asm(n))
        yield _error_is_the_next_term(
            count, n, expansions.ASM, constant, Q(-5, 36), series, derived.coefficients
        )


@claim("ASMconst")
def asm_constant(limits: Limits) -> Cases:
    """The constant in the expansion (11.3) in closed form, and its ten decimals.

    By evaluating both sides.
    """
    with mp.workdps(_DIGITS + 15):
        yield Case(left=mp.nstr(values.asm_constant(), 10), right="0.7746696632")
        yield Near(
            left=values.fixed_factor(expansions.ASM), right=values.asm_constant(), digits=_DIGITS
        )


@claim("OSASMAsympt")
def osasm_expansions(limits: Limits) -> Cases:
    """The Barnes forms and the expansions of the number of OSASMs, for both parities.

    The forms against the products. The exponents and coefficients exactly, and the constants
    numerically, against those derived from (11.2). At an exact count, the error is close to the
    next derived term.
    """
    even_series = [Q(1), Q(-5, 144), Q(-385, 124416), Q(57365, 5971968), Q(15026011, 30958682112)]
    odd_series = [
        Q(1),
        Q(67, 144),
        Q(6095, 124416),
        Q(-173635, 5971968),
        Q(-417738629, 30958682112),
    ]
    for first, form, constant, exponent, series in (
        (2, expansions.EVEN_OSASM, values.even_osasm_constant, Q(-5, 72), even_series),
        (1, expansions.ODD_OSASM, values.odd_osasm_constant, Q(67, 72), odd_series),
    ):
        derived = expansions.expand(form, 5)
        yield Case(left=(derived.exponent, derived.coefficients[:5]), right=(exponent, series))
        with mp.workdps(_DIGITS + 15):
            left = values.fixed_factor(form) * real(derived.constant)
            yield Near(left=left, right=constant(), digits=_DIGITS)
            for n in span(first, limits.product_order, 2):
                yield Near(
                    n=n,
                    left=_exact(products.osasm(n)),
                    right=values.barnes_value(form, n),
                    digits=_DIGITS,
                )
            n = 10 * limits.product_order + first
            yield _error_is_the_next_term(
                _exact(products.osasm(n)),
                n,
                form,
                constant(),
                exponent,
                series,
                derived.coefficients,
            )
