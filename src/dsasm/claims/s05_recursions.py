"""Section 5.2: the DSASMs of one order from those of the order before."""

from collections.abc import Iterator
from itertools import combinations

from dsasm.algebra.notation import span
from dsasm.algebra.polynomials import coefficient, r, t
from dsasm.checking.cases import Case
from dsasm.checking.errata import Slip
from dsasm.checking.harness import claim
from dsasm.checking.limits import Limits
from dsasm.claims.examples import SMALL_DSASMS
from dsasm.claims.transfer import X
from dsasm.objects.maps import theta, theta_inverse
from dsasm.objects.matrices import Matrix, dsasms, parse
from dsasm.objects.statistics import R, S, T, diagonal


def _pairs_for_theta(n: int) -> Iterator[tuple[Matrix, set[int]]]:
    """The set (5.13)."""
    for A in dsasms(n - 1):
        positions = [i for i, entry in enumerate(diagonal(A), 1) if entry]
        for size in span(0, len(positions)):
            yield from ((A, set(Psi)) for Psi in combinations(positions, size))


@claim("diagrefprop")
def weighted_sums(limits: Limits) -> Iterator[Case]:
    """The count and $X_n(r,1,t)$ from the DSASMs of order $n-1$.

    The cases of (5.10), (5.11) and (5.12).
    """
    for part in (count_as_weighted_sum, first_recursion, second_recursion):
        yield from part.cases(limits)


@claim("diagref1")
def count_as_weighted_sum(limits: Limits) -> Iterator[Case]:
    """Each DSASM of order $n-1$ extends in $2^S$ ways.

    By listing both orders.
    """
    for n in span(2, limits.enumeration_order):
        yield Case(n=n, left=len(dsasms(n)), right=sum(2 ** S(A) for A in dsasms(n - 1)))


@claim("diagref2")
def first_recursion(limits: Limits) -> Iterator[Case]:
    """$X_n(r,1,t)$ from order $n-1$.

    As polynomials, by transfer matrix.
    """
    for n in span(2, limits.transfer_order):
        right = t * X(n - 1, r, r + 1, t) + t * (1 - t) * X(n - 1, r, 1, 1)
        yield Case(n=n, left=X(n, r, 1, t), right=right)


@claim("diagref3")
def second_recursion(limits: Limits) -> Iterator[Case]:
    """$X_n(r,1,t)$ from orders $n-1$ and $n-2$.

    As polynomials, by transfer matrix.
    """
    for n in span(3, limits.transfer_order):
        right = t * X(n - 1, r, r + 1, t) + t * (1 - t) * X(n - 2, r, r + 1, 1)
        yield Case(n=n, left=X(n, r, 1, t), right=right)


@claim(
    "last-step-of-the-recursion",
    Slip(
        printed="The last line but one of the proof of (5.12) ends in an unmatched bracket.",
        correction="Delete it.",
    ),
)
def last_step_of_the_recursion(limits: Limits) -> Iterator[Case]:
    """$X_n(r,1,t)$ from order $n-1$ and its coefficient of $t$, in the proof of (5.12).

    As polynomials, by transfer matrix.
    """
    for n in span(3, limits.transfer_order):
        before = X(n - 1, r, r + 1, t)
        right = t * before + t * (1 - t) * coefficient(before, t, 1) / (r + 1)
        yield Case(n=n, left=X(n, r, 1, t), right=right)


@claim("theta-is-a-bijection")
def theta_is_a_bijection(limits: Limits) -> Iterator[Case]:
    r"""The five values of $\theta$ at order 3; $\theta$ is a bijection, with the stated inverse.

    On every pair $(A,\Psi)$.
    """
    identity, swap = SMALL_DSASMS[2]
    printed = [
        (identity, set(), "+00 0+0 00+"),
        (identity, {1}, "0+0 +00 00+"),
        (identity, {2}, "+00 00+ 0+0"),
        (identity, {1, 2}, "0+0 +-+ 0+0"),
        (swap, set(), "00+ 0+0 +00"),
    ]
    for A, Psi, image in printed:
        yield Case(n=3, left=theta(A, Psi), right=parse(image))
    for n in span(2, limits.vertex_order):
        domain = list(_pairs_for_theta(n))
        images = [theta(A, Psi) for A, Psi in domain]
        yield Case(n=n, left=list(map(theta_inverse, images)), right=domain)
        yield Case(n=n, left=sorted(images), right=sorted(dsasms(n)))


@claim("RTprop")
def statistics_under_theta(limits: Limits) -> Iterator[Case]:
    r"""The statistics $R$ and $T$ of the DSASM $\theta(A,\Psi)$, from those of $A$.

    On every pair $(A,\Psi)$.
    """
    for n in span(2, limits.vertex_order):
        for A, Psi in _pairs_for_theta(n):
            image = theta(A, Psi)
            column = 1 if A[0][0] == 1 and 1 not in Psi else T(A) + 1
            yield Case(
                n=n, A=A, Psi=Psi, left=(R(image), T(image)), right=(R(A) + len(Psi), column)
            )


@claim("zero-superdiagonal")
def zero_superdiagonal(limits: Limits) -> Iterator[Case]:
    """The DSASMs with a zero superdiagonal are in bijection with those of order $n-1$.

    By listing both sets.
    """
    for n in span(2, limits.enumeration_order):
        subset = [A for A in dsasms(n) if not any(A[i][i + 1] for i in range(n - 1))]
        yield Case(n=n, left=sorted(theta(A, ()) for A in dsasms(n - 1)), right=sorted(subset))
