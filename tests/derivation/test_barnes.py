import pytest
from mpmath import mp
from sympy import Rational

from dsasm.derivation.barnes import ZETA_PRIME, log_G, log_Gamma


def value(expression):
    return expression.subs(ZETA_PRIME, mp.zeta(-1, derivative=1)).evalf()


@pytest.mark.parametrize("sixths", range(1, 20))
def test_gamma_at_sixths(sixths):
    assert abs(value(log_Gamma(Rational(sixths, 6))) - mp.loggamma(sixths / 6)) < 1e-12


@pytest.mark.parametrize("x", [Rational(1, q) for q in (2, 3, 4, 6)])
def test_G_in_a_product_from_which_the_unknown_values_cancel(x):
    closed = log_G(1 + x) + log_G(2 - x) + (1 - 2 * x) * log_Gamma(x)
    product = mp.barnesg(1 + x) * mp.barnesg(2 - x) * mp.gamma(x) ** (1 - 2 * x)
    assert abs(value(closed) - mp.log(product)) < 1e-12
