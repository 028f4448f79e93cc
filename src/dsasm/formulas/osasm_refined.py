"""The explicit expressions (8.25) for X^O_2n(1, t).

In this polynomial, the coefficient of t^k is the number of OSASMs of order 2n whose first row has
its 1 in column k. Results are FLINT's univariate `fmpq_poly`, so the `t` here is not that of
`algebra.polynomials`. As in the paper, n is half the order.
"""

from math import factorial

from flint import fmpq, fmpq_poly

from dsasm.algebra.notation import sign, span
from dsasm.formulas.products import factorials

t = fmpq_poly([0, 1])


def leading_product(n: int) -> fmpq:
    """Return the product of (6i-2)! / (2n+2i)! over i = 1..n-1, a factor of both expressions."""
    indices = span(1, n - 1)
    above = factorials(6 * i - 2 for i in indices)
    return (above / factorials(2 * n + 2 * i for i in indices)).value()


def single_sum(n: int) -> fmpq_poly:
    """Return X^O_2n(1, t) by the third expression in (8.25), which has a single sum.

    >>> single_sum(2).coeffs()
    [0, 0, 1, 1, 1]
    """
    total = sum(_summand(n, i) * t ** (i + 2) for i in span(0, 2 * n - 1))
    return leading_product(n) * total / (t + 1) / factorial(2 * n)


def double_sum(n: int) -> fmpq_poly:
    """Return X^O_2n(1, t) by the fourth expression in (8.25), which has a double sum."""
    total = sum(
        sum(_summand(n, i) * sign(i + j) for i in span(0, j)) * t ** (j + 2)
        for j in span(0, 2 * n - 2)
    )
    return leading_product(n) * total / factorial(2 * n)


def _summand(n: int, i: int) -> fmpq:
    above = factorial(2 * n + i - 1) * factorial(4 * n - i - 2)
    return fmpq(above, factorial(i) * factorial(2 * n - i - 1))
