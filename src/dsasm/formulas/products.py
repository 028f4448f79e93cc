"""The product formulae (2.1)-(2.6), (8.24), (8.26) and (8.36) for numbers of ASMs.

Each formula is a quotient of products of factorials. Its function takes the order of the matrices,
even where the paper writes that order as 2n or 2n+1. It returns the product unevaluated, as
`Factorials`, so that neighbouring orders can cancel before any large number is formed. Call
`.value()` for the number. For one large order, `dsasm.count` is far faster.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import lgamma, log
from typing import Any, cast

from flint import fmpq, fmpz

from dsasm.arguments import as_integer, as_order


@dataclass(frozen=True)
class Factorials:
    """An unevaluated product of factorials, in which k! has the exponent `powers[k]`.

    Exponents may be negative. These products can be multiplied, divided and raised to powers.

    >>> (factorial(5) / factorial(3) ** 2).value()
    10/3
    """

    powers: Counter[int]

    def __mul__(self, other: "Factorials") -> "Factorials":
        powers = self.powers.copy()
        powers.update(other.powers)  # unlike `+`, this keeps negative powers
        return Factorials(powers)

    def __pow__(self, exponent: Any) -> "Factorials":
        if _is_symbol(exponent):
            return cast(Factorials, self.value() ** exponent)
        return Factorials(Counter({k: power * exponent for k, power in self.powers.items()}))

    def __truediv__(self, other: "Factorials") -> "Factorials":
        return self * other**-1

    def value(self) -> fmpq:
        """Return the exact value of the product, as a rational number."""
        above, below = fmpz(1), fmpz(1)
        arguments = sorted((k for k, power in self.powers.items() if power), reverse=True)
        exponent = 0
        for k, lower in pairwise([*arguments, 0]):
            # lower+1, ..., k divide the same factorials, so most of their powers cancel here.
            exponent += self.powers[k]
            run = fmpz(lower + 1).rising(k - lower)
            if exponent > 0:
                above *= run**exponent
            else:
                below *= run**-exponent
        return fmpq(above, below)

    def log2(self) -> float:
        """Return the logarithm of the product to base 2, in double precision."""
        return sum(power * lgamma(k + 1) for k, power in self.powers.items()) / log(2)


def _is_symbol(n: Any) -> bool:
    """Return whether n is a symbolic order in a proof, which forms its own symbolic products."""
    return hasattr(n, "product")


def factorials(arguments: Iterable[int]) -> Factorials:
    """Return the unevaluated product of k! over the given k."""
    return Factorials(Counter(arguments))


def factorial(k: Any) -> Factorials:
    """Return k! as an unevaluated `Factorials`, where `math.factorial` would return an integer."""
    if _is_symbol(k):
        return cast(Factorials, k.product(lambda j: j, 1, k))
    return factorials([k])


def _factorials(argument: Callable[[int], int], first: int, last: Any) -> Factorials:
    """Return the product of argument(i)! over i = first..last."""
    if _is_symbol(last):
        return cast(Factorials, last.product(lambda i: factorial(argument(i)), first, last))
    return factorials(map(argument, range(first, last + 1)))


TWO = factorial(2)


def asm(n: int) -> Factorials:
    """Return the number of n x n ASMs, the product of (3i+1)! / (n+i)! over 0 <= i < n: (2.1).

    >>> asm(5).value()
    429
    """
    n = as_order(n)
    return _factorials(lambda i: 3 * i + 1, 0, n - 1) / _factorials(lambda i: n + i, 0, n - 1)


def vsasm(order: int) -> Factorials:
    """Return the number of ASMs of an odd order that are symmetric in the vertical axis: (2.2).

    >>> vsasm(7).value()
    26
    """
    n = _half_of_odd(order)
    return _factorials(lambda i: 6 * i - 2, 1, n) / _factorials(lambda i: 2 * n + 2 * i, 1, n)


def vhsasm(order: int) -> Factorials:
    """Return the number of ASMs of an odd order that are symmetric in both axes: (2.3).

    >>> vhsasm(11).value()
    33
    """
    n = _half_of_odd(order)
    last = n // 2 - 1
    return (
        _factorials(lambda i: 3 * i + 2, 0, last)
        * _factorials(lambda i: 3 * _ceil_half(n) + 3 * i, 0, last)
        / _factorials(lambda i: n + i, 0, last)
        / _factorials(lambda i: _ceil_half(3 * n) + i, 0, last)
    )


def htsasm(n: int) -> Factorials:
    """Return the number of n x n ASMs that are invariant under a half turn: (2.4).

    >>> htsasm(6).value()
    140
    """
    n = as_order(n)
    floor, ceil = n // 2, _ceil_half(n)
    return (
        _factorials(lambda i: 3 * i, 0, ceil - 1)
        / _factorials(lambda i: floor + i, 0, ceil - 1)
        * _factorials(lambda i: 3 * i + 2, 0, floor - 1)
        / _factorials(lambda i: ceil + i, 0, floor - 1)
    )


def qtsasm(order: int) -> Factorials:
    """Return the number of ASMs of an order that are invariant under a quarter turn: (2.5).

    The formula covers the orders 4n-1, 4n and 4n+1. Any other order raises `ValueError`.

    >>> qtsasm(8).value()
    40
    """
    order = as_order(order)
    n = (order + 1) // 4
    k = order - 4 * n
    if k == 2:
        raise ValueError(f"(2.5) does not cover order {order}, which is 2 modulo 4")
    return asm(n) ** 2 * htsasm(2 * n + k)


def dasasm(order: int) -> Factorials:
    """Return the number of ASMs of an odd order that are symmetric in both diagonals: (2.6).

    >>> dasasm(7).value()
    126
    """
    n = _half_of_odd(order)
    return _factorials(lambda i: 3 * i, 0, n) / _factorials(lambda i: n + i, 0, n)


def osasm(order: int) -> Factorials:
    """Return the number of OSASMs of an order: (8.24) if it is even, and (8.36) if it is odd.

    OSASMs are the DSASMs with the fewest nonzero diagonal entries.

    >>> osasm(6).value(), osasm(7).value()
    (26, 640)
    """
    n = as_order(order) // 2
    above = _factorials(lambda i: 6 * i - 2, 1, n)
    if order % 2 == 0:
        return above / _factorials(lambda i: 2 * n + 2 * i, 1, n)
    prefactor = TWO ** (n - 1) * factorial(3 * n + 2) / factorial(2 * n + 1)
    return prefactor * above / _factorials(lambda i: 2 * n + 2 * i + 1, 1, n)


def osasm_at_minus_one(order: int) -> Factorials:
    """Return X^O_2n(1, -1), the sum of (-1)^T(A) over the OSASMs of an even order 2n: (8.26)."""
    if as_order(order, least=2) % 2:
        raise ValueError(f"this product is for even orders, not {order}")
    n = as_order(order) // 2
    prefactor = factorial(3 * n - 1) / (TWO**n * factorial(2 * n - 1))
    above = _factorials(lambda i: 6 * i - 2, 1, n - 1)
    return prefactor * above / _factorials(lambda i: 2 * n + 2 * i - 1, 1, n - 1)


def sequence(
    formula: Callable[[int], Factorials],
    n_max: int,
    *,
    period: int = 2,
    number: Callable[[str], Any] = fmpz,
) -> Iterator[Any]:
    """Yield the integer values of a product formula at the orders 1..n_max.

    Each is computed from the value `period` orders before, with which it should share most of its
    factorials. `number` converts a string of digits to the wanted type of integer.

    >>> list(sequence(osasm, 6))
    [1, 1, 4, 3, 32, 26]
    """
    latest = [(Counter[int](), number("1"))] * as_integer(period, "the period", least=1)
    for n in range(1, as_order(n_max) + 1):
        powers, (earlier, value) = formula(n).powers, latest[n % period]
        changed = {k: powers[k] - earlier[k] for k, _ in powers.items() ^ earlier.items()}
        ratio = Factorials(Counter(changed)).value()
        value, remainder = divmod(value * number(str(ratio.p)), number(str(ratio.q)))
        if remainder:
            raise ArithmeticError(f"the product at n = {n} is not an integer")
        latest[n % period] = powers, value
        yield value


def _ceil_half(n: int) -> int:
    return (n + 1) // 2


def _half_of_odd(order: int) -> int:
    order = as_order(order)
    if order % 2 == 0:
        raise ValueError(f"this product is for odd orders, not {order}")
    return order // 2
