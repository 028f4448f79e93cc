"""Proving a statement by running its check once more, with no sizes and no random points.

| The check asks for | and is given | so that its `==` compares |
|---|---|---|
| nothing | | the whole of a finite statement |
| `points` | indeterminates | rational functions |
| `orders` | every n at once | term ratios and first cases |
| `indices`, `pairs` or `square` | every i and j at once | generating functions |
"""

from collections.abc import Callable, Iterable
from dataclasses import fields
from enum import Enum
from typing import Any

from flint import fmpq_poly, fmpz_poly

from dsasm.checking.cases import Case
from dsasm.checking.points import Points
from dsasm.checking.provers.binomial_sums import ABOVE, BELOW, DIAGONAL, Sum, all_positions
from dsasm.checking.provers.indices import Index, NotProved
from dsasm.checking.provers.rational import INDETERMINATES, is_rational
from dsasm.checking.provers.term_ratios import Product, all_orders
from dsasm.checking.size_limits import Limits

# Sentences for `proved`, for checks in which the computation is the whole proof.
FINITE = "The statement is finite, and all of it was computed from the definitions."
IDENTITY = "At indeterminates, the two sides of each equation are the same rational function."
GENERATING_FUNCTIONS = (
    r"For all $i,j\ge0$: in each of the regions $i<j$, $i=j$ and $i>j$, the generating function "
    "of the difference of the sides was summed to a rational function with no term in that region."
)
ABOVE_THE_DIAGONAL = (
    r"For all $0\le i<j$: the generating function of the difference of the sides was summed to a "
    "rational function, whose series has no term with $i<j$."
)


class SizeInAProof:
    """It stands for each setting. It is no number, so a range that ends at one raises an error."""


class _Indeterminates(Points):
    """A new one for each point that is drawn."""

    def __init__(self) -> None:
        super().__init__()
        self._unused = list(INDETERMINATES)

    def _point(self, name: str) -> Any:
        if not self._unused:
            raise NotProved(f"a proof may draw at most {len(INDETERMINATES)} points")
        return self._unused.pop()


class _Unlimited(Limits):
    proving = True

    def orders(self, first: int, last: int, step: int = 1) -> Iterable[Any]:
        return all_orders(first, step)

    def indices(self, last: int) -> Iterable[Any]:
        return [0, all_positions(BELOW)[0]]

    def pairs(self, last: int) -> Iterable[tuple[Any, Any]]:
        return [all_positions(ABOVE)]

    def square(self, last: int) -> Iterable[tuple[Any, Any]]:
        return map(all_positions, (ABOVE, DIAGONAL, BELOW))


def prove(cases: Callable[[Limits], Iterable[Case]]) -> None:
    """Returns only if there is a case, and every case holds for all that it stands for."""
    settings: dict[str, Any] = {item.name: SizeInAProof() for item in fields(Limits)}
    settings.update(samples=1, point_source=_Indeterminates())
    case = None
    for case in cases(_Unlimited(**settings)):
        if type(case) is not Case or not _is_exact([case.left, case.right]):
            raise NotProved("a case is not an exact equation")
        if not case.holds():
            raise NotProved("the two sides are {left} and {right}".format(**case.record()))
    if case is None:
        raise NotProved("it had no cases")


def _is_exact(value: Any) -> bool:
    """Only the kinds named here are, so that no residue or rounded number can pass."""
    if isinstance(value, dict):
        return all(map(_is_exact, value.items()))
    if isinstance(value, list | tuple | set | frozenset):
        return all(map(_is_exact, value))
    symbolic = isinstance(value, Index | Product | Sum)
    return symbolic or is_rational(value) or isinstance(value, fmpz_poly | fmpq_poly | str | Enum)
