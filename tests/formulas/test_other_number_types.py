"""The library on the kinds of number and matrix that a user may bring."""

from fractions import Fraction

import numpy
import pytest
from flint import fmpq, fmpz

from dsasm.algebra.polynomials import r
from dsasm.algebra.series import Series
from dsasm.formulas import products
from dsasm.formulas.entries import monomial
from dsasm.objects.matrices import asms
from dsasm.objects.statistics import R, U


@pytest.mark.parametrize("n", [1, 2, 4])
def test_statistics_of_a_numpy_array(n):
    for A in asms(n):
        assert (R(numpy.array(A)), U(numpy.array(A))) == (R(A), U(A))


@pytest.mark.parametrize("zero", [0, fmpz(0), fmpq(0)])
def test_any_zero_hides_a_negative_power(zero):
    assert monomial(zero, r, -1) == 0


def test_a_series_over_fractions():
    series = Series({(0, 0): Fraction(1)}, {(0, 0): Fraction(2), (1, 0): Fraction(-1)})
    assert series.coefficient(2) == Fraction(1, 8)


def test_the_logarithm_of_a_root_of_a_product():
    assert 2 ** (2 * (products.asm(5) ** 0.5).log2()) == pytest.approx(429)
