"""Six-vertex configurations on the triangle, and their bijection with DSASMs: Section 5.1.

The triangular grid of order n has a vertex (i, j) for 1 <= i <= j <= n. A bulk vertex, with i < j,
has four edges. A left boundary vertex (i, i) has only a top and a right edge. A configuration puts
an arrow on every edge, so that two point into each bulk vertex and two out of it. The edges at the
top of the grid point up, and those at its right point left. 6V(n) is the set of all configurations.

Here a configuration is a dictionary that maps each (i, j) to a `Vertex`: the arrows around it.

>>> [to_dsasm(C) for C in configurations(2)]
[((1, 0), (0, 1)), ((0, 1), (1, 0))]
"""

from collections.abc import Iterator
from enum import Enum
from functools import cache
from itertools import accumulate

from dsasm.arguments import as_order
from dsasm.objects._paths import Layer, live_layers, paths
from dsasm.objects.matrices import Matrix, as_asm, as_dsasm, matrix


class Vertex(Enum):
    """A local configuration: the arrows on the top, right, bottom and left edges of a vertex.

    Six are possible in the bulk. I to IV are numbered as in the paper's source, and stand for the
    entry 0. PLUS and MINUS are its fifth and sixth, and stand for the entries 1 and -1. Four are
    possible at the left boundary, which has only top and right edges: UP and DOWN stand for 1 and
    -1, and OUT and IN for 0.
    """

    PLUS = "^<v>"
    MINUS = "v>^<"
    I = "^>^>"
    II = "v<v<"
    III = "^<^<"
    IV = "v>v>"
    UP = "^<"
    DOWN = "v>"
    OUT = "^>"
    IN = "v<"

    def __repr__(self) -> str:
        return self.name

    __hash__ = object.__hash__  # Enum's own is written in Python, and slows every table look-up


PLUS, MINUS, I, II, III, IV, UP, DOWN, OUT, IN = Vertex
BULK = (PLUS, MINUS, I, II, III, IV)
BOUNDARY = (UP, DOWN, OUT, IN)
ENTRY = {vertex: 0 for vertex in Vertex} | {PLUS: 1, UP: 1, MINUS: -1, DOWN: -1}

Configuration = dict[tuple[int, int], Vertex]

# The state of the transfer matrix between two vertices in reading order. It holds the arrows on the
# vertical edges that lead to unvisited vertices, in the order in which they will be met; the arrow
# right of the latest vertex; and the number of vertices UP or DOWN so far, if they are counted.
Cut = tuple[str, str, int]


@cache
def configurations(n: int) -> tuple[Configuration, ...]:
    """Return 6V(n), the tuple of all configurations of order n.

    >>> configurations(2)
    ({(1, 1): UP, (1, 2): III, (2, 2): UP}, {(1, 1): OUT, (1, 2): PLUS, (2, 2): IN})
    """
    n = as_order(n)
    cells = triangle(n)
    return tuple(dict(zip(cells, path, strict=True)) for path in paths(*transfer_layers(n)))


def triangle(n: int) -> list[tuple[int, int]]:
    """Return the vertices (i, j) with 1 <= i <= j <= n, row by row from left to right."""
    return [(i, j) for i in range(1, n + 1) for j in range(i, n + 1)]


@cache
def transfer_layers(n: int, up_or_down: int | None = None) -> tuple[Cut, list[Layer]]:
    """Return the transfer matrix of 6V(n), as its first cut and a layer for each vertex.

    A `Cut` describes the edges between the vertices already visited and the rest. The k-th layer
    belongs to the k-th vertex of `triangle(n)`. It maps each cut to the pairs (local configuration,
    next cut) that can follow. The paths through all layers are the configurations. With
    `up_or_down`, they are only those with exactly that many vertices UP or DOWN.
    """
    cells = triangle(n)

    def moves(k: int, cut: Cut) -> Iterator[tuple[Vertex, Cut]]:
        """Yield the local configurations that fit the k-th vertex, each with the next cut."""
        (i, j), (columns, left, so_far) = cells[k], cut
        for vertex in _fitting(columns[0], left if j > i else ""):
            right, bottom = vertex.value[1], vertex.value[2:3]  # the boundary has no bottom edge
            if j == n and right != "<":
                continue
            number = so_far + 1 if up_or_down is not None and vertex in (UP, DOWN) else so_far
            if up_or_down is None or number == up_or_down or (number < up_or_down and i < n):
                yield vertex, (columns[1:] + bottom, right, number)

    start = ("^" * n, "", 0)
    return start, live_layers(start, len(cells), moves)


def order(C: Configuration) -> int:
    """Return the n for which C lies in 6V(n)."""
    return max(C, default=(0, 0))[0]


def number_of(C: Configuration, *vertices: Vertex) -> int:
    """Return how many vertices of C have one of the given local configurations."""
    return sum(map(list(C.values()).count, set(vertices)))


def to_dsasm(C: Configuration) -> Matrix:
    """Return the DSASM of a configuration, by the bijection (5.2).

    On and above the diagonal, the entry is 1 at PLUS and UP, -1 at MINUS and DOWN, and 0 elsewhere.

    >>> to_dsasm({(1, 1): OUT, (1, 2): PLUS, (2, 2): IN})
    ((0, 1), (1, 0))
    """
    return as_asm(matrix(order(C), lambda i, j: ENTRY[C[i, j] if i <= j else C[j, i]]))


def from_dsasm(A: Matrix) -> Configuration:
    """Return the configuration of a DSASM. This is the inverse of `to_dsasm`.

    A vertical edge points up where the entries above it sum to 0, and a horizontal edge points
    right where the entries left of it do.

    >>> from_dsasm(((0, 1), (1, 0)))
    {(1, 1): OUT, (1, 2): PLUS, (2, 2): IN}
    """
    sums = [(0, *accumulate(row)) for row in as_dsasm(A)]  # by symmetry, of the columns too
    C = {}
    for i, row in enumerate(sums, 1):
        C[i, i] = _with_sums(row[i - 1], row[i])
        for j, column in enumerate(sums[i:], i + 1):
            C[i, j] = _with_sums(column[i - 1], row[j], column[i], row[j - 1])
    return C


def from_arrows(vertical: list[str], horizontal: list[str]) -> Configuration:
    """Return the configuration with the given arrows above and right of the vertices of each row.

    >>> from_arrows(vertical=["^^", "v"], horizontal=["><", "<"])
    {(1, 1): OUT, (1, 2): PLUS, (2, 2): IN}
    """
    C = {}
    for i, (tops, rights) in enumerate(zip(vertical, horizontal, strict=True), 1):
        for k, (top, right) in enumerate(zip(tops, rights, strict=True)):
            rest = vertical[i][k - 1] + rights[k - 1] if k else ""
            C[i, i + k] = Vertex(top + right + rest)
    return C


@cache
def _with_sums(*sums: int) -> Vertex:
    """Return the vertex with the given partial sums on its top, right, bottom and left edges."""
    return Vertex(
        "".join(arrows[total] for arrows, total in zip(("^v", "><") * 2, sums, strict=False))
    )


@cache
def _fitting(top: str, left: str) -> list[Vertex]:
    """Return the vertices with the given top and left arrows. At the boundary, `left` is ""."""
    return [vertex for vertex in Vertex if vertex.value[0] == top and vertex.value[3:] == left]
