"""The vertex weights of the six-vertex model (Table 2), and its partition functions.

A vertex has a weight W(vertex, u) that depends on its local configuration and on a parameter. Given
u_1, ..., u_n, that parameter is u_i at the boundary vertex (i, i), and u_i u_j at the bulk vertex
(i, j). The weight of a configuration is the product of its vertex weights. The partition function
Z_n(u_1, ..., u_n) is the sum of the weights of all configurations.

The weights divide, so integers for q and the u_i are taken as fractions.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import prod

from dsasm.algebra import notation
from dsasm.algebra.notation import Scalar, pairs, span
from dsasm.arguments import dividing, in_a_field, in_one_ring
from dsasm.objects.six_vertex import (
    BOUNDARY,
    BULK,
    DOWN,
    UP,
    Configuration,
    Cut,
    Vertex,
    transfer_layers,
    triangle,
)


@dataclass(frozen=True)
class Weights:
    """The vertex weights for one choice of the constants and the function phi of Table 2."""

    q: Scalar
    alpha: Scalar
    beta: Scalar
    gamma: Scalar
    delta: Scalar
    phi: Callable[[Scalar], Scalar]

    def __post_init__(self) -> None:
        given = *in_a_field(self.q), self.alpha, self.beta, self.gamma, self.delta
        names = "q", "alpha", "beta", "gamma", "delta"
        for name, value in zip(names, in_one_ring(*given), strict=True):
            object.__setattr__(self, name, value)  # as the dataclass is frozen

    def sigma(self, x: Scalar) -> Scalar:
        """Return sigma(x) = x - 1/x: (3.3).

        It is a method so that `symbolic_weights` can leave it unevaluated.
        """
        return notation.sigma(x)

    def sigmah(self, x: Scalar) -> Scalar:
        """Return sigma(x) / sigma(q^4), with the q of these weights: (3.4)."""
        return notation.sigmah(x, self.q)

    def W(self, vertex: Vertex, u: Scalar) -> Scalar:
        """Return the weight W(vertex, u) of Table 2."""
        q, u = in_a_field(self.q, u)
        phi = in_a_field(q, self.phi(u))[1] if vertex in BOUNDARY else None
        match vertex:
            case Vertex.PLUS | Vertex.MINUS:
                return 1
            case Vertex.I | Vertex.II:
                return self.sigmah(q**2 * u)
            case Vertex.III | Vertex.IV:
                return self.sigmah(q**2 / u)
            case Vertex.UP:
                return (self.alpha * q * u + self.beta / q / u) * phi
            case Vertex.DOWN:
                return (self.alpha / q / u + self.beta * q * u) * phi
            case Vertex.OUT:
                return self.gamma * self.sigma(q**2 * u**2) * phi
            case Vertex.IN:
                return self.delta * self.sigma(q**2 * u**2) * phi

    def Z(self, *u: Scalar) -> Scalar:
        """Return the partition function Z_n(u_1, ..., u_n) of (5.15), which is 1 at order 0.

        It is the sum over 6V(n) of the product of the vertex weights, with the parameter u_i at (i,
        i) and u_i u_j at (i, j). It is symmetric in the u_i:

        >>> from flint import fmpq
        >>> model = Weights(fmpq(2), 1, 2, 3, 4, phi=lambda u: 1)
        >>> model.Z(fmpq(3), fmpq(5), fmpq(7)) == model.Z(fmpq(7), fmpq(3), fmpq(5))
        True
        """
        return _sum_over_configurations(self.W, in_a_field(self.q, *u)[1:])


def configuration_weights(
    W: Callable[[Vertex, Scalar], Scalar], u: Sequence[Scalar], chosen: Iterable[Configuration]
) -> list[Scalar]:
    """Return the weight of each chosen configuration, with the parameters u as in (5.16)."""
    table = {}
    for i in span(1, len(u)):
        table[i, i] = {vertex: W(vertex, u[i - 1]) for vertex in BOUNDARY}
    for i, j in pairs(1, len(u)):
        table[i, j] = {vertex: W(vertex, u[i - 1] * u[j - 1]) for vertex in BULK}
    return [prod([table[cell][vertex] for cell, vertex in C.items()]) for C in chosen]


@dividing("the weight gamma")
def specialized(q: Scalar, s: Scalar) -> Weights:
    """Return the specialized weights (5.18).

    They have alpha = beta = s, gamma = delta = 1/sigma(q) and phi(u) = 1/(qu + 1/(qu)). If q is a
    primitive 12th root of unity, and s and all u_i are 1, their partition function counts DSASMs.

    >>> from dsasm.algebra.field import element, root_of_unity
    >>> specialized(root_of_unity(12), 1).Z(*[element(1)] * 5)
    67
    """
    q, s = in_one_ring(*in_a_field(q), s)
    gamma = 1 / notation.sigma(q)
    return Weights(q, s, s, gamma, gamma, phi=lambda u: 1 / (q * u + 1 / (q * u)))


def off_diagonal(q: Scalar, s: Scalar) -> Weights:
    """Return the weights (8.14), which are used for OSASMs."""
    q, s = in_one_ring(*in_a_field(q), s)
    alpha = s * notation.sigma(q)
    return Weights(q, alpha, alpha, 1, 1, phi=lambda u: 1 / notation.sigma(q**2 * u**2))


def generalized(q: Scalar, w: Scalar, s_plus: Scalar, s_minus: Scalar) -> Weights:
    """Return the weights (10.15), which distinguish 1s from -1s on the diagonal.

    The constants alpha and beta are linear in s_plus and s_minus, which mark those two entries. The
    further parameter w enters all four constants, and gamma = delta = 1/sigma(q^2 w^2).
    """
    q, w, s_plus, s_minus = in_one_ring(*in_a_field(q, w), s_plus, s_minus)
    gamma = 1 / notation.sigma(q**2 * w**2)
    alpha = (s_plus * q * w - s_minus / q / w) * gamma
    beta = (s_minus * q * w - s_plus / q / w) * gamma
    return Weights(q, alpha, beta, gamma, gamma, phi=lambda u: 1)


def Z_osasm(q: Scalar, *u: Scalar) -> Scalar:
    """Return the OSASM partition function (8.17), a sum over the configurations of OSASM(n).

    Bulk vertices have their usual weights. At the boundary, UP and DOWN have the weight
    sigma(q) / sigma(qu), and OUT and IN the weight 1.

    >>> from dsasm.algebra.field import element, root_of_unity
    >>> Z_osasm(root_of_unity(12), *[element(1)] * 6)
    26
    """
    q, *parameters = in_a_field(q, *u)
    bulk = off_diagonal(q, 0)

    def W(vertex: Vertex, x: Scalar) -> Scalar:
        """Return the weight of a vertex with the parameter x."""
        if vertex in (UP, DOWN):
            return notation.sigma(q) / notation.sigma(q * x)
        return 1 if vertex in BOUNDARY else bulk.W(vertex, x)

    return _sum_over_configurations(W, parameters, up_or_down=len(u) % 2)


@dividing("a vertex weight")
def _sum_over_configurations(
    W: Callable[[Vertex, Scalar], Scalar], u: Sequence[Scalar], up_or_down: int | None = None
) -> Scalar:
    """Return the sum of the weights of all configurations, by the transfer matrix.

    With `up_or_down`, only configurations with exactly that many vertices UP or DOWN count.
    """
    start, layers = transfer_layers(len(u), up_or_down)
    totals: dict[Cut, Scalar] = {start: 1}
    for (i, j), layer in zip(triangle(len(u)), layers, strict=True):
        parameter = u[i - 1] if i == j else u[i - 1] * u[j - 1]
        vertices = {vertex for moves in layer.values() for vertex, _ in moves}
        weights = {vertex: W(vertex, parameter) for vertex in vertices}
        following: dict[Cut, Scalar] = defaultdict(int)
        for cut, total in totals.items():
            for vertex, target in layer[cut]:
                following[target] += total * weights[vertex]
        totals = following
    return sum(totals.values())
