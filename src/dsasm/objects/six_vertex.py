"""Six-vertex configurations on the triangle, and their bijection with DSASMs: Section 5.1.

A configuration maps each (i, j) with 1 <= i <= j <= n to its local configuration.

>>> [to_dsasm(C) for C in configurations(2)]
[((1, 0), (0, 1)), ((0, 1), (1, 0))]
"""

from collections.abc import Iterator
from enum import Enum
from functools import cache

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


PLUS, MINUS, I, II, III, IV, UP, DOWN, OUT, IN = Vertex
BULK = (PLUS, MINUS, I, II, III, IV)
BOUNDARY = (UP, DOWN, OUT, IN)
ENTRY = {vertex: 0 for vertex in Vertex} | {PLUS: 1, UP: 1, MINUS: -1, DOWN: -1}

Configuration = dict[tuple[int, int], Vertex]


@cache
def configurations(n: int) -> tuple[Configuration, ...]:
    """6V(n): every orientation with the top edges up and the rightmost edges leftward."""
    cells = [(i, j) for i in range(1, n + 1) for j in range(i, n + 1)]

    def completions(C: Configuration) -> Iterator[Configuration]:
        if len(C) == len(cells):
            yield dict(C)
            return
        i, j = cells[len(C)]
        top = C[i - 1, j].value[2] if i > 1 else "^"
        left = C[i, j - 1].value[1] if j > i else ""
        for vertex in _fitting(top, left, rightmost=j == n):
            C[i, j] = vertex
            yield from completions(C)
            del C[i, j]

    return tuple(completions({}))


def order(C: Configuration) -> int:
    """The n for which C lies in 6V(n)."""
    return max(C, default=(0, 0))[0]


def number_of(C: Configuration, *vertices: Vertex) -> int:
    """How many local configurations of C are among the given ones."""
    return sum(vertex in vertices for vertex in C.values())


def to_dsasm(C: Configuration) -> Matrix:
    """The bijection (5.2)."""
    return matrix(order(C), lambda i, j: ENTRY[C[min(i, j), max(i, j)]])


def from_dsasm(A: Matrix) -> Configuration:
    """Its inverse: an edge points up, or right, where the entries above, or left, sum to 0."""
    n = len(A)
    vertical = ["".join("^v"[sum(A[j][: i - 1])] for j in range(i - 1, n)) for i in range(1, n + 1)]
    horizontal = ["".join("><"[sum(A[i][: j + 1])] for j in range(i, n)) for i in range(n)]
    return from_arrows(vertical, horizontal)


def from_arrows(vertical: list[str], horizontal: list[str]) -> Configuration:
    """A configuration from, for each row, the arrows above and right of its vertices."""
    C = {}
    for i, (tops, rights) in enumerate(zip(vertical, horizontal, strict=True), 1):
        for k, (top, right) in enumerate(zip(tops, rights, strict=True)):
            rest = vertical[i][k - 1] + rights[k - 1] if k else ""
            C[i, i + k] = Vertex(top + right + rest)
    return C


@cache
def _fitting(top: str, left: str, rightmost: bool) -> list[Vertex]:
    return [
        vertex
        for vertex in Vertex
        if vertex.value[0] == top
        and vertex.value[3:] == left
        and (vertex.value[1] == "<" or not rightmost)
    ]
