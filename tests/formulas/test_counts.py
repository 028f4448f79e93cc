import pytest

from dsasm.algebra.field import element
from dsasm.algebra.notation import odd, sign
from dsasm.algebra.pfaffian import pfaffian, with_last_column
from dsasm.algebra.series import u, v
from dsasm.formulas import counts, kernels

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
