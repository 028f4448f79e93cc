"""The diagrams in the proof of Proposition 5.6: the triangular grid with one crossing more."""

from collections.abc import Iterator, Sequence

from dsasm.algebra.notation import Scalar, span
from dsasm.objects.six_vertex import Vertex, triangle
from dsasm.objects.weights import Weights

Edge = tuple[str, int, int]  # ("above", i, j) or ("right", i, j) of a vertex, or a new one
Diagram = list[tuple[Scalar, list[Edge]]]  # parameters, and edges clockwise from the top

_INWARD = "v<^>"
_FIRST, _SECOND = ("new", 0, 0), ("new", 0, 1)


def exchanged(u: Sequence[Scalar], i: int) -> list[Scalar]:
    """Return u_1, ..., u_n with u_i and u_(i+1) exchanged."""
    return [*u[: i - 1], u[i], u[i - 1], *u[i + 1 :]]


def diagrams(q: Scalar, u: Sequence[Scalar], i: int) -> Iterator[Diagram]:
    """Yield the diagrams in which the crossing of lines i and i+1 moves through the grid.

    It starts at the top boundary and ends at the right one. The vertices that it has passed have
    u_i and u_(i+1) exchanged.
    """
    n, v = len(u), q**2 * u[i] / u[i - 1]

    def grid(passed: set[tuple[int, int]], cut: list[Edge], side: int) -> Diagram:
        """Return the grid with the crossing inserted into the two edges `cut`.

        Where such an edge is on the given side of a vertex, it is replaced by a new edge.
        """
        renamed = dict(zip(cut, (_FIRST, _SECOND), strict=True))
        diagram = []
        for a, b in triangle(n):
            x = exchanged(u, i) if (a, b) in passed else u
            edges = [("above", a, b), ("right", a, b), ("above", a + 1, b), ("right", a, b - 1)]
            edges[side] = renamed.get(edges[side], edges[side])
            diagram.append((x[a - 1], edges[:2]) if a == b else (x[a - 1] * x[b - 1], edges))
        return [*diagram, (v, [*cut, _SECOND, _FIRST])]

    for row in span(1, i):
        passed = {(a, b) for a, b in triangle(n) if a < row}
        yield grid(passed, [("above", row, i), ("above", row, i + 1)], side=0)
    for column in span(i + 1, n):
        passed = {(a, b) for a, b in triangle(n) if b <= column or a < i}
        yield grid(passed, [("right", i, column), ("right", i + 1, column)], side=1)


def value(diagram: Diagram, model: Weights, n: int) -> Scalar:
    """Return the total weight of a diagram's orientations, with top edges out and right ones in.

    The vertices are added one at a time. A state is the set of edges that point into a vertex which
    has not yet been added.
    """
    right = frozenset(("right", k, n) for k in span(1, n))
    oriented = {("above", 1, k) for k in span(1, n)} | right
    totals: dict[frozenset[Edge], Scalar] = {right: 1}
    for parameter, edges in diagram:
        known, moves = oriented.intersection(edges), []
        for vertex in Vertex:
            if len(vertex.value) == len(edges):
                inward = {edge for k, edge in enumerate(edges) if vertex.value[k] == _INWARD[k]}
                leaving = set(edges) - inward - known
                moves.append((inward & known, leaving, model.W(vertex, parameter)))
        following: dict[frozenset[Edge], Scalar] = {}
        for state, total in totals.items():
            arriving = state & known
            for inward, leaving, weight in moves:
                if inward == arriving:
                    target = state - known | leaving
                    following[target] = following.get(target, 0) + total * weight
        totals, oriented = following, oriented.union(edges)
    return sum(totals.values())
