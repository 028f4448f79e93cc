"""Section 6.2: the homogeneous limit of a Pfaffian of arbitrary power series."""

from itertools import product

from dsasm.algebra.field import element
from dsasm.algebra.notation import Scalar, delta, pairs, span
from dsasm.algebra.pfaffian import determinant, pfaffian
from dsasm.algebra.series import u
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.generic import random_series
from dsasm.claims.helpers.series_data import one, random_data


@claim("Pfaffianidtheorem")
@claim("HomogPf")
def homogeneous_limit_in_general(limits: Limits) -> Cases:
    """The limit of a Pfaffian over a Vandermonde product is a Pfaffian of coefficients.

    For random rational series, with the limit taken along a random line.
    """
    for data in random_data(limits, limits.vertex_order - 2):
        m, n, h, k = data.m, data.n, random_series(limits), random_series(limits)
        left = data.limit(limits.points(m), h, k)
        right = k(0) ** m * h(0) ** (m * (m - 1) // 2) * pfaffian(data.coefficients(), 1, 2 * n)
        yield Case(n=n, m=m, left=left, right=right)


@claim("HomogPf1")
def homogeneous_limit_without_substitution(limits: Limits) -> Cases:
    """The case $h=k=1$ of the limit (6.2).

    For random rational series, with the limit taken along a random line.
    """
    for data in random_data(limits, limits.vertex_order - 2):
        left = data.limit(limits.points(data.m), one, one)
        yield Case(
            n=data.n, m=data.m, left=left, right=pfaffian(data.coefficients(), 1, 2 * data.n)
        )


@claim("Pfaffianidcoroll")
@claim("HomogPf2")
def removing_a_substitution(limits: Limits) -> Cases:
    """Removing $h$ and $k$ from a Pfaffian of coefficients gives a prefactor.

    For random rational series.
    """
    for data in random_data(limits, limits.vertex_order // 2):
        m, n, h, k = data.m, data.n, random_series(limits), random_series(limits)
        left = pfaffian(data.substituted(h, k).coefficients(), 1, 2 * n)
        right = k(0) ** m * h(0) ** (m * (m - 1) // 2) * pfaffian(data.coefficients(), 1, 2 * n)
        yield Case(n=n, m=m, left=left, right=right)


@claim("substitution-as-congruence")
def substitution_as_congruence(limits: Limits) -> Cases:
    """The arrays of (6.9) are related by $A=Y^tBY$, with $Y$ upper triangular.

    For random rational series: the two sums of coefficients before it, the product entry by
    entry, and the determinant of $Y$.
    """
    for data in random_data(limits, limits.vertex_order // 2):
        m, n, h, k = data.m, data.n, random_series(limits), random_series(limits)
        A, upper = data.substituted(h, k).coefficients(), data.coefficients()
        rows = {i: k(u) * h(u) ** (i - 1) for i in span(1, m)}

        def B(i: int, j: int) -> Scalar:
            """Return an entry of the skew-symmetric matrix B."""
            return 0 if i == j else upper(i, j) if i < j else -upper(j, i)

        def Y(i: int, j: int) -> Scalar:
            """Return an entry of the upper triangular matrix Y."""
            return rows[i].coefficient(j - i) if i <= j <= m else delta(i, j)

        for i, j in product(span(1, m), span(1, 2 * n)):
            if j <= m:
                terms = (
                    upper(a, b) * rows[a].coefficient(i - a) * rows[b].coefficient(j - b)
                    for a, b in product(span(1, i), span(1, j))
                )
            else:
                terms = (upper(a, j) * rows[a].coefficient(i - a) for a in span(1, i))
            yield Case(n=n, m=m, left=element(A(i, j)), right=element(sum(terms)))
        right = k(0) ** m * h(0) ** (m * (m - 1) // 2)
        yield Case(n=n, m=m, left=element(determinant(Y, 1, 2 * n)), right=right)
        for i, j in pairs(1, 2 * n):
            right = sum(Y(a, i) * B(a, b) * Y(b, j) for a in span(1, i) for b in span(1, j))
            yield Case(n=n, m=m, left=A(i, j), right=right)
