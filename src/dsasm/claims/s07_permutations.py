"""Section 7: diagonally symmetric permutation matrices."""

from collections.abc import Callable
from functools import cache
from math import factorial

from dsasm.algebra.notation import Scalar, delta, even, odd, span
from dsasm.algebra.pfaffian import determinant, pfaffian
from dsasm.algebra.polynomials import coefficient, p, s, t
from dsasm.algebra.series import u, v
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.transfer import X
from dsasm.formulas.generating import X_permutations
from dsasm.objects.matrices import dspms
from dsasm.objects.statistics import R, S, T


@cache
def _listed(n: int) -> Scalar:
    """Return the generating function (7.2) by listing, or 1 at order 0."""
    return sum(s ** S(A) * t ** T(A) for A in dspms(n)) if n else t**0


def _at_t_1(polynomial: Scalar) -> Scalar:
    return polynomial.subs({"t": 1})


def _corner(n: int) -> Scalar:
    """Return the term in t that the Pfaffians and the determinant add to their last entry."""
    return (t - 1) * sum((n - k - 1) * t**k for k in span(0, n - 2))


@claim("DSPMRS")
def statistics_of_permutations(limits: Limits) -> Cases:
    """A symmetric permutation matrix has $2R+S=n$.

    On every symmetric permutation matrix.
    """
    for n in span(1, limits.enumeration_order):
        yield from (Case(n=n, A=A, left=2 * R(A) + S(A), right=n) for A in dspms(n))


@claim("XDSPMs")
def by_fixed_points(limits: Limits) -> Cases:
    """Symmetric permutation matrices, counted by their number of fixed points.

    As polynomials, against the listing.
    """
    for n in span(1, limits.enumeration_order):
        terms = (
            factorial(n) // (2**i * factorial(i) * factorial(n - 2 * i)) * s ** (n - 2 * i)
            for i in span(0, n // 2)
        )
        yield Case(n=n, left=_at_t_1(_listed(n)), right=sum(terms))


@claim("XDSPMst")
def by_first_row(limits: Limits) -> Cases:
    """The recurrence for symmetric permutation matrices by their first row.

    As polynomials, on the listing, with our convention that order 0 gives 1.
    """
    for n in span(1, limits.enumeration_order):
        right = s * t * _at_t_1(_listed(n - 1))
        right += sum(t**i * _at_t_1(_listed(n - 2)) for i in span(2, n))
        yield Case(n=n, left=_listed(n), right=right)


@claim("DSPMX1")
def as_a_limit(limits: Limits) -> Cases:
    """The generating function of symmetric permutation matrices as a limit of that of DSASMs.

    As polynomials: the listing against the transfer matrix.
    """
    x = p
    for n in span(1, limits.enumeration_order):
        yield Case(n=n, left=_listed(n), right=coefficient(X(n, x**2, x * s, t) / x**n, x, 0))


@claim("DSPMX2")
def pfaffian_of_coefficients(limits: Limits) -> Cases:
    """The generating function of symmetric permutation matrices as a Pfaffian of coefficients.

    As polynomials, against the listing.
    """
    for n in span(1, limits.enumeration_order):
        corner = u ** (n - 2) * v ** (n - 2) * _corner(n) if n >= 2 else 0
        f = (v - u) / (1 - u * v) * (s**2 + (1 + u) * (1 + v) / (1 - u * v) + corner)
        yield Case(
            n=n, left=_listed(n), right=s ** odd(n) * t * pfaffian(f.coefficient, odd(n), n - 1)
        )


@claim("DSPMX3")
def banded_pfaffian(limits: Limits) -> Cases:
    """The generating function of symmetric permutation matrices as a banded Pfaffian.

    As polynomials, against the listing.
    """
    for n in span(1, limits.enumeration_order):
        yield Case(n=n, left=_listed(n), right=X_permutations(n))


@claim("DSPMX4")
def four_step_recurrence(limits: Limits) -> Cases:
    """Both sides of (7.7) satisfy one recurrence.

    As polynomials, on the listing and on the Pfaffian.
    """
    sides: list[tuple[Callable[[int], Scalar], int]] = [
        (_listed, limits.enumeration_order),
        (X_permutations, limits.transfer_order),
    ]
    for F, largest in sides:
        for n in span(5, largest):
            right = (n - 2 + s**2 + sum(t**i for i in span(1, n - 1))) * t * _at_t_1(F(n - 2))
            right -= (n - 2) * (n - 3) * t * _at_t_1(F(n - 4))
            yield Case(n=n, left=F(n), right=right)


def _banded(n: int, a: list[Scalar], b: list[Scalar]) -> tuple[Scalar, Scalar]:
    """Return the two sides of (7.9)."""

    def tridiagonal(i: int, j: int) -> Scalar:
        """Return an entry of the tridiagonal matrix."""
        k = 2 * i - 1 if odd(n) else 2 * i - 2
        return a[k] * delta(i, j) + b[k] * delta(i + 1, j) + b[k - 1] * delta(i, j + 1)

    Pf = pfaffian(lambda i, j: a[i] * delta(i + 1, j) + b[i] * delta(i + 2, j), odd(n), n - 1)
    return Pf, determinant(tridiagonal, 1, n // 2)


@claim("tridiag")
def banded_as_tridiagonal(limits: Limits) -> Cases:
    """A banded Pfaffian is a tridiagonal determinant.

    For random entries.
    """
    for n in limits.repeated(span(1, limits.transfer_order)):
        left, right = _banded(n, limits.points(a=n), limits.points(b=n))
        yield Case(n=n, left=left, right=right)


@claim("tridiagonal-recurrence")
def tridiagonal_recurrence(limits: Limits) -> Cases:
    """Both sides of (7.9) satisfy one recurrence.

    For random entries.
    """
    for n in limits.repeated(span(5, limits.transfer_order)):
        a, b = limits.points(a=n), limits.points(b=n)
        F = {m: _banded(m, a, b) for m in (n, n - 2, n - 4)}
        for side in (0, 1):
            right = a[n - 2] * F[n - 2][side] - b[n - 3] * b[n - 4] * F[n - 4][side]
            yield Case(n=n, left=F[n][side], right=right)


@claim("tridiagonal-determinant")
def tridiagonal_determinant(limits: Limits) -> Cases:
    """The generating function of symmetric permutation matrices as a tridiagonal determinant.

    As polynomials, against the listing.
    """
    for n in span(1, limits.enumeration_order):

        def entry(i: int, j: int) -> Scalar:
            """Return an entry of the tridiagonal matrix."""
            if even(n):
                diagonal, above, below = 4 * i - 3, 2 * i - 1, 2 * i - 2
            else:
                diagonal, above, below = 4 * i - 1, 2 * i, 2 * i - 1
            full = diagonal + s**2 + _corner(n) * delta(i, n // 2)
            return full * delta(i, j) + above * delta(i + 1, j) + below * delta(i, j + 1)

        yield Case(n=n, left=_listed(n), right=s ** odd(n) * t * determinant(entry, 1, n // 2))
