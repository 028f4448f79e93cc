"""The operators that follow from `+`, `*` and `**` in a commutative ring."""

from typing import Any


class Arithmetic:
    """A base class that derives subtraction and the reflected operators.

    A subclass defines `__add__` and `__mul__`, and `__pow__` at -1 if it has inverses.
    """

    def __radd__(self: Any, other: Any) -> Any:
        return self.__add__(other)

    def __rmul__(self: Any, other: Any) -> Any:
        return self.__mul__(other)

    def __neg__(self: Any) -> Any:
        return self * -1

    def __sub__(self: Any, other: Any) -> Any:
        return self + -other

    def __rsub__(self: Any, other: Any) -> Any:
        return -self + other

    def __rtruediv__(self: Any, other: Any) -> Any:
        return self**-1 * other
