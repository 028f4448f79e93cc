import pytest

from dsasm.algebra.polynomials import p, r, s_minus, s_plus, t
from dsasm.objects import statistics as stat
from dsasm.objects.matrices import dsasms, osasms
from dsasm.objects.transfer import X_bar, X_osasm


@pytest.mark.parametrize("n", range(1, 7))
def test_the_transfer_matrix_sums_the_five_statistics(n):
    listed = sum(
        p ** stat.P(A)
        * r ** stat.R(A)
        * s_plus ** stat.S_plus(A)
        * s_minus ** stat.S_minus(A)
        * t ** stat.T(A)
        for A in dsasms(n)
    )
    assert X_bar(n, p, r, s_plus, s_minus, t) == listed


@pytest.mark.parametrize("n", range(1, 6))
def test_the_transfer_matrix_sums_over_the_listed_osasms(n):
    assert X_osasm(n, r, t) == sum(r ** stat.R(A) * t ** stat.T(A) for A in osasms(n))
