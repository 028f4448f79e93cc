"""Rational power series in u and v over any ring, written as the paper writes them.

Such a series is a quotient of two polynomials, expanded at u = v = 0. Build one from the variables
`u` and `v` by ordinary arithmetic. The paper's [u^i v^j] f is then `f.coefficient(i, j)`.

>>> f = (v - u) * (2 + u * v) / ((1 - u * v) * (1 - u - v))
>>> f.coefficient(0, 1), f.coefficient(2, 3)
(2, 10)
"""

from bisect import bisect_left
from itertools import product

from flint import fmpz

from dsasm.algebra._arithmetic import Arithmetic
from dsasm.algebra.notation import Scalar, symbol
from dsasm.arguments import as_integer, dividing, exact, in_one_ring

Polynomial = dict[tuple[int, int], Scalar]

_ONE: Polynomial = {(0, 0): fmpz(1)}


class Series(Arithmetic):
    """A quotient of two polynomials in u and v, whose coefficients are expanded on demand.

    Each polynomial is a dictionary from (i, j) to the coefficient of u^i v^j. Common factors are
    never cancelled. The expansion divides by the constant term of the denominator, so that must be
    nonzero, and the divisions must be exact in the ring.
    """

    def __init__(
        self, numerator: Polynomial, denominator: Polynomial | None = None, converted: bool = False
    ) -> None:
        self.numerator, self.denominator = numerator, denominator or _ONE
        if not converted:  # as the coefficients of a sum or a product already are
            values = iter(in_one_ring(*numerator.values(), *self.denominator.values()))
            self.numerator = {index: next(values) for index in numerator}
            self.denominator = {index: next(values) for index in self.denominator}
        self._known: list[list[Scalar]] = []  # by powers of u; no row is longer than the one above

    def coefficient(self, i: int, j: int = 0) -> Scalar:
        """Return the coefficient [u^i v^j], which is 0 if i or j is negative.

        >>> (1 / (1 - u - v)).coefficient(2, 3)
        10
        """
        if (x := symbol(i, j)) is not None:
            return x.coefficient(self, i, j)
        if type(i) is not int or type(j) is not int:
            i, j = as_integer(i, "i"), as_integer(j, "j")
        if i < 0 or j < 0:
            return fmpz(0)
        known = self._known
        if i >= len(known) or j >= len(known[i]):
            known += [[] for _ in range(len(known), i + 1)]
            first = bisect_left(known, -j, key=lambda row: -len(row))  # the first that is too short
            for k in range(first, i + 1):
                self._extend_row(k, j)
        return known[i][j]

    def _extend_row(self, i: int, last: int) -> None:
        """Compute [u^i v^j] for j up to `last`, by solving series * denominator = numerator."""
        constant = self.denominator.get((0, 0), 0)
        if constant == 0:
            raise ZeroDivisionError("the denominator vanishes at u = v = 0")
        zero, monic, row = 0 * constant, constant == 1, self._known[i]
        terms = [
            (factor, self._known[i - k], l)
            for (k, l), factor in self.denominator.items()
            if (k, l) != (0, 0) and k <= i
        ]
        for j in range(len(row), last + 1):
            value = self.numerator.get((i, j), zero)
            for factor, earlier, l in terms:
                if l <= j:
                    value = value - factor * earlier[j - l]
            if not monic:
                with dividing("the expansion of the series"):
                    value = value / (fmpz(constant) if isinstance(constant, int) else constant)
            row.append(value)

    def __add__(self, other: Scalar) -> "Series":
        other = _as_series(other)
        numerator = dict(_multiply(self.numerator, other.denominator))
        for index, value in _multiply(other.numerator, self.denominator).items():
            numerator[index] = numerator.get(index, 0) + value
        return Series(numerator, _multiply(self.denominator, other.denominator), converted=True)

    def __mul__(self, other: Scalar) -> "Series":
        other = _as_series(other)
        numerator = _multiply(self.numerator, other.numerator)
        return Series(numerator, _multiply(self.denominator, other.denominator), converted=True)

    def __pow__(self, exponent: int) -> "Series":
        exponent = as_integer(exponent, "the exponent")
        base = self if exponent >= 0 else Series(self.denominator, self.numerator)
        result = Series(_ONE, converted=True)
        for _ in range(abs(exponent)):
            result = result * base
        return result

    def __truediv__(self, other: Scalar) -> "Series":
        return self * _as_series(other) ** -1


def _as_series(value: Scalar) -> Series:
    if isinstance(value, Series):
        return value
    value = exact(value)
    return Series({(0, 0): fmpz(value) if isinstance(value, int) else value}, converted=True)


def _multiply(left: Polynomial, right: Polynomial) -> Polynomial:
    if left is _ONE or right is _ONE:  # as in most products
        return right if left is _ONE else left
    result: Polynomial = {}
    for ((i, j), a), ((k, l), b) in product(left.items(), right.items()):
        index = i + k, j + l
        result[index] = result[index] + a * b if index in result else a * b
    return result


u = Series({(1, 0): fmpz(1)})
v = Series({(0, 1): fmpz(1)})
