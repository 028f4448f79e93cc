"""The involutions star and dagger on DSASMs, from Section 9.

Both act on the six-vertex configuration of a matrix. A superdiagonal vertex (k-1, k) has two edges
to the left boundary, and each points either into that vertex or out of it. The local involution *_k
interchanges these two orientations. Star applies every *_k, and dagger applies only the first that
changes something.
"""

from functools import cache, lru_cache

from dsasm.objects.matrices import Matrix, as_asm
from dsasm.objects.six_vertex import II, Configuration, I, Vertex, from_dsasm, order, to_dsasm

# For an arrow on the left or bottom edge of a vertex, the arrow on the other of these two edges
# that has the same orientation, into or out of the vertex.
_OTHER_EDGE = {">": "^", "<": "v", "^": ">", "v": "<"}

_configuration = lru_cache(maxsize=4096)(from_dsasm)  # shared by both involutions, never changed


def local_star(C: Configuration, k: int) -> Configuration:
    """Return the image of a configuration under the local involution *_k, for 2 <= k <= n."""
    before, middle, after = (k - 1, k - 1), (k - 1, k), (k, k)
    changed = dict(C)
    changed[before], changed[middle], changed[after] = _interchanged(C[before], C[middle], C[after])
    return changed


def star_configuration(C: Configuration) -> Configuration:
    """Return C*, the image of a configuration under all the local involutions.

    `star` is the same map on matrices.
    """
    for k in range(2, order(C) + 1):
        C = local_star(C, k)
    return C


def star(A: Matrix) -> Matrix:
    """Return A*, the image of a DSASM under the involution of Section 9.2.

    In the six-vertex configuration of A, at each vertex (k-1, k), the two edges to the left
    boundary interchange their orientations, into or out of that vertex.

    >>> star(((1, 0), (0, 1)))
    ((0, 1), (1, 0))
    """
    return _star(as_asm(A))


def dagger(A: Matrix) -> Matrix:
    """Return the image of a DSASM under the involution dagger of Section 9.3.

    It makes the interchange of `star` only at the first vertex (k-1, k) where that changes
    something. If there is no such vertex, A is fixed.

    >>> dagger(((1, 0, 0), (0, 1, 0), (0, 0, 1)))
    ((0, 1, 0), (1, 0, 0), (0, 0, 1))
    """
    return _dagger(as_asm(A))


def star_dagger(A: Matrix) -> Matrix:
    """Return dagger(star(A)), the image of a DSASM under the composition of the two involutions."""
    return dagger(star(A))


@cache
def _star(A: Matrix) -> Matrix:
    return to_dsasm(star_configuration(_configuration(A)))


@cache
def _dagger(A: Matrix) -> Matrix:
    C = _configuration(A)
    for k in range(2, len(A) + 1):
        if C[k - 1, k] not in (I, II):
            return to_dsasm(local_star(C, k))
    return A


@cache
def _interchanged(before: Vertex, middle: Vertex, after: Vertex) -> tuple[Vertex, Vertex, Vertex]:
    """Return the images under *_k of a superdiagonal vertex and its neighbours on the boundary."""
    top, right, bottom, left = tuple(middle.value)
    bottom, left = _OTHER_EDGE[left], _OTHER_EDGE[bottom]
    return (
        Vertex(before.value[0] + left),
        Vertex(top + right + bottom + left),
        Vertex(bottom + after.value[1]),
    )
