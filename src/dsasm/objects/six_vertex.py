"""Six-vertex configurations on the triangle, and their bijection with DSASMs: Section 5.1.

A configuration maps each (i, j) with 1 <= i <= j <= n to its local configuration.

>>> [to_dsasm(C) for C in configurations(2)]
[((1, 0), (0, 1)), ((0, 1), (1, 0))]
"""

from collections.abc import Iterator
from enum import Enum
from functools import cache
from itertools import accumulate

from dsasm.objects._paths import Layer, live_layers, paths
from dsasm.objects.matrices import Matrix, matrix


class Vertex(Enum):
    """A local configuration: the arrows on its top, right, bottom and left edges.

    The bulk ones are numbered as the paper's source numbers them. PLUS and MINUS are its fifth
    and sixth, which stand for the entries 1 and -1.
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

# Between two vertices in reading order: the arrows on the open vertical edges, in the order in
# which they will be met; the arrow right of the latest vertex; and a count of UP and DOWN.
Cut = tuple[str, str, int]


@cache
def configurations(n: int) -> tuple[Configuration, ...]:
    """6V(n): the orientations of the triangular grid with two edges in and two out at each bulk
    vertex, the top edges up, and the rightmost edges leftward.

    >>> configurations(2)
    ({(1, 1): UP, (1, 2): III, (2, 2): UP}, {(1, 1): OUT, (1, 2): PLUS, (2, 2): IN})
    """
    cells = triangle(n)
    return tuple(dict(zip(cells, path, strict=True)) for path in paths(*transfer_layers(n)))


def triangle(n: int) -> list[tuple[int, int]]:
    """The (i, j) with 1 <= i <= j <= n, in reading order."""
    return [(i, j) for i in range(1, n + 1) for j in range(i, n + 1)]


@cache
def transfer_layers(n: int, up_or_down: int | None = None) -> tuple[Cut, list[Layer]]:
    """The first cut, and for each vertex the local configurations that lead from cut to cut.

    The paths are 6V(n), or its part with the given number of the vertices UP and DOWN.
    """
    cells = triangle(n)

    def moves(k: int, cut: Cut) -> Iterator[tuple[Vertex, Cut]]:
        (i, j), (columns, left, so_far) = cells[k], cut
        for vertex in _fitting(columns[0], left if j > i else ""):
            right, bottom = vertex.value[1], vertex.value[2:3]  # the boundary has no bottom edge
            if j == n and right != "<":
                continue
            number = so_far + (up_or_down is not None and vertex in (UP, DOWN))
            if up_or_down is None or number == up_or_down or (number < up_or_down and i < n):
                yield vertex, (columns[1:] + bottom, right, number)

    start = ("^" * n, "", 0)
    return start, live_layers(start, len(cells), moves)


def order(C: Configuration) -> int:
    """The n for which C lies in 6V(n)."""
    return max(C, default=(0, 0))[0]


def number_of(C: Configuration, *vertices: Vertex) -> int:
    """How many local configurations of C are among the given ones."""
    return sum(map(list(C.values()).count, set(vertices)))


def to_dsasm(C: Configuration) -> Matrix:
    """The bijection (5.2) from 6V(n) to DSASM(n): on and above the diagonal, the entry is 1 at PLUS
    and UP, -1 at MINUS and DOWN, and 0 elsewhere.

    >>> to_dsasm({(1, 1): OUT, (1, 2): PLUS, (2, 2): IN})
    ((0, 1), (1, 0))
    """
    return matrix(order(C), lambda i, j: ENTRY[C[i, j] if i <= j else C[j, i]])


def from_dsasm(A: Matrix) -> Configuration:
    """The inverse of `to_dsasm`: an edge points up where the entries above it sum to 0, and right
    where the entries left of it do.

    >>> from_dsasm(((0, 1), (1, 0)))
    {(1, 1): OUT, (1, 2): PLUS, (2, 2): IN}
    """
    sums = [(0, *accumulate(row)) for row in A]  # by symmetry, those of the columns too
    C = {}
    for i, row in enumerate(sums, 1):
        C[i, i] = _with_sums(row[i - 1], row[i])
        for j, column in enumerate(sums[i:], i + 1):
            C[i, j] = _with_sums(column[i - 1], row[j], column[i], row[j - 1])
    return C


def from_arrows(vertical: list[str], horizontal: list[str]) -> Configuration:
    """A configuration from, for each row, the arrows above and right of its vertices."""
    C = {}
    for i, (tops, rights) in enumerate(zip(vertical, horizontal, strict=True), 1):
        for k, (top, right) in enumerate(zip(tops, rights, strict=True)):
            rest = vertical[i][k - 1] + rights[k - 1] if k else ""
            C[i, i + k] = Vertex(top + right + rest)
    return C


@cache
def _with_sums(*sums: int) -> Vertex:
    """The vertex with the given partial sums on its top, right, bottom and left edges."""
    return Vertex(
        "".join(arrows[total] for arrows, total in zip(("^v", "><") * 2, sums, strict=False))
    )


@cache
def _fitting(top: str, left: str) -> list[Vertex]:
    return [vertex for vertex in Vertex if vertex.value[0] == top and vertex.value[3:] == left]
