"""The involutions of Section 9, defined on six-vertex configurations."""

from functools import cache

from dsasm.objects.matrices import Matrix
from dsasm.objects.six_vertex import II, Configuration, I, Vertex, from_dsasm, order, to_dsasm

# The same sense, into or out of the superdiagonal vertex, on its other edge to the boundary.
_OTHER_EDGE = {">": "^", "<": "v", "^": ">", "v": "<"}


def local_star(C: Configuration, k: int) -> Configuration:
    """*_k: interchange the orientations of the edges from (k-1, k) to the left boundary."""
    before, middle, after = (k - 1, k - 1), (k - 1, k), (k, k)
    top, right, bottom, left = tuple(C[middle].value)
    bottom, left = _OTHER_EDGE[left], _OTHER_EDGE[bottom]
    return C | {
        before: Vertex(C[before].value[0] + left),
        middle: Vertex(top + right + bottom + left),
        after: Vertex(bottom + C[after].value[1]),
    }


def star_configuration(C: Configuration) -> Configuration:
    """C*: all the local involutions at once."""
    for k in range(2, order(C) + 1):
        C = local_star(C, k)
    return C


@cache
def star(A: Matrix) -> Matrix:
    """The involution A -> A* on DSASM(n) of Section 9.2.

    In the six-vertex configuration of A, at each vertex (k-1, k), the two edges to the left
    boundary interchange their orientations, into or out of that vertex.

    >>> star(((1, 0), (0, 1)))
    ((0, 1), (1, 0))
    """
    return to_dsasm(star_configuration(from_dsasm(A)))


@cache
def dagger(A: Matrix) -> Matrix:
    """The involution of Section 9.3: the interchange of `star`, but only at the first vertex (k-1,
    k) where it changes something. If there is none, A is fixed.

    >>> dagger(((1, 0, 0), (0, 1, 0), (0, 0, 1)))
    ((0, 1, 0), (1, 0, 0), (0, 0, 1))
    """
    C = from_dsasm(A)
    for k in range(2, len(A) + 1):
        if C[k - 1, k] not in (I, II):
            return to_dsasm(local_star(C, k))
    return A


def star_dagger(A: Matrix) -> Matrix:
    """The composition of the two."""
    return dagger(star(A))
