import random
from collections import Counter
from math import factorial, prod

import pytest
from flint import fmpq, fmpz_poly
from mpmath import mp
from sympy import Rational as Q

from dsasm.algebra.field import element
from dsasm.algebra.notation import odd, sign
from dsasm.algebra.pfaffian import pfaffian, with_last_column
from dsasm.algebra.series import u, v
from dsasm.formulas import barnes_values, counts, expansions, kernels, products, third_column

ALL_ORDERS = [
    counts.dsasm_counts,
    counts.osasm_counts,
    counts.osasm_counts_reformulated,
    counts.osasm_mixed_pfaffians,
    counts.even_osasm_at_minus_one,
]


@pytest.mark.parametrize("n_max", [0, 1, 2, 9, 10])
def test_one_elimination_gives_the_pfaffian_of_each_order(n_max):
    orders = range(1, n_max + 1)
    for function, f in (
        (counts.dsasm_counts, kernels.F_count(u, v)),
        (counts.osasm_counts, kernels.F_osasm(u, v, 1)),
    ):
        assert function(n_max, True) == {n: pfaffian(f.coefficient, odd(n), n - 1) for n in orders}

    f = kernels.F_osasm_reformulated(u, v, 1)
    assert counts.osasm_counts_reformulated(n_max, True) == {
        n: pfaffian(with_last_column(f.coefficient, n, sign), 0, n - 1 + odd(n)) for n in orders
    }


@pytest.mark.parametrize("function", ALL_ORDERS)
@pytest.mark.parametrize("n_max", [1, 2, 23, 24, 31, 32])
def test_the_finite_field_agrees_with_the_integers(function, n_max):
    exact = function(n_max, True)
    assert function(n_max, False) == {n: element(value) for n, value in exact.items()}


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


@pytest.mark.parametrize("largest", [2, 9, 10])
def test_the_elimination_in_r_squared_agrees_with_the_plain_ones(largest):
    for formula in (third_column.third_coefficients, third_column.totals):
        polynomials = formula(fmpz_poly([0, 1]), largest)
        assert {n: p(3) for n, p in polynomials.items()} == formula(3, largest)


def test_an_unbalanced_form_is_refused():
    form = expansions.BarnesForm(Q(1), {}, Q(0), Q(1), Q(1), moving={Q(1): 1})
    with pytest.raises(ValueError, match="do not balance"):
        expansions.expand(form, 2)


@pytest.mark.parametrize("seed", range(10))
def test_a_product_of_factorials_is_evaluated_as_written(seed):
    generator = random.Random(seed)
    powers = Counter({generator.randrange(12): generator.randint(-3, 3) for _ in range(seed)})
    plain = prod(fmpq(factorial(k)) ** power for k, power in powers.items())
    assert products.Factorials(powers).value() == plain
