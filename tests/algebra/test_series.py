import random
from fractions import Fraction

import pytest
import sympy

from dsasm.algebra import dense
from dsasm.algebra.field import element
from dsasm.algebra.notation import binomial
from dsasm.algebra.series import Series, u, v


def test_coefficients_do_not_depend_on_the_order_of_asking():
    f = 1 / (1 - u - v)
    indices = [(i, j) for i in range(7) for j in range(7)]
    random.Random(0).shuffle(indices)
    assert all(f.coefficient(i, j) == binomial(i + j, i) for i, j in indices)


def test_series_agree_with_sympy():
    x, y = sympy.symbols("x y")
    f, g = ((b - a) * (3 + a) / (1 - 2 * a - a * b) ** 2 for a, b in ((u, v), (x, y)))
    rows = list(dense.coefficient_rows(f, 0, 3))
    for i, j in ((0, 1), (1, 3), (2, 3)):
        expected = int(
            g.diff(x, i, y, j).subs({x: 0, y: 0}) / sympy.factorial(i) / sympy.factorial(j)
        )
        assert f.coefficient(i, j) == expected
        assert rows[i][j - i - 1] == element(expected)


def test_a_series_with_a_pole_is_an_error():
    with pytest.raises(ZeroDivisionError):
        (1 / u).coefficient(0)


def test_a_series_over_fractions():
    series = Series({(0, 0): Fraction(1)}, {(0, 0): Fraction(2), (1, 0): Fraction(-1)})
    assert series.coefficient(2) == Fraction(1, 8)
