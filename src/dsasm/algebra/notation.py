"""The conventions of Section 3.1."""

from collections.abc import Iterator
from itertools import combinations
from math import comb
from typing import Any

# An element of whichever commutative ring a computation runs in: integers, polynomials,
# a finite field, series or sympy expressions.
Scalar = Any


def odd(n: int) -> int:
    """1 if n is odd, else 0: (3.1)."""
    return n % 2


def even(n: int) -> int:
    """1 if n is even, else 0: (3.1)."""
    return 1 - n % 2


def delta(i: object, j: object) -> int:
    """The Kronecker delta."""
    return int(i == j)


def binomial(n: int, k: int) -> int:
    """The binomial coefficient of (3.2), which is 0 unless 0 <= k <= n."""
    return comb(n, k) if 0 <= k <= n else 0


def sign(exponent: int) -> int:
    """(-1)^exponent, as an integer even for a negative exponent."""
    return -1 if exponent % 2 else 1


def sigma(x: Scalar) -> Scalar:
    """x - 1/x: (3.3)."""
    return x - 1 / x


def sigmah(x: Scalar, q: Scalar) -> Scalar:
    """sigma(x) / sigma(q^4): (3.4)."""
    return sigma(x) / sigma(q**4)


def span(first: int, last: int, step: int = 1) -> range:
    """first, ..., last, with both ends included as in the paper's sums."""
    return range(first, last + 1, step)


def pairs(first: int, last: int) -> Iterator[tuple[int, int]]:
    """All (i, j) with first <= i < j <= last."""
    return combinations(span(first, last), 2)
