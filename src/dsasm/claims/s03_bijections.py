"""Section 3.5: the sums that prove (i') to (iii') of Proposition 3.1."""

from collections.abc import Callable, Iterable

from dsasm.algebra.notation import Scalar, span
from dsasm.algebra.polynomials import coefficient, r, s, t
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.transfer import X
from dsasm.objects.maps import delete, replace
from dsasm.objects.matrices import Matrix, dsasms
from dsasm.objects.statistics import R, S, T


def _sum(matrices: Iterable[Matrix], more_R: int = 0, more_S: int = 0) -> Scalar:
    """Return the sum of r^(R(A) + more_R) s^(S(A) + more_S) over the matrices."""
    return sum(r ** (R(A) + more_R) * s ** (S(A) + more_S) for A in matrices)


def _images(n: int, k: int, bijection: Callable[[Matrix], Matrix]) -> dict[Matrix, Matrix]:
    """Return the image of each matrix of DSASM(n, k) under a bijection."""
    return {A: bijection(A) for A in dsasms(n) if T(A) == k}


@claim("first-column-with-weights")
def first_column(limits: Limits) -> Cases:
    r"""How $\vartheta$ changes $R$ and $S$, and the sums that prove (i') of Proposition 3.1.

    On every DSASM with $T=1$; and each sum by listing, against the transfer matrix.
    """
    for n in span(2, limits.enumeration_order - 1):
        image = _images(n, 1, lambda A: delete(A, 1))
        for A, B in image.items():
            yield Case(n=n, A=A, left=(R(B), S(B)), right=(R(A), S(A) - 1))
        inverse = {B: A for A, B in image.items()}
        for step in (
            _sum(image),
            _sum(inverse[A] for A in dsasms(n - 1)),
            _sum(dsasms(n - 1), more_S=1),
            s * X(n - 1, r, s, 1),
        ):
            yield Case(n=n, left=coefficient(X(n, r, s, t), t, 1), right=step)


@claim("second-column-with-weights")
def second_column(limits: Limits) -> Cases:
    r"""How $\varphi$ changes $R$ and $S$, and the sums that prove (ii') of Proposition 3.1.

    On every DSASM with $T=2$; and each sum by listing, against the transfer matrix.
    """
    for n in span(3, limits.enumeration_order - 1):
        image = _images(n, 2, lambda A: delete(replace(A, {(2, 2): A[1][1] + 1}), 1))
        for A, B in image.items():
            change = {-1: -1, 0: 1}[A[1][1]]
            yield Case(n=n, A=A, left=(R(B), S(B)), right=(R(A) - 1, S(A) + change))
        inverse = {B: A for A, B in image.items()}
        zero, one = ([A for A in dsasms(n - 1) if A[0][0] == entry] for entry in (0, 1))
        first = coefficient(X(n - 1, r, s, t), t, 1)
        for step in (
            _sum(image),
            _sum(inverse[A] for A in dsasms(n - 1)),
            _sum(zero, more_R=1, more_S=1) + _sum(one, more_R=1, more_S=-1),
            r * s * (X(n - 1, r, s, 1) - first) + r * first / s,
            r * s * X(n - 1, r, s, 1) + r * (1 - s**2) * X(n - 2, r, s, 1),
        ):
            yield Case(n=n, left=coefficient(X(n, r, s, t), t, 2), right=step)


@claim("last-column-with-weights")
def last_column(limits: Limits) -> Cases:
    r"""How $\psi$ changes $R$ and $S$, and the sums that prove (iii') of Proposition 3.1.

    On every DSASM with $T=n$; and each sum by listing, against the transfer matrix.
    """
    for n in span(3, limits.enumeration_order - 1):
        image = _images(n, n, lambda A: delete(A, 1, n))
        for A, B in image.items():
            yield Case(n=n, A=A, left=(R(B), S(B)), right=(R(A) - 1, S(A)))
        inverse = {B: A for A, B in image.items()}
        for step in (
            _sum(image),
            _sum(inverse[A] for A in dsasms(n - 2)),
            _sum(dsasms(n - 2), more_R=1),
            r * X(n - 2, r, s, 1),
        ):
            yield Case(n=n, left=coefficient(X(n, r, s, t), t, n), right=step)
