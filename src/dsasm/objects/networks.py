"""The two sides of the Yang-Baxter and reflection equations, as small networks of vertices.

A network is a few vertices of the six-vertex model, joined by inner edges. For fixed arrows on its
outer edges, its weight is the sum over the arrows on the inner edges of the product of the vertex
weights. Each equation says that two networks always have the same weight, which `tensor` computes.

The equations are the moves drawn in the proof of Proposition 5.6. Lines 1 and 2 carry the
parameters u1 and u2, and where they cross each other the parameter is q^2 u2/u1.
"""

from collections.abc import Callable
from functools import cache
from itertools import product
from math import prod

from dsasm.algebra.notation import Scalar
from dsasm.arguments import dividing, in_a_field
from dsasm.objects.six_vertex import Vertex

# A network lists its vertices. Each has its parameter, and a letter for each of its edges: top and
# right, and in the bulk also bottom and left.
# Capital letters are outer edges, and each small letter joins two vertices.
Network = list[tuple[Scalar, str]]
Equation = tuple[Network, Network]

_INWARD = "v<^>"
_BY_INWARD_EDGES = {
    tuple(arrow == inward for arrow, inward in zip(vertex.value, _INWARD, strict=False)): vertex
    for vertex in Vertex
}


def vertical_yang_baxter(q: Scalar, u1: Scalar, u2: Scalar, w: Scalar) -> Equation:
    """Return the networks with the crossing of two vertical lines above and below a line w."""
    q, u1, u2, w = in_a_field(q, u1, u2, w)
    crossing = q**2 * u2 / u1
    above = [(crossing, "ABba"), (u1 * w, "acEF"), (u2 * w, "bCDc")]
    below = [(u2 * w, "AcaF"), (u1 * w, "BCbc"), (crossing, "abDE")]
    return above, below


def horizontal_yang_baxter(q: Scalar, u1: Scalar, u2: Scalar, w: Scalar) -> Equation:
    """Return the networks with the crossing of two horizontal lines left and right of a line w."""
    q, u1, u2, w = in_a_field(q, u1, u2, w)
    crossing = q**2 * u2 / u1
    left = [(crossing, "abEF"), (u1 * w, "ABca"), (u2 * w, "cCDb")]
    right = [(u2 * w, "AacF"), (u1 * w, "cbDE"), (crossing, "BCba")]
    return left, right


def reflection(q: Scalar, u1: Scalar, u2: Scalar) -> Equation:
    """Return the networks in which two lines cross before and after they turn at the boundary."""
    q, u1, u2 = in_a_field(q, u1, u2)
    crossing = q**2 * u2 / u1
    before = [(crossing, "ABba"), (u1, "ac"), (u1 * u2, "bCdc"), (u2, "dD")]
    after = [(u2, "Ac"), (u1 * u2, "Badc"), (u1, "db"), (crossing, "CDba")]
    return before, after


@dividing("a vertex weight")
def tensor(network: Network, W: Callable[[Vertex, Scalar], Scalar]) -> list[Scalar]:
    """Return the weight of a network for each orientation of its outer edges, in a fixed order.

    W(vertex, parameter) gives the weight of one vertex. The Yang-Baxter and reflection equations
    say that two networks have the same tensor:

    >>> from flint import fmpq
    >>> from dsasm.objects.networks import reflection
    >>> from dsasm.objects.weights import specialized
    >>> q = fmpq(2)
    >>> before, after = reflection(q, fmpq(3), fmpq(5))
    >>> tensor(before, specialized(q, 7).W) == tensor(after, specialized(q, 7).W)
    True
    """
    parameters, edges = zip(*network, strict=True)
    return [
        sum(prod(map(W, vertices, parameters)) for vertices in configurations)
        for configurations in _by_outer_edges(edges)
    ]


@cache
def _by_outer_edges(edges: tuple[str, ...]) -> list[list[list[Vertex]]]:
    """Return, for each orientation of the outer edges, the configurations of the whole network."""
    letters = sorted(set("".join(edges)))
    outer = sum(map(str.isupper, letters))
    found: dict[tuple[bool, ...], list[list[Vertex]]] = {}
    for values in product((False, True), repeat=len(letters)):
        vertices = _vertices(edges, dict(zip(letters, values, strict=True)))
        configurations = found.setdefault(values[:outer], [])
        if vertices:
            configurations.append(vertices)
    return list(found.values())


def _vertices(edges: tuple[str, ...], inward: dict[str, bool]) -> list[Vertex]:
    """Return the local configuration at each vertex, or [] if one breaks the six-vertex rule.

    `inward` says whether each edge points into the first vertex that has it. It is altered here.
    """
    vertices = []
    for letters in edges:
        vertex = _BY_INWARD_EDGES.get(tuple(inward[letter] for letter in letters))
        if vertex is None:
            return []
        vertices.append(vertex)
        # An edge that enters this vertex leaves the one at its other end.
        inward.update({letter: not inward[letter] for letter in letters})
    return vertices
