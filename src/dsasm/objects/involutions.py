"""The involutions of Section 9, defined on six-vertex configurations.

>>> star(((1, 0), (0, 1)))
((0, 1), (1, 0))
"""

from functools import cache

from dsasm.objects.matrices import Matrix
from dsasm.objects.six_vertex import II, Configuration, I, Vertex, from_dsasm, order, to_dsasm

# The same sense, into or out of the superdiagonal vertex, on its other edge to the boundary.
_OTHER_EDGE = {">": "^", "<": "v", "^": ">", "v": "<"}


def local_star(C: Configuration, k: int) -> Configuration:
    """*_k: interchange the orientations of the edges from (k-1, k) to the left boundary."""
    before, middle, after = (k - 1, k - 1), (k - 1, k), (k, k)
    changed = dict(C)
    changed[before], changed[middle], changed[after] = _interchanged(C[before], C[middle], C[after])
    return changed


def star_configuration(C: Configuration) -> Configuration:
    """C*: all the local involutions at once."""
    for k in range(2, order(C) + 1):
        C = local_star(C, k)
    return C


@cache
def star(A: Matrix) -> Matrix:
    """A*: Section 9.2."""
    return to_dsasm(star_configuration(from_dsasm(A)))


@cache
def dagger(A: Matrix) -> Matrix:
    """The first local involution that changes A, if there is one: Section 9.3."""
    C = from_dsasm(A)
    for k in range(2, len(A) + 1):
        if C[k - 1, k] not in (I, II):
            return to_dsasm(local_star(C, k))
    return A


def star_dagger(A: Matrix) -> Matrix:
    """The composition of the two."""
    return dagger(star(A))


@cache
def _interchanged(before: Vertex, middle: Vertex, after: Vertex) -> tuple[Vertex, Vertex, Vertex]:
    """A superdiagonal vertex between its two neighbours on the left boundary, after *_k."""
    top, right, bottom, left = tuple(middle.value)
    bottom, left = _OTHER_EDGE[left], _OTHER_EDGE[bottom]
    return (
        Vertex(before.value[0] + left),
        Vertex(top + right + bottom + left),
        Vertex(bottom + after.value[1]),
    )
