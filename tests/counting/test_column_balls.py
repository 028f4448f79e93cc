import pytest
from flint import fmpq

import dsasm
from dsasm.counting.column_balls import ColumnBalls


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
@pytest.mark.slow
def test_the_smooth_moments_are_exponentially_near_the_true_ones(n):
    exact = list(enumerate(dsasm.count(n, by_column=True), 1))
    mean, square = (fmpq(sum(k**j * x for k, x in exact), dsasm.count(n)) for j in (1, 2))
    small = float(fmpq(dsasm.count(n - 1), dsasm.count(n)))
    means, variances = ColumnBalls(n, 80).smooth_moments()
    assert abs(float(means[-1]) - float(mean)) < 2 * small
    assert abs(float(variances[-1]) - float(square - mean**2)) < 2 * n * small
