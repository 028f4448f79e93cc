"""The counts of all orders at once from the Pfaffians (4.3), (8.11), (8.12) and (8.40).

One elimination gives every leading Pfaffian, and so every order of one parity. Each function
works exactly, or in the finite field, where it reaches much further.

>>> dsasm_counts(6, exact=True)
{1: 1, 2: 2, 3: 5, 4: 16, 5: 67, 6: 368}
"""

from collections.abc import Callable
from itertools import chain

from dsasm.algebra import dense
from dsasm.algebra.field import element
from dsasm.algebra.notation import Scalar, sign, span
from dsasm.algebra.pfaffian import leading_pfaffians
from dsasm.algebra.series import Series, u, v
from dsasm.formulas import kernels


def dsasm_counts(n_max: int, exact: bool) -> dict[int, Scalar]:
    """|DSASM(n)| by (4.3)."""
    return _from_odd_index(kernels.F_count(u, v), n_max, exact)


def osasm_counts(n_max: int, exact: bool) -> dict[int, Scalar]:
    """|OSASM(n)| by the first Pfaffian in (8.12)."""
    return _from_odd_index(kernels.F_osasm(u, v, 1), n_max, exact)


def osasm_counts_reformulated(n_max: int, exact: bool) -> dict[int, Scalar]:
    """|OSASM(n)| by the second Pfaffian in (8.12). At odd n it is the right side of (8.40)."""
    f = kernels.F_osasm_reformulated(u, v, 1)
    values = _leading(f, 0, n_max, exact) | _with_last_column(f, sign, n_max, exact)
    return {n: values[n] for n in span(1, n_max)}


def osasm_mixed_pfaffians(n_max: int, exact: bool) -> dict[int, Scalar]:
    """The left side of (8.40), by its last index 2n+1."""
    f = kernels.F_osasm_reformulated(u, v, 1)
    twice = _with_last_column(f, lambda i: sign(i) + 2**i, n_max, exact)
    return {n: value / 2 for n, value in twice.items()}


def even_osasm_at_minus_one(n_max: int, exact: bool) -> dict[int, Scalar]:
    """X^O_n(1, -1) for even n, by (8.11)."""
    column = kernels.osasm_last_column(u, 1, -1)
    values = _with_last_column(kernels.F_osasm(u, v, 1), column.coefficient, n_max - 1, exact)
    # At even n, (t-1)^(n-1) = -2^(n-1) stands on the left and t^(n+1) = -1 on the right.
    return {last + 1: value / 2**last for last, value in values.items()}


def _from_odd_index(f: Series, n_max: int, exact: bool) -> dict[int, Scalar]:
    """Pf of [u^i v^j] f over odd(n) <= i < j <= n-1."""
    values = _leading(f, 0, n_max, exact) | _leading(f, 1, n_max, exact)
    return {n: values[n] for n in span(1, n_max)}


def _leading(f: Series, first: int, n_max: int, exact: bool) -> dict[int, Scalar]:
    """Pf over first <= i < j <= n-1, for each n of the parity of `first`."""
    if exact:
        values = leading_pfaffians(f.coefficient, first, n_max - 1)
    else:
        values = dense.eliminate(dense.coefficient_rows(f, first, n_max - 1))
    return {first: 1} | {first + 2 * k: value for k, (value, _) in enumerate(values, 1)}


def _with_last_column(
    f: Series, column: Callable[[int], Scalar], n_max: int, exact: bool
) -> dict[int, Scalar]:
    """Pf over 0 <= i < j <= n with column(i) at j = n, for each odd n.

    By (6.11) the last column may stand in front as a first row, where it is the same for all n.
    """
    if exact:
        values = leading_pfaffians(
            lambda i, j: column(j) if i < 0 else f.coefficient(i, j), -1, n_max - 1
        )
    else:
        front = [element(column(j)) for j in range(n_max)]
        values = dense.eliminate(chain([front], dense.coefficient_rows(f, 0, n_max - 1)))
    return {2 * k + 1: value for k, (value, _) in enumerate(values)}
