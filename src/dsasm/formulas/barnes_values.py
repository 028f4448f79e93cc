"""Numerical values of the Barnes forms in `expansions`, and of the constants (11.4) and (11.6).

The Barnes G-function satisfies G(1) = 1 and G(z+1) = Gamma(z) G(z). Every value here is an mpmath
number at the working precision `mp.dps`. (`next_terms` and `weighted_expansion` use FLINT's balls
instead, whose precision is set separately.)
"""

from typing import TYPE_CHECKING, Any

from flint import acb, arb, ctx
from mpmath import mp

if TYPE_CHECKING:  # it loads sympy
    from dsasm.formulas.expansions import BarnesForm


def growth_constant() -> Any:
    """Return 3 sqrt(3) / 4, the limit of |ASM(n)|^(1/n^2)."""
    return 3 * mp.sqrt(3) / 4


def zeta_prime() -> Any:
    """Return zeta'(-1), the derivative of Riemann's zeta function at -1."""
    return mp.mpf(1) / 12 - mp.log(mp.glaisher)


def asm_constant() -> Any:
    """Return the constant factor in the asymptotics of |ASM(n)|: the right side of (11.4)."""
    return _power(2, 5, 12) / _power(3, 7, 36) * _shared_factor() ** 2


def even_osasm_constant() -> Any:
    """Return the constant factor in the asymptotics (11.6) of |OSASM(n)|, for even n."""
    return _power(3, 11, 72) / _power(2, 1, 24) * _shared_factor()


def odd_osasm_constant() -> Any:
    """Return the constant factor in the asymptotics (11.6) of |OSASM(n)|, for odd n."""
    return _power(3, 83, 72) / _power(2, 49, 24) * _shared_factor()


def real(number: Any) -> Any:
    """Convert a real sympy number to an mpmath number."""
    if number.is_Rational:
        return mp.mpf(number.p) / number.q
    return mp.mpf(number.evalf(mp.dps + 5))


def fixed_factor(form: "BarnesForm") -> Any:
    """Return the product of the factors of a Barnes form that do not depend on n."""
    return real(form.factor) * mp.fprod(barnes_g(real(x)) ** k for x, k in form.fixed.items())


def barnes_value(form: "BarnesForm", n: int) -> Any:
    """Return the value of a Barnes form at order n."""
    moving = mp.fprod(barnes_g(real(form.scale * n + x)) ** k for x, k in form.moving.items())
    powers = growth_constant() ** real(form.square * n**2) * real(form.linear) ** n
    return fixed_factor(form) * powers * moving


def barnes_g(x: Any) -> Any:
    """Return the Barnes G-function of a real mpmath number.

    The value is that of `mp.barnesg`, but FLINT computes it far faster.
    """
    with ctx.workprec(mp.prec + 64):
        exact = int(mp.sign(x)) * arb((int(x.man), int(x.exp)))
        mantissa, exponent = acb(exact).barnes_g().real.mid().man_exp()
    return mp.mpf((int(mantissa), int(exponent)))


def _shared_factor() -> Any:
    return _power(mp.pi, 1, 6) * mp.exp(zeta_prime() / 6) / _power(mp.gamma(mp.mpf(1) / 3), 1, 3)


def _power(base: Any, numerator: int, denominator: int) -> Any:
    return mp.power(base, mp.mpf(numerator) / denominator)
