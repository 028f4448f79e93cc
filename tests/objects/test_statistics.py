from itertools import product

import numpy
import pytest

from dsasm.objects import statistics
from dsasm.objects.matrices import asms
from dsasm.objects.statistics import P, R, U


@pytest.mark.parametrize("n", [1, 2, 4])
def test_statistics_of_a_numpy_array(n):
    for A in asms(n):
        assert (R(numpy.array(A)), U(numpy.array(A))) == (R(A), U(A))


def test_inversions_are_the_sums_over_all_pairs_of_cells():
    for A in asms(4):
        terms = {(i, j, k, l): A[i][j] * A[k][l] for i, j, k, l in product(range(4), repeat=4)}
        assert statistics.I(A) == sum(x for (i, j, k, l), x in terms.items() if i < k and l <= j)
        assert P(A) == sum(x for (i, j, k, l), x in terms.items() if i < k < j and l <= j)
