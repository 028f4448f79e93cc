import pytest
from flint import fmpq_poly, nmod_poly

import dsasm
from dsasm.algebra.polynomials import in_one_variable, t
from dsasm.counting.first_row import first_rows
from dsasm.objects import transfer


def columns(X):
    return in_one_variable(X).coeffs()[1:]


def test_agrees_with_the_transfer_matrix():
    for n, order in enumerate(first_rows(13, fmpq_poly([0, 1])), 1):
        expected = columns(transfer.X(n, 1, 1, t))
        assert order.by_column() == expected == dsasm.count(n, by_column=True)


def test_an_unlucky_prime_is_an_error_and_not_a_wrong_value():
    u = nmod_poly([0, 1], 67)
    assert [int(order.count) for order in first_rows(5, u)] == [1, 2, 5, 16, 0]
    with pytest.raises(ZeroDivisionError):
        list(first_rows(6, u))
