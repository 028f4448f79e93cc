"""The conjectured formula for C(s)."""

import pytest
from flint import arb, ctx
from mpmath import mp
from support import expected_decimals

from dsasm.formulas import weighted_expansion


def test_the_constant_at_1_is_the_one_that_the_search_finds():
    with ctx.workprec(400):
        assert abs(weighted_expansion.C(arb(1)) - arb(expected_decimals()["C"])) < 1e-95


@pytest.mark.parametrize("special", [1, 2])
def test_the_constant_is_continuous_where_its_formula_changes(special):
    with ctx.workprec(300):
        at = weighted_expansion.C(arb(special))
        for step in (-1e-20, 1e-20):
            assert abs(weighted_expansion.C(special + arb(step)) - at) < 1e-19


def test_the_imaginary_branch_is_the_stated_integral():
    with mp.workdps(30), ctx.workprec(100):
        F = 2 * mp.zeta(3) - mp.quad(lambda t: t**2 * mp.coth(t / 2), [0, 5]) / 2
        assert abs(weighted_expansion._F_imaginary(arb(5)) - arb(F)) < 1e-25
