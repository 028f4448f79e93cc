"""Interpolation by more and more terms, which reuses the work of the previous step.

Each size of a model adds a block of terms and as many orders. So its matrix A is the previous one
with more rows and columns, and the block factorisation A = L U, with identities on the diagonal of
U, only needs extending. That is two to three times as fast as solving each system afresh. The
systems are too ill-conditioned for interval arithmetic, so only midpoints are kept.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import count, islice

from flint import arb, arb_mat

from dsasm.asymptotics.models import Term

Solution = dict[Term, arb]  # the coefficient of each term


class Interpolation:
    """A series that equals data(n) at the orders n = largest, largest - 4, largest - 8, ...

    It uses as many orders as it has terms. Keep the working precision the same throughout.

    >>> line = Interpolation(lambda n: arb(3 * n + 2), largest=20)
    >>> [float(x) for x in line.extended_to([Term(0)]).values()]
    [62.0]
    >>> [round(float(x), 6) for x in line.extended_to([Term(0), Term(-2)]).values()]
    [2.0, 3.0]
    """

    def __init__(self, data: Callable[[int], arb], largest: int) -> None:
        self._data = data
        self._unused_orders: Iterator[int] = count(largest, -4)
        self._terms: list[list[Term]] = []
        self._rows: list[list[Callable[[Term], arb]]] = []
        self._L: dict[tuple[int, int], arb_mat] = {}
        self._U: dict[tuple[int, int], arb_mat] = {}
        self._y: list[arb_mat] = []  # L y = data

    def extended_to(self, terms: Iterable[Term]) -> Solution:
        """Return the coefficient of each of `terms`, which must include those of the last call."""
        known = {term for block in self._terms for term in block}
        self._terms.append([term for term in terms if term not in known])
        orders = list(islice(self._unused_orders, len(self._terms[-1])))
        self._rows.append([_values_at(n) for n in orders])

        L, U, y, k = self._L, self._U, self._y, len(self._y)
        for j in range(k):
            L[k, j] = self._reduced(k, j)
            U[j, k] = L[j, j].solve(self._reduced(j, k), algorithm="approx")
        L[k, k] = self._reduced(k, k)
        data = arb_mat([[self._data(n)] for n in orders])
        data = _minus_products(data, ((L[k, i], y[i]) for i in range(k)))
        y.append(L[k, k].solve(data, algorithm="approx"))

        x: dict[int, arb_mat] = {}
        for j in range(k, -1, -1):
            x[j] = _minus_products(y[j], ((U[j, i], x[i]) for i in range(j + 1, k + 1)))
        return {term: x[j][i, 0] for j in range(k + 1) for i, term in enumerate(self._terms[j])}

    def _reduced(self, i: int, j: int) -> arb_mat:
        """Return block (i, j) of A, after the earlier blocks are eliminated."""
        block = arb_mat([[value(term) for term in self._terms[j]] for value in self._rows[i]])
        return _minus_products(block, ((self._L[i, m], self._U[m, j]) for m in range(min(i, j))))


def _values_at(n: int) -> Callable[[Term], arb]:
    """Return a function that gives a term's value at order n, and computes each power only once."""
    root, log = arb(n).rsqrt(), arb(n).log()
    power_of_root, power_of_log = cache(lambda k: root**k), cache(lambda k: log**k)
    return lambda term: power_of_root(term.halves) * power_of_log(term.logs)


def _minus_products(matrix: arb_mat, products: Iterable[tuple[arb_mat, arb_mat]]) -> arb_mat:
    """Return the midpoints of `matrix` minus the product of each pair."""
    for left, right in products:
        matrix = matrix - left * right
    return matrix.mid()
