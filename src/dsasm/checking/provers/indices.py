"""Symbolic integers, each of which stands for every value of a range at once.

An `Index` is a polynomial in variables, each with its own range, such as n >= 1 or 0 <= k <= n.
Arithmetic on indices is that of polynomials. A question about one, such as `n > 50` or `n % 2`, is
answered only if every value gives the same answer, and otherwise raises `NotProved`. So code that
runs to its end on an index has taken the branches that it would take for each value.

A linear inequality is decided by its worst case. The innermost variable is put at the end of its
range that makes the expression least, then the next variable, and so on until a number is left.

>>> n = Index(Variable(first=1))
>>> 2 * n + 1 >= 3, (2 * n + 1) % 2
(True, 1)
>>> n > 50  # doctest: +IGNORE_EXCEPTION_DETAIL
Traceback (most recent call last):
NotProved: a comparison is not known to have one answer over the range
"""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count
from math import gcd
from typing import Any

from dsasm.algebra.notation import Symbol

_SERIALS = count()


class NotProved(Exception):
    """The exception for a step that a prover cannot justify. The statement may still be true."""


def require(condition: Any, otherwise: str) -> None:
    """Raise `NotProved` with the given message, unless the condition holds."""
    if not condition:
        raise NotProved(otherwise)


@dataclass(frozen=True, eq=False)
class Variable:
    """An integer variable that runs from `first` to `last`, or without end if `last` is None.

    The bounds may be indices in earlier variables. Variables are ordered by when they were made.
    """

    first: Any
    last: Any = None
    serial: int = field(default_factory=_SERIALS.__next__)

    def __lt__(self, other: "Variable") -> bool:
        return self.serial < other.serial


Terms = dict[tuple[Variable, ...], int]  # the coefficient of each monomial


class Index(Symbol):
    """A polynomial with integer coefficients in some `Variable`s.

    Arithmetic whose result is constant returns a plain int.
    """

    def __init__(self, variable: Variable) -> None:
        self.terms: Terms = {(variable,): 1}

    def with_terms(self, terms: Terms) -> Any:
        """Return an index of the same class with the given terms, or an int if it is constant."""
        other = object.__new__(type(self))
        vars(other).update(vars(self), terms={monomial: c for monomial, c in terms.items() if c})
        return other if any(other.terms) else terms.get((), 0)

    def sign(self: Any) -> Any:
        """Return (-1)^self, for a subclass that has powers."""
        return (-1) ** self

    def __add__(self, other: Any) -> Any:
        if not isinstance(other, int | Index):
            return NotImplemented
        terms = dict(self.terms)
        for monomial, c in _terms(other).items():
            terms[monomial] = terms.get(monomial, 0) + c
        return self.with_terms(terms)

    def __mul__(self, other: Any) -> Any:
        if not isinstance(other, int | Index):
            return NotImplemented
        terms: Terms = defaultdict(int)
        for x, a in self.terms.items():
            for y, b in _terms(other).items():
                terms[tuple(sorted(x + y))] += a * b
        return self.with_terms(terms)

    def __pow__(self, exponent: int) -> Any:
        if not isinstance(exponent, int) or exponent < 0:
            return NotImplemented
        return self * self ** (exponent - 1) if exponent else 1

    def __mod__(self, divisor: int) -> int:
        if any(c % divisor for monomial, c in self.terms.items() if monomial):
            raise NotProved(f"a remainder modulo {divisor} varies over the range")
        return constant(self) % divisor

    def __floordiv__(self, divisor: int) -> Any:
        exact = self - self % divisor
        return self.with_terms({monomial: c // divisor for monomial, c in exact.terms.items()})

    def __ge__(self, other: Any) -> bool:
        if _never_negative(self - other):
            return True
        if _never_negative(other - self - 1):
            return False
        raise NotProved("a comparison is not known to have one answer over the range")

    def __gt__(self, other: Any) -> bool:
        return self.__ge__(other + 1)

    def __lt__(self, other: Any) -> bool:
        return not self >= other

    def __le__(self, other: Any) -> bool:
        return not self > other

    def __eq__(self, other: Any) -> bool:
        difference = self - other
        stride = gcd(*(c for monomial, c in _terms(difference).items() if monomial))
        if stride and constant(difference) % stride:
            return False  # as for 2n + 1 == 0, which has no solution in integers
        return not (difference > 0 or difference < 0)

    def __bool__(self) -> bool:
        return self != 0

    def __abs__(self) -> Any:
        return self if self >= 0 else -self


def constant(x: Any) -> int:
    """Return the constant term of an index or an int."""
    return _terms(x).get((), 0)


def variables(x: Any) -> set[Variable]:
    """Return the variables on which an index depends."""
    return {variable for monomial in _terms(x) for variable in monomial}


def slopes(x: Any) -> dict[Variable, int]:
    """Return the coefficient of each variable in an index, which must be linear."""
    if any(len(monomial) > 1 for monomial in _terms(x)):
        raise NotProved("an index is not linear")
    return {monomial[0]: c for monomial, c in _terms(x).items() if monomial}


def substituted(x: Any, variable: Variable, value: Any) -> Any:
    """Return an index with a value, which may be an index, in place of one variable."""
    if variable not in variables(x):
        return x
    return sum(
        x.with_terms({tuple(y for y in monomial if y is not variable): c})
        * value ** monomial.count(variable)
        for monomial, c in x.terms.items()
    )


def _terms(x: Any) -> Terms:
    if isinstance(x, int):
        return {(): x}
    if not isinstance(x, Index):
        raise NotProved(f"an index cannot be a {type(x).__name__}")
    return x.terms


def _never_negative(x: Any) -> bool:
    """Return True only if x >= 0 over the whole range. False means that this is not known.

    Each variable, the innermost first, is put at the end of its range where x is least.
    """
    while isinstance(x, Index):
        variable = max(variables(x))
        end = variable.first if slopes(x)[variable] > 0 else variable.last
        if end is None:
            return False
        x = substituted(x, variable, end)
    return constant(x) >= 0
