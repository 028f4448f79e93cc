import random

import pytest
import sympy
from flint import fmpq

from dsasm.algebra.field import Sampler
from dsasm.algebra.pfaffian import bordered_pfaffian, determinant, pfaffian, pfaffian_by_matchings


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


def test_an_odd_pfaffian_is_an_error():
    with pytest.raises(ValueError, match="even number"):
        pfaffian(lambda i, j: 1, 0, 2)
