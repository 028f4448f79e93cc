"""Rational power series in u and v over any ring, written as the paper writes them.

>>> f = (v - u) * (2 + u * v) / ((1 - u * v) * (1 - u - v))
>>> f.coefficient(0, 1), f.coefficient(2, 3)
(2, 10)
"""

from itertools import product

from flint import fmpz

from dsasm.algebra.notation import Scalar

Polynomial = dict[tuple[int, int], Scalar]


class Series:
    """A quotient of polynomials. Expanding it needs a constant term below that divides exactly."""

    def __init__(self, numerator: Polynomial, denominator: Polynomial | None = None) -> None:
        self.numerator = numerator
        self.denominator = denominator or {(0, 0): fmpz(1)}
        self._known: Polynomial = {}

    def coefficient(self, i: int, j: int = 0) -> Scalar:
        """[u^i v^j] of the series, which is 0 if i or j is negative."""
        if i < 0 or j < 0:
            return fmpz(0)
        if (i, j) not in self._known:
            for index in product(range(i + 1), range(j + 1)):
                if index not in self._known:
                    self._known[index] = self._from_earlier_coefficients(*index)
        return self._known[i, j]

    def _from_earlier_coefficients(self, i: int, j: int) -> Scalar:
        constant = self.denominator.get((0, 0), 0)
        if constant == 0:
            raise ZeroDivisionError("the denominator vanishes at u = v = 0")
        value = self.numerator.get((i, j), 0 * constant)
        for (k, l), factor in self.denominator.items():
            if (k, l) != (0, 0) and k <= i and l <= j:
                value = value - factor * self._known[i - k, j - l]
        return value if constant == 1 else value / constant

    def __add__(self, other: Scalar) -> "Series":
        other = _as_series(other)
        numerator = _multiply(self.numerator, other.denominator)
        for index, value in _multiply(other.numerator, self.denominator).items():
            numerator[index] = numerator.get(index, 0) + value
        return Series(numerator, _multiply(self.denominator, other.denominator))

    def __mul__(self, other: Scalar) -> "Series":
        other = _as_series(other)
        numerator = _multiply(self.numerator, other.numerator)
        return Series(numerator, _multiply(self.denominator, other.denominator))

    def __pow__(self, exponent: int) -> "Series":
        base = self if exponent >= 0 else Series(self.denominator, self.numerator)
        result = _as_series(1)
        for _ in range(abs(exponent)):
            result = result * base
        return result

    def __neg__(self) -> "Series":
        return self * -1

    def __sub__(self, other: Scalar) -> "Series":
        return self + -_as_series(other)

    def __rsub__(self, other: Scalar) -> "Series":
        return -self + _as_series(other)

    def __truediv__(self, other: Scalar) -> "Series":
        return self * _as_series(other) ** -1

    def __rtruediv__(self, other: Scalar) -> "Series":
        return self**-1 * _as_series(other)

    __radd__ = __add__
    __rmul__ = __mul__


def _as_series(value: Scalar) -> Series:
    if isinstance(value, Series):
        return value
    return Series({(0, 0): fmpz(value) if isinstance(value, int) else value})


def _multiply(left: Polynomial, right: Polynomial) -> Polynomial:
    result: Polynomial = {}
    for ((i, j), a), ((k, l), b) in product(left.items(), right.items()):
        result[i + k, j + l] = result.get((i + k, j + l), 0) + a * b
    return result


u = Series({(1, 0): fmpz(1)})
v = Series({(0, 1): fmpz(1)})
