"""The numbers of DSASMs and OSASMs of all orders, by the Pfaffians (4.3), (8.11), (8.12), (8.40).

The Pfaffian for order n is taken over a corner of one infinite array, in some cases with a
different last column. A single elimination passes through all these corners, so it gives every
order up to n_max.

Each function returns a dictionary by order. Its values are integers if `exact` is true. Otherwise
they are residues modulo `algebra.field.PRIME`, which reaches much larger orders. For exact counts
of large orders, use `dsasm.count`.
"""

from collections.abc import Callable
from functools import lru_cache
from itertools import chain

from dsasm.algebra import dense
from dsasm.algebra.field import element
from dsasm.algebra.notation import Scalar, delta, sign, span
from dsasm.algebra.pfaffian import pivot_rows
from dsasm.algebra.series import Series, u, v
from dsasm.arguments import as_order
from dsasm.formulas import kernels

ByOrder = dict[int, Scalar]


def dsasm_counts(n_max: int, exact: bool) -> dict[int, Scalar]:
    """Return the numbers of DSASMs of orders 1..n_max, by the Pfaffian (4.3).

    They are integers if `exact`, and otherwise residues modulo `algebra.field.PRIME`.

    >>> dsasm_counts(6, exact=True)
    {1: 1, 2: 2, 3: 5, 4: 16, 5: 67, 6: 368}
    """
    even, odd = _pfaffians(kernels.F_count(u, v), [_without_index_0], n_max, exact)
    return _in_order(even | odd | {1: 1}, n_max)


def osasm_counts(n_max: int, exact: bool) -> dict[int, Scalar]:
    """Return the numbers of OSASMs of orders 1..n_max, by the first Pfaffian in (8.12).

    >>> osasm_counts(6, exact=True)
    {1: 1, 2: 1, 3: 4, 4: 3, 5: 32, 6: 26}
    """
    even, odd, _ = _first_osasm_array(n_max, exact)
    return _in_order(even | odd | {1: 1}, n_max)


def osasm_counts_reformulated(n_max: int, exact: bool) -> dict[int, Scalar]:
    """Return the numbers of OSASMs of orders 1..n_max, by the second Pfaffian in (8.12).

    At odd orders this Pfaffian is the right side of (8.40).
    """
    even, odd, _ = _second_osasm_array(n_max, exact)
    return _in_order(even | odd, n_max)


def osasm_mixed_pfaffians(n_max: int, exact: bool) -> dict[int, Scalar]:
    """Return the left side of (8.40), for each odd value 2n+1 <= n_max of its last index."""
    _, _, twice = _second_osasm_array(n_max, exact)
    return {n: value / 2 for n, value in twice.items()}


def even_osasm_at_minus_one(n_max: int, exact: bool) -> dict[int, Scalar]:
    """Return X^O_n(1, -1) for the even orders n up to n_max, by (8.11)."""
    _, _, values = _first_osasm_array(n_max, exact)
    # At even n, (t-1)^(n-1) = -2^(n-1) stands on the left and t^(n+1) = -1 on the right.
    return {last + 1: value / 2**last for last, value in values.items() if last < n_max}


@lru_cache(maxsize=2)
def _first_osasm_array(n_max: int, exact: bool) -> list[ByOrder]:
    columns = [_without_index_0, kernels.osasm_last_column(u, 1, -1).coefficient]
    return _pfaffians(kernels.F_osasm(u, v, 1), columns, n_max, exact)


@lru_cache(maxsize=2)
def _second_osasm_array(n_max: int, exact: bool) -> list[ByOrder]:
    columns = [sign, lambda i: sign(i) + 2**i]
    return _pfaffians(kernels.F_osasm_reformulated(u, v, 1), columns, n_max, exact)


def _without_index_0(i: int) -> Scalar:
    """Return entry i of the last column (1, 0, 0, ...), which removes the index 0 from a Pfaffian.

    Expanding along this column leaves the Pfaffian over 1 <= i < j <= n-1.
    """
    return delta(i, 0)


def _pfaffians(
    f: Series, columns: list[Callable[[int], Scalar]], n_max: int, exact: bool
) -> list[ByOrder]:
    """Return the Pfaffians of the array [u^i v^j] f for n <= n_max, as a list of dictionaries.

    The first has Pf over 0 <= i < j <= n-1 for each even n. Then there is one for each of the
    columns. It has Pf over 0 <= i < j <= n, with column(i) at j = n, for each odd n.
    """
    n_max, extra = as_order(n_max), len(columns)

    def entry(i: int, j: int) -> Scalar:
        """Return an entry of the array, with the columns appended at j = n_max, n_max + 1, ..."""
        if j < n_max:
            return f.coefficient(i, j)
        return columns[j - n_max](i) if i < n_max else 0

    last = n_max + extra - 1
    if exact:
        pivots = pivot_rows(entry, 0, last)
    else:
        array = chain(dense.coefficient_rows(f, 0, n_max - 1), [[]] * extra)
        rows = (
            row + [element(entry(i, j)) for j in span(max(i + 1, n_max), last)]
            for i, row in enumerate(array)
        )
        pivots = dense.pivot_row_ends(rows, extra)

    even: ByOrder = {}
    odd: list[ByOrder] = [{} for _ in columns]
    for n, row in zip(span(1, n_max, 2), pivots, strict=False):
        if n < n_max:
            even[n + 1] = row[0]
        for values, value in zip(odd, row[-extra:], strict=True):
            values[n] = value
    return [even, *odd]


def _in_order(values: ByOrder, n_max: int) -> ByOrder:
    return {n: values[n] for n in span(1, as_order(n_max))}
