"""Estimating a limit of count^(power/n^2) from three terms of a sequence."""

from collections.abc import Callable
from typing import Any

from flint import fmpq
from mpmath import mp

from dsasm.checking.cases import Near
from dsasm.formulas.products import Factorials


def approaches(
    x: Callable[[int], Any],
    n: int,
    step: int,
    power: Any,
    digits: int,
    limit: Any = None,
    **where: Any,
) -> Near:
    """The case that x(n)^(power/n^2) tends to `limit`, by default 3 sqrt(3)/4.

    The root itself has an error of order 1/n. The second ratio of (11.10), taken at
    n - step, n and n + step, has an error of order 1/n^2.
    """
    first, middle, last = x(n - step), x(n), x(n + step)
    if isinstance(middle, Factorials):
        ratio = (first * last / middle**2).value()
    else:
        ratio = fmpq(int(first) * int(last), int(middle) ** 2)
    estimate = (mp.mpf(int(ratio.p)) / int(ratio.q)) ** (mp.mpf(power) / (2 * step**2))
    return Near(n=n, left=estimate, right=limit or 3 * mp.sqrt(3) / 4, digits=digits, **where)


def far_order(product_order: int) -> tuple[int, int]:
    """A multiple of 4 at which to evaluate a product formula, and the digits to expect there."""
    n = 100 * product_order
    return n, len(str(n**2)) - 2
