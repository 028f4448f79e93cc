"""The series that are fitted: sums of powers of n^(-1/2) and of log n."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from flint import arb


class Term(NamedTuple):
    r"""The function n^(-halves/2) (log n)^logs.

    >>> print(Term(9, 1).latex)
    n^{-9/2}\log n
    """

    halves: int
    logs: int = 0

    def at(self, n: int) -> arb:
        """Return the term's value at order n."""
        return arb(n).rsqrt() ** self.halves * arb(n).log() ** self.logs

    @property
    def latex(self) -> str:
        """The term in LaTeX."""
        logarithm = {0: "", 1: r"\log n"}.get(self.logs, rf"(\log n)^{{{self.logs}}}")
        return f"n^{{{Fraction(-self.halves, 2)}}}{logarithm}"


CONSTANT = Term(0)
N_SQUARED, N, LOG_N = Term(-4), Term(-2), Term(0, 1)


@dataclass(frozen=True)
class Model:
    """A series with unknown coefficients, which can be truncated at sizes M = 2, 3, ...

    `terms(M)` lists the terms at size M, which include those of all smaller sizes. A fit uses no
    size with more than `most_terms` terms. `description` is the model's name in the results.
    """

    description: str
    terms: Callable[[int], list[Term]]
    most_terms: int = 400


def _with_logarithms(M: int) -> list[Term]:
    """Return the terms of the main model at size M. Their pattern was found by experiment."""
    terms = []
    for m in range(M):
        terms += [Term(4 * m, k) for k in range(max(m // 2, m - 4) + 1)]
        terms += [Term(4 * m + 1, k) for k in range(m)]
    return terms


# The paper's error term O(n^-3) allows these two, and the main model omits them.
ALLOWED_BY_THE_PAPER = [Term(6), Term(7)]

WITH_LOGARITHMS = Model("with logarithms", _with_logarithms)
WITHOUT_LOGARITHMS = Model(
    "without logarithms", lambda M: [CONSTANT, *map(Term, range(4, 6 * M - 4))], most_terms=64
)
WITH_FREE_TERMS = Model(
    "with logarithms, and $n^{-3}$ and $n^{-7/2}$ free",
    lambda M: _with_logarithms(M) + ALLOWED_BY_THE_PAPER,
)
WHOLE_POWERS = Model("whole powers of $1/n$", lambda M: [Term(2 * k) for k in range(3 * M)], 36)


def for_the_logarithm(model: Model) -> Model:
    """Return a model of log(count), given a model of count / growth.

    Its terms are n^2, n and log n, for the growth, and all products of the given model's terms,
    since these occur in the logarithm of a series.
    """

    def terms(M: int) -> list[Term]:
        """Return the growth's terms, and the products up to the last power at size M."""
        closed = set(model.terms(M))
        last = max(term.halves for term in closed)
        while True:
            products = {Term(a.halves + b.halves, a.logs + b.logs) for a in closed for b in closed}
            products = {term for term in products if term.halves <= last}
            if products <= closed:
                return [N_SQUARED, N, LOG_N, *sorted(closed)]
            closed |= products

    return Model(model.description, terms, min(model.most_terms, 70))


def at_any_weight(*growth: Term) -> Model:
    """Return a model of log X_n(1,s,1) that also fits the given terms of the growth.

    It has every whole power of 1/n, and the half-integer powers from n^(-5/2) on. The latter gain a
    factor log n at every second power, and so do their products, which are whole powers.
    """

    def most_logarithms(halves: int) -> int:
        """Return the highest power of log n beside n^(-halves/2), or -1 if that power is absent."""
        return (halves - 5) // 4 if halves % 2 else max(halves // 8, (halves - 10) // 4)

    def terms(M: int) -> list[Term]:
        """Return the terms at size M."""
        powers = range(2 * M + 4)
        return [*growth, *(Term(h, k) for h in powers for k in range(most_logarithms(h) + 1))]

    return Model("at any weight", terms)
