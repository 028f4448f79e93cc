"""The notation and conventions of Section 3.1, so that a formula in code reads as in the paper.

Ranges of indices include both ends, unlike Python's `range`. The functions `delta`, `binomial`,
`sign`, `fraction`, `total` and `product` also accept a `Symbol` in place of an integer. That lets
one formula be both evaluated at numbers and proved for all indices.
"""

from collections.abc import Callable, Iterator
from itertools import combinations
from math import comb, prod
from typing import Any

from flint import fmpq, nmod

from dsasm.algebra._arithmetic import Arithmetic
from dsasm.arguments import as_integer, in_a_field

# An element of whichever commutative ring a computation runs in: integers, polynomials,
# a finite field, series or sympy expressions.
Scalar = Any


class Symbol(Arithmetic):
    """The base class of symbolic integers, which stand for all values of an index in a proof.

    The provers in `dsasm.checking` define its subclasses. A function of this module that is given a
    symbol calls the symbol's method of the same name.
    """


def symbol(x: object, y: object) -> Any:
    """Return the first of x and y that is a `Symbol`, or None if neither is."""
    return x if isinstance(x, Symbol) else y if isinstance(y, Symbol) else None


def odd(n: int) -> int:
    """Return 1 if n is odd, and 0 otherwise: (3.1)."""
    return n % 2


def even(n: int) -> int:
    """Return 1 if n is even, and 0 otherwise: (3.1)."""
    return 1 - n % 2


def delta(i: object, j: object) -> Scalar:
    """Return the Kronecker delta: 1 if i = j, and 0 otherwise."""
    x = symbol(i, j)
    return int(i == j) if x is None else x.delta(i, j)


def binomial(n: int, k: int) -> Scalar:
    """Return the binomial coefficient of (3.2), which is 0 unless 0 <= k <= n.

    >>> binomial(4, 2), binomial(-1, 0)
    (6, 0)
    """
    if isinstance(n, Symbol) or isinstance(k, Symbol):
        return symbol(n, k).binomial(n, k)
    if type(n) is not int or type(k) is not int:
        n, k = as_integer(n, "n"), as_integer(k, "k")
    return comb(n, k) if 0 <= k <= n else 0


def sign(exponent: Any) -> Scalar:
    """Return (-1)^exponent, as an integer even for a negative exponent."""
    if (x := symbol(exponent, 0)) is not None:
        return x.sign()
    return -1 if exponent % 2 else 1


def fraction(above: int, below: int) -> Scalar:
    """Return the quotient above / below of two integers, as an exact rational number."""
    x = symbol(above, below)
    return fmpq(above, below) if x is None else x.fraction(above, below)


def total(term: Callable[[int], Scalar], first: int, last: int) -> Scalar:
    """Return the sum term(first) + ... + term(last).

    >>> total(lambda k: k**2, 1, 3)
    14
    """
    x = symbol(first, last)
    return sum(map(term, span(first, last))) if x is None else x.total(term, first, last)


def product(term: Callable[[int], Scalar], first: int, last: int) -> Scalar:
    """Return the product term(first) * ... * term(last)."""
    x = symbol(first, last)
    return prod(map(term, span(first, last))) if x is None else x.product(term, first, last)


def sigma(x: Scalar) -> Scalar:
    """Return sigma(x) = x - 1/x: (3.3)."""
    if type(x) is not nmod:  # a build calls this very often
        (x,) = in_a_field(x)
    return x - 1 / x


def sigmah(x: Scalar, q: Scalar) -> Scalar:
    """Return sigma(x) / sigma(q^4), which the paper writes as sigma with a hat: (3.4)."""
    return sigma(x) / sigma(q**4)


def span(first: int, last: int, step: int = 1) -> range:
    """Return the range first, first + step, ..., last, which includes both ends.

    The step must be positive.

    >>> list(span(1, 3))
    [1, 2, 3]
    """
    return range(first, last + 1, step)


def pairs(first: int, last: int) -> Iterator[tuple[int, int]]:
    """Return an iterator over all (i, j) with first <= i < j <= last."""
    return combinations(span(first, last), 2)
