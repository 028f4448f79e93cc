"""The counts by the column of the first row's 1."""

from collections import Counter

import pytest
from flint import fmpq, fmpq_poly, fmpz, nmod_poly
from support import DSASMS

import dsasm
from dsasm.algebra.polynomials import in_one_variable, t
from dsasm.counting.column_balls import ColumnBalls
from dsasm.counting.columns import column_counts
from dsasm.counting.first_row import first_rows
from dsasm.formulas import generating
from dsasm.objects import transfer
from dsasm.objects.matrices import dsasms
from dsasm.objects.statistics import T


def columns(X):
    return in_one_variable(X).coeffs()[1:]


@pytest.mark.parametrize("n", range(1, 8))
def test_agrees_with_the_listing(n):
    assert dict(enumerate(dsasm.count(n, by_column=True), 1)) == Counter(map(T, dsasms(n)))


def test_agrees_with_the_transfer_matrix():
    for n, order in enumerate(first_rows(13, fmpq_poly([0, 1])), 1):
        expected = columns(transfer.X(n, 1, 1, t))
        assert order.by_column() == expected == dsasm.count(n, by_column=True)


@pytest.mark.parametrize("n", [2, 3, 20, 33, 60, 81])
def test_agrees_with_theorem_4_3(n):
    values = dsasm.count(n, by_column=True)
    assert values == columns(generating.X(n, 1, 1))
    assert {type(value) for value in values} == {int}


def test_an_unlucky_prime_is_an_error_and_not_a_wrong_value():
    u = nmod_poly([0, 1], 67)
    assert [int(order.count) for order in first_rows(5, u)] == [1, 2, 5, 16, 0]
    with pytest.raises(ZeroDivisionError):
        list(first_rows(6, u))


def test_an_unlucky_prime_is_passed_over_and_the_progress_adds_up():
    assert DSASMS[6] % 263 == 0
    fractions = []
    values = column_counts(12, fmpz(DSASMS[11]), fractions.append, primes_below=270)
    assert values == columns(transfer.X(12, 1, 1, t))
    assert sum(fractions) == pytest.approx(1)


def test_columns_that_miss_the_total_are_an_error():
    with pytest.raises(ValueError, match="do not add up"):
        column_counts(7, fmpz(2631), lambda fraction: None)


@pytest.mark.parametrize(
    ("arguments", "options", "cause"),
    [
        ((0,), {}, "at least 1"),
        ((1001,), {}, "limit of 1000 for counts by column"),
        ((5, "asm"), {}, "dsasm alone, not asm"),
        ((5,), {"up_to": True}, "one order"),
    ],
)
def test_refuses(arguments, options, cause):
    with pytest.raises(ValueError, match=cause):
        dsasm.count(*arguments, by_column=True, **options)


@pytest.mark.parametrize("n", [1, 2, 3, 9, 70])
def test_the_balls_hold_the_exact_counts(n):
    exact = dsasm.count(n, by_column=True)
    for ball, value in zip(ColumnBalls(n, 80).by_column(n), exact, strict=True):
        assert ball.contains(value) and ball.rel_accuracy_bits() >= 80


def test_balls_that_are_too_wide_are_an_error():
    balls = ColumnBalls(30, 50)
    balls._bits = 1000
    with pytest.raises(ArithmeticError, match="precision"):
        balls.by_column(30)


@pytest.mark.parametrize("n", [30, 70])
def test_the_smooth_moments_are_exponentially_near_the_true_ones(n):
    exact = list(enumerate(dsasm.count(n, by_column=True), 1))
    mean, square = (fmpq(sum(k**j * x for k, x in exact), dsasm.count(n)) for j in (1, 2))
    small = float(fmpq(dsasm.count(n - 1), dsasm.count(n)))
    means, variances = ColumnBalls(n, 80).smooth_moments()
    assert abs(float(means[-1]) - float(mean)) < 2 * small
    assert abs(float(variances[-1]) - float(square - mean**2)) < 2 * n * small
