"""Sections 6.3, 6.7 and 6.8: identities for the last column of an arbitrary Pfaffian."""

from dsasm.algebra.notation import Scalar, even, odd, sign, span
from dsasm.algebra.pfaffian import pfaffian, with_last_column
from dsasm.algebra.series import u, v
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.generic import random_antisymmetric_series, random_skew_array


@claim("PfFirstRowToLastCol")
def first_row_to_last_column(limits: Limits) -> Cases:
    """For odd $n$, the first row of a Pfaffian may become its last column.

    For random arrays.
    """
    for n in limits.repeated(span(1, limits.transfer_order, 2)):
        a = random_skew_array(limits)
        moved = with_last_column(a, n + 1, lambda i: a(0, i))
        yield Case(n=n, left=pfaffian(a, 0, n), right=pfaffian(moved, 1, n + 1))


@claim("Pfaffianshift")
def dividing_by_one_plus_u(limits: Limits) -> Cases:
    """Dividing the series in a Pfaffian of coefficients by $(1+u)(1+v)$ adds a column of signs.

    For random rational series.
    """
    for n in limits.repeated(span(1, limits.transfer_order)):
        f = random_antisymmetric_series(limits)(u, v)
        array = with_last_column((f / ((1 + u) * (1 + v))).coefficient, n, sign)
        yield Case(
            n=n, left=pfaffian(f.coefficient, odd(n), n - 1), right=pfaffian(array, 0, n - even(n))
        )


@claim(
    "PfDivId",
    note=r"No range of $n$ is stated. It is read for $n\ge2$, where there is a last column, and "
    "where the proof of (4.15) uses it.",
)
def shifting_the_last_column(limits: Limits) -> Cases:
    """The first $n-1$ terms of a series in the last column of a Pfaffian can be taken out.

    For random arrays.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        a, (x,) = random_skew_array(limits), limits.points("v")
        last = 2 * n  # the a_ik vanish beyond it

        def shifted(by: int) -> Scalar:
            """Return the Pfaffian whose last column lacks the first `by` terms of each series."""

            def column(i: int) -> Scalar:
                """Return the entry in row i of the last column."""
                return sum(a(i, k + by) * x**k for k in span(0, last - by))

            return pfaffian(with_last_column(a, n - 1, column), odd(n), n - 1)

        first = -pfaffian(a, 0, n - 2) if odd(n) else 0
        yield Case(n=n, left=shifted(0), right=first + x ** (n - 1) * shifted(n - 1))


@claim("after-column-operations")
def after_column_operations(limits: Limits) -> Cases:
    """The left side of (6.31), after multiples of the other columns are taken from the last.

    For random arrays.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        a, (x,) = random_skew_array(limits), limits.points(1)

        def series(i: int, start: int) -> Scalar:
            """Return the series of row i, from its term in x^start on."""
            return sum(a(i, k) * x**k for k in span(start, 2 * n))

        before = with_last_column(a, n - 1, lambda i: series(i, 0))
        after = with_last_column(a, n - 1, lambda i: odd(n) * a(i, 0) + series(i, n - 1))
        yield Case(n=n, left=pfaffian(before, odd(n), n - 1), right=pfaffian(after, odd(n), n - 1))
