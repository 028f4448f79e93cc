import pytest
from mpmath import mp
from sympy import Rational as Q

from dsasm.formulas import barnes_values, expansions, products


@pytest.mark.parametrize("n", [1, 2, 25])
def test_barnes_values_agree_with_mpmath_and_the_product(n):
    with mp.workdps(40):
        fixed = mp.fprod(
            mp.barnesg(mp.mpf(x.p) / x.q) ** k for x, k in expansions.ASM.fixed.items()
        )
        assert mp.almosteq(barnes_values.fixed_factor(expansions.ASM), fixed, 1e-38)
        count = int(products.asm(n).value().p)
        assert mp.almosteq(barnes_values.barnes_value(expansions.ASM, n), count, 1e-36)


@pytest.mark.parametrize("form", [expansions.ASM, expansions.EVEN_OSASM, expansions.ODD_OSASM])
def test_an_expansion_is_as_accurate_as_its_order(form):
    n, expansion = 1000, expansions.expand(form, 5)
    with mp.workdps(40):
        real = barnes_values.real
        exact = mp.fprod(mp.barnesg(real(form.scale * n + x)) ** k for x, k in form.moving.items())
        series = sum(c / n**j for j, c in enumerate(expansion.coefficients))
        leading = expansion.constant * Q(n) ** expansion.exponent
        assert mp.almosteq(real(leading * series), exact, 1e-17)


def test_an_unbalanced_form_is_refused():
    form = expansions.BarnesForm(Q(1), {}, Q(0), Q(1), Q(1), moving={Q(1): 1})
    with pytest.raises(ValueError, match="do not balance"):
        expansions.expand(form, 2)
