"""Section 5.1: six-vertex configurations on the triangle."""

from dsasm.algebra.notation import span
from dsasm.checking import FINITE, Case, Cases, Limits, Misprint, claim, proved
from dsasm.claims.helpers.examples import (
    EXAMPLE,
    EXAMPLE_CONFIGURATION,
    SMALL_CONFIGURATIONS,
    SMALL_DSASMS,
)
from dsasm.claims.helpers.listing import each_configuration, matrices_of_configurations
from dsasm.objects.matrices import dsasms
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
)
from dsasm.objects.statistics import R, S, T


@claim("bij")
def bijection(limits: Limits) -> Cases:
    """Configurations on the triangle are in bijection with DSASMs.

    The images of all orientations against the matrices listed from their own definition.
    """
    for n in span(1, limits.vertex_order):
        yield Case(n=n, left=sorted(matrices_of_configurations(n)), right=sorted(dsasms(n)))


@claim("SV3")
@proved(FINITE)
def small_configurations(limits: Limits) -> Cases:
    """The drawn configurations of orders 1, 2 and 3 match the DSASMs of (3.5), in order.

    With the arrows read from the pictures' source.
    """
    for n, drawn in SMALL_CONFIGURATIONS.items():
        yield Case(n=n, left=drawn, right=[from_dsasm(A) for A in SMALL_DSASMS[n]])
        yield Case(n=n, left=len(drawn), right=len(configurations(n)))


@claim("configex")
@proved(FINITE)
def example_configuration(limits: Limits) -> Cases:
    """The drawn configuration of order 7 matches the matrix (1.2).

    With the arrows read from the picture's source.
    """
    yield Case(n=7, left=EXAMPLE_CONFIGURATION, right=from_dsasm(EXAMPLE))


@claim("RC")
def R_from_vertices(limits: Limits) -> Cases:
    """$R$ counts the bulk vertices of the two types that give nonzero entries.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        yield Case(n=n, A=A, left=R(A), right=number_of(C, PLUS, MINUS))


@claim("SC")
def S_from_vertices(limits: Limits) -> Cases:
    """$S$ counts the boundary vertices of the two types that give nonzero entries.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        yield Case(n=n, A=A, left=S(A), right=number_of(C, UP, DOWN))


@claim("TC", Misprint(wrong=(PLUS,), right=(PLUS, UP)))
def T_from_vertices(limits: Limits, vertices: tuple[Vertex, ...]) -> Cases:
    """$T$ is the column of the only vertex in the first row that gives the entry 1.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        columns = [j for j in span(1, n) if C[1, j] in vertices]
        yield Case(n=n, A=A, left=T(A), right=columns[0] if len(columns) == 1 else "undefined")


@claim("inout")
def sources_and_sinks(limits: Limits) -> Cases:
    """The left boundary has as many sources as sinks.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        yield Case(n=n, A=A, left=number_of(C, OUT), right=number_of(C, IN))


@claim("inoutk")
def balance_on_each_superdiagonal(limits: Limits) -> Cases:
    """On each superdiagonal, the up-right and down-left vertices are equal in number.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        for k in span(1, n - 1):
            line = [C[i, i + k] for i in span(1, n - k)]
            yield Case(n=n, k=k, A=A, left=line.count(I), right=line.count(II))
