"""Fitting a series to data, with an error estimate.

Each class of n modulo 4 is fitted apart, exactly, on as many of its largest n as there are
terms. The systems are very ill-conditioned, and lose about ten bits for each term.

The error of a quantity is estimated from its spread over the classes and over three
consecutive sizes of the model. The classes alone can agree far better than the true error.
This is an estimate and not a bound: docs/asymptotics.md tells how it was calibrated.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import count

from flint import arb, arb_mat, ctx

from dsasm.asymptotics.digits import PRECISION
from dsasm.asymptotics.models import CONSTANT, Model, Term

ALL_CLASSES = (0, 1, 2, 3)
_SAFETY = 4

Solution = dict[Term, arb]
Quantity = Callable[[int, Solution], arb]  # of a class modulo 4 and its coefficients


@dataclass(frozen=True)
class Fit:
    """For each size of a model, the coefficients that each class gives."""

    sizes: list[dict[int, Solution]]

    def estimate(self, quantity: Quantity, classes: Iterable[int] | None = None) -> arb:
        """An interval for a quantity on which the classes should agree; NaN if there is none."""
        return min(self.estimates(quantity, classes).values(), key=arb.rad, default=arb("nan"))

    def estimates(self, quantity: Quantity, classes: Iterable[int] | None = None) -> dict[int, arb]:
        """The interval from each three consecutive sizes, by the terms in the middle one."""
        intervals = {}
        for start in range(len(self.sizes) - 2):
            window = self.sizes[start : start + 3]
            chosen = list(classes or window[0])
            with ctx.workprec(PRECISION):
                try:
                    values = [[quantity(c, size[c]).mid() for c in chosen] for size in window]
                except KeyError:  # the smaller sizes lack a term that the quantity needs
                    continue
                centre = (sum(values[1], arb(0)) / len(chosen)).mid()
                spread = max(abs(value - centre).mid() for size in values for value in size)
                intervals[len(window[1][chosen[0]])] = arb(centre, _SAFETY * spread)
        return intervals


def fit(
    data: Callable[[int], arb], model: Model, n_max: int, classes: Iterable[int] = ALL_CLASSES
) -> Fit:
    """Fit ever larger sizes of a model, until its constant term stops settling."""
    sizes: list[dict[int, Solution]] = []
    changes: list[arb] = []
    for M in count(2):
        terms = model.terms(M)
        if len(terms) > min(n_max // 4, model.most_terms):
            break
        with ctx.workprec(256 + 12 * len(terms)):
            sizes.append({c: _solve(data, terms, n_max - (n_max - c) % 4) for c in classes})
            if len(sizes) > 1:
                steps = (sizes[-1][c][CONSTANT] - sizes[-2][c][CONSTANT] for c in classes)
                changes.append(max(abs(step).mid() for step in steps))
        if len(changes) > 1 and changes[-1] > changes[-2]:
            break
    return Fit(sizes)


def _solve(data: Callable[[int], arb], terms: list[Term], largest: int) -> Solution:
    orders = range(largest, largest - 4 * len(terms), -4)
    rows = []
    for n in orders:
        powers = {halves: Term(halves).at(n) for halves in {term.halves for term in terms}}
        logs = {k: Term(0, k).at(n) for k in {term.logs for term in terms}}
        rows.append([powers[term.halves] * logs[term.logs] for term in terms])
    solution = arb_mat(rows).solve(arb_mat([[data(n)] for n in orders]), algorithm="approx")
    return dict(zip(terms, solution.entries(), strict=True))
