import pytest
from flint import fmpz_poly

from dsasm.formulas import third_column


@pytest.mark.parametrize("largest", [2, 9, 10])
def test_the_elimination_in_r_squared_agrees_with_the_plain_ones(largest):
    for formula in (third_column.third_coefficients, third_column.totals):
        polynomials = formula(fmpz_poly([0, 1]), largest)
        assert {n: p(3) for n, p in polynomials.items()} == formula(3, largest)
