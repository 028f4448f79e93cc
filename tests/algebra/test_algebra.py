import random

import pytest
import sympy
from flint import fmpq, fmpz

from dsasm.algebra import dense
from dsasm.algebra.characters import symplectic_character
from dsasm.algebra.field import PRIME, Sampler, element, from_decimal, root_of_unity
from dsasm.algebra.limits import homogeneous_limit
from dsasm.algebra.notation import binomial
from dsasm.algebra.pfaffian import (
    bordered_pfaffian,
    determinant,
    leading_pfaffians,
    pfaffian,
    pfaffian_by_matchings,
    pivot_rows,
)
from dsasm.algebra.series import u, v


@pytest.mark.parametrize("seed", range(40))
def test_elimination_agrees_with_the_definitions_despite_zero_pivots(seed):
    generator = random.Random(seed)
    size = generator.choice((2, 4, 6))
    M = [[generator.choice((0, 0, 1, -2)) for _ in range(size)] for _ in range(size)]

    def entry(i, j):
        return M[i][j]

    assert pfaffian(entry, 0, size - 1) == pfaffian_by_matchings(entry, list(range(size)))
    bordered = bordered_pfaffian(entry, 0, size - 1, lambda i: M[i][-1])
    assert bordered == pfaffian(entry, 0, size - 1)
    assert determinant(entry, 0, size - 1) == int(sympy.Matrix(M).det())
    assert determinant(lambda i, j: fmpq(M[i][j]), 0, size - 1) == determinant(entry, 0, size - 1)


@pytest.mark.parametrize("size", [2, 4, 10])
def test_expansion_along_the_last_column_agrees_with_elimination(size):
    def entry(i, j):
        return Sampler(f"{i} {j}").point()

    assert bordered_pfaffian(entry, 1, size, lambda i: entry(i, size)) == pfaffian(entry, 1, size)


def test_coefficients_do_not_depend_on_the_order_of_asking():
    f = 1 / (1 - u - v)
    indices = [(i, j) for i in range(7) for j in range(7)]
    random.Random(0).shuffle(indices)
    assert all(f.coefficient(i, j) == binomial(i + j, i) for i, j in indices)


def test_an_odd_pfaffian_is_an_error():
    with pytest.raises(ValueError, match="even number"):
        pfaffian(lambda i, j: 1, 0, 2)


@pytest.mark.parametrize("size", [0, 1, 2, 16, 17, 23, 24, 25, 51])
def test_blocked_elimination_agrees_with_plain_across_block_edges(size):
    rows = [Sampler(f"{i}").points(size - 1 - i) for i in range(size)]
    plain = leading_pfaffians(lambda i, j: rows[i][j - i - 1], 0, size - 1)
    assert list(dense.eliminate(rows)) == list(plain)


@pytest.mark.parametrize(("size", "extra"), [(22, 2), (24, 1), (25, 2), (26, 3), (43, 2)])
@pytest.mark.parametrize("block", [4, 18])
def test_blocked_elimination_keeps_the_ends_of_each_pivot_row(size, extra, block, monkeypatch):
    monkeypatch.setattr(dense, "_block_size", lambda rows: block if rows == size else 8)
    rows = [Sampler(f"{i}").points(size - 1 - i) for i in range(size)]
    plain = pivot_rows(lambda i, j: rows[i][j - i - 1], 0, size - 1)
    for ends, row in zip(dense.pivot_row_ends(rows, extra), plain, strict=True):
        assert (ends[:2], ends[-extra:]) == (row[:2], row[-extra:])


@pytest.mark.parametrize("length", [1, 999, 1000, 1001, 3000])
def test_a_decimal_is_reduced_piece_by_piece(length):
    digits = "".join(random.Random(length).choices("0123456789", k=length))
    assert from_decimal(digits) == element(int(digits))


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


def test_a_limit_that_does_not_exist_is_an_error():
    with pytest.raises(ArithmeticError, match="not divisible"):
        homogeneous_limit(lambda i, j, x: 1 + x[i], 2, Sampler("").points(2))


def test_binomials_vanish_for_a_negative_top():
    assert [binomial(-1, 0), binomial(-2, -2), binomial(2, 3), binomial(4, 2)] == [0, 0, 0, 6]


def test_the_field():
    q = root_of_unity(12)
    assert fmpz(PRIME).is_prime() and q**2 + q**-2 == 1
    assert Sampler("a").points(3) == Sampler("a").points(3) != Sampler("b").points(3)


def test_symplectic_characters_agree_with_weyl():
    x = [fmpq(2), fmpq(3), fmpq(5)]

    def alternant(partition):
        powers = [part + 3 - i for i, part in enumerate(partition)]
        return determinant(lambda i, j: x[j] ** powers[i] - x[j] ** -powers[i], 0, 2)

    for partition in ([1, 0, 0], [2, 2, 0], [3, 1, 1]):
        assert symplectic_character(partition, x) == alternant(partition) / alternant([0, 0, 0])
