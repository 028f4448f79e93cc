"""Approximate numbers of DSASMs by the column T of the 1 in the first row.

This runs the recurrence of `first_row` in ball arithmetic, in which each number carries a rigorous
bound on its error. It is for uses that need the sizes of the counts, and not every digit.
"""

from collections.abc import Iterable
from math import ceil, log2

from flint import arb, arb_poly, ctx

from dsasm.counting.first_row import FirstRow, first_rows


class ColumnBalls:
    """The counts by column at the orders 1..n_max, as balls with relative errors below 2^-bits.

    >>> [round(float(x), 9) for x in ColumnBalls(9, bits=50).by_column(4)]
    [5.0, 5.0, 4.0, 2.0]
    """

    def __init__(self, n_max: int, bits: int) -> None:
        self._bits = bits
        # The balls lose a little less than 2 log2(n) bits for each order.
        self._working_bits = bits + 64 + ceil(2 * n_max * log2(n_max))
        with ctx.workprec(self._working_bits):
            self._orders = list(first_rows(n_max, arb_poly([0, 1])))

    def by_column(self, n: int) -> list[arb]:
        """Return |DSASM(n,k)| for k = 1..n."""
        with ctx.workprec(self._working_bits):
            return self._accurate(self._orders[n - 1].by_column())

    def smooth_moments(self) -> tuple[list[arb], list[arb]]:
        """Return the means and the variances of T for n = 1..n_max, without their smallest terms.

        The terms left out are multiples of X_(n-1) / X_n. They fall exponentially, and would spoil
        a fit by powers of n.
        """
        with ctx.workprec(self._working_bits):
            means, variances = zip(*map(_smooth_moments, self._orders), strict=True)
        # The mean of order 1 is 0, which has no relative error.
        return [means[0], *self._accurate(means[1:])], self._accurate(variances)

    def _accurate(self, balls: Iterable[arb]) -> list[arb]:
        """Return the balls, after checking that each is as accurate as promised."""
        balls = list(balls)
        if any(ball.rel_accuracy_bits() < self._bits for ball in balls):
            raise ArithmeticError("the counts by column lost more precision than expected")
        return balls


def _smooth_moments(order: FirstRow) -> tuple[arb, arb]:
    """Return the first two derivatives of log(t^2 p / (2t-1)) with respect to log t, at t = 1.

    The argument of the logarithm is X_n(1,1,t) / X_(n-1) without its term t(t-1) / (2t-1). The
    factor t^2 / (2t-1) adds 0 to the first derivative, and 2 to the second.
    """
    p = order.p
    mean = p[1] / p[0]
    return mean, 2 * p[2] / p[0] + mean - mean * mean + 2
