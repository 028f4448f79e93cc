"""Sections 5.1 and 5.2: configurations, and the count as a weighted sum."""

from collections.abc import Iterator
from itertools import combinations

from dsasm.algebra.notation import span
from dsasm.algebra.polynomials import r, t
from dsasm.checking.cases import Case
from dsasm.checking.errata import Misprint
from dsasm.checking.harness import claim
from dsasm.checking.limits import Limits
from dsasm.claims.examples import EXAMPLE, EXAMPLE_CONFIGURATION, SMALL_CONFIGURATIONS, SMALL_DSASMS
from dsasm.claims.listing import each_configuration
from dsasm.objects.maps import theta, theta_inverse
from dsasm.objects.matrices import Matrix, dsasms, parse
from dsasm.objects.six_vertex import (
    DOWN,
    II,
    IN,
    MINUS,
    OUT,
    PLUS,
    UP,
    I,
    Vertex,
    configurations,
    from_dsasm,
    number_of,
    to_dsasm,
)
from dsasm.objects.statistics import R, S, T, diagonal
from dsasm.objects.transfer import X


def _pairs_for_theta(n: int) -> Iterator[tuple[Matrix, set[int]]]:
    """The set (5.13)."""
    for A in dsasms(n - 1):
        positions = [i for i, entry in enumerate(diagonal(A), 1) if entry]
        for size in span(0, len(positions)):
            yield from ((A, set(Psi)) for Psi in combinations(positions, size))


@claim("bij")
def bijection(limits: Limits) -> Iterator[Case]:
    """Configurations on the triangle are in bijection with DSASMs.

    The images of all orientations against the matrices listed from their own definition.
    """
    for n in span(1, limits.vertex_order):
        yield Case(n=n, left=sorted(map(to_dsasm, configurations(n))), right=sorted(dsasms(n)))


@claim("SV3")
def small_configurations(limits: Limits) -> Iterator[Case]:
    """The drawn configurations of orders 1, 2 and 3 match the DSASMs of (3.5), in order.

    With the arrows read from the pictures' source.
    """
    for n, drawn in SMALL_CONFIGURATIONS.items():
        yield Case(n=n, left=drawn, right=[from_dsasm(A) for A in SMALL_DSASMS[n]])


@claim("configex")
def example_configuration(limits: Limits) -> Iterator[Case]:
    """The drawn configuration of order 7 matches the matrix (1.2).

    With the arrows read from the picture's source.
    """
    yield Case(n=7, left=EXAMPLE_CONFIGURATION, right=from_dsasm(EXAMPLE))


@claim("RC")
def R_from_vertices(limits: Limits) -> Iterator[Case]:
    """$R$ counts the bulk vertices of the two types that give nonzero entries.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        yield Case(n=n, A=A, left=R(A), right=number_of(C, PLUS, MINUS))


@claim("SC")
def S_from_vertices(limits: Limits) -> Iterator[Case]:
    """$S$ counts the boundary vertices of the two types that give nonzero entries.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        yield Case(n=n, A=A, left=S(A), right=number_of(C, UP, DOWN))


@claim(
    "TC",
    Misprint(
        printed="$T(A)$ is the column of the unique bulk vertex in the first row that gives the "
        "entry 1. But when $A_{11}=1$ there is no such column.",
        correction="Allow the left boundary vertex that gives the entry 1 as well, as (5.2) does.",
        wrong=(PLUS,),
        right=(PLUS, UP),
        rank=2,
    ),
)
def T_from_vertices(limits: Limits, vertices: tuple[Vertex, ...]) -> Iterator[Case]:
    """$T$ is the column of the only vertex in the first row that gives the entry 1.

    On every configuration, comparing the lists of such columns.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        yield Case(n=n, A=A, left=[T(A)], right=[j for j in span(1, n) if C[1, j] in vertices])


@claim("inout")
def sources_and_sinks(limits: Limits) -> Iterator[Case]:
    """The left boundary has as many sources as sinks.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        yield Case(n=n, A=A, left=number_of(C, OUT), right=number_of(C, IN))


@claim("inoutk")
def balance_on_each_superdiagonal(limits: Limits) -> Iterator[Case]:
    """On each superdiagonal, the up-right and down-left vertices are equal in number.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        for k in span(1, n - 1):
            line = [C[i, i + k] for i in span(1, n - k)]
            yield Case(n=n, k=k, A=A, left=line.count(I), right=line.count(II))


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
    r"""$R$ and $T$ under $\theta$.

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
