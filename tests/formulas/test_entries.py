import pytest
from flint import fmpq, fmpz

from dsasm.algebra.polynomials import r
from dsasm.formulas.entries import monomial


@pytest.mark.parametrize("zero", [0, fmpz(0), fmpq(0)])
def test_any_zero_hides_a_negative_power(zero):
    assert monomial(zero, r, -1) == 0
