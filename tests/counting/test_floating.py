"""The recurrence in floating point, which gives the fits at any weight their data."""

import pytest
from flint import arb, ctx, fmpq

from dsasm.algebra.polynomials import s
from dsasm.counting import floating
from dsasm.counting.recurrence import solution
from dsasm.objects.transfer import X


def assert_close_to_exact(s_squared, orders, bits):
    log_X, c = floating.at_weight(orders, s_squared, bits)
    *_, (X_n, psi) = solution(orders, s_squared)
    with ctx.workprec(2 * bits):
        exact = arb(X_n) * arb(s_squared).sqrt() ** (orders % 2)
        assert abs(log_X[-1] - exact.log()) < arb(2) ** -bits
        assert abs(c[-1] - psi[1]) < arb(2) ** -bits


@pytest.mark.parametrize(
    ("s_squared", "orders"), [("1", 70), ("1/100", 41), ("3", 40), ("100", 41)]
)
def test_floating_point_keeps_the_bits_that_it_promises(s_squared, orders):
    assert_close_to_exact(fmpq(s_squared), orders, bits=200)


def test_a_greater_loss_than_expected_is_made_good(monkeypatch):
    monkeypatch.setattr(floating, "_LOSS_PER_ORDER", 0.5)
    assert_close_to_exact(fmpq(2), 50, bits=60)


def test_the_moments_are_those_of_the_definition():
    polynomial = X(8, 1, s, 1)
    place = s.context().variable_to_index("s")
    total, first, second = (
        sum(c * powers[place] ** k for powers, c in polynomial.terms()) for k in range(3)
    )
    means, variances = floating.diagonal_moments(8, bits=100)
    with ctx.workprec(200):
        assert abs(means[-1] - fmpq(first, total)) < 1e-30
        assert abs(variances[-1] - (fmpq(second, total) - fmpq(first, total) ** 2)) < 1e-30
