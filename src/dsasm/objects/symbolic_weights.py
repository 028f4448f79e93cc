"""The weights of Table 2 as expressions: the model's own code, run on symbols."""

from collections.abc import Callable
from typing import Any

from dsasm.objects import _monomials
from dsasm.objects.six_vertex import BOUNDARY, BULK, Vertex
from dsasm.objects.weights import Weights


def symbolic_weight(vertex: Vertex) -> Any:
    """W(vertex, u) as a sympy expression.

    >>> symbolic_weight(Vertex.OUT)
    gamma*phi(u)*sigma(q**2*u**2)
    """
    import sympy  # slow to load, and the table does without it

    return sympy.sympify(_weight(vertex, sympy.Symbol, lambda name, x: sympy.Function(name)(x)))


def weight_table() -> list[dict[str, Any]]:
    """The rows of Table 2: a bulk vertex, and the boundary vertex it restricts to, if any."""
    restrictions = {vertex.value: vertex for vertex in BOUNDARY}
    rows = []
    for bulk in BULK:
        boundary = restrictions.pop(bulk.value[:2], None)
        rows.append({"bulk": _describe(bulk), "boundary": boundary and _describe(boundary)})
    return rows


def _describe(vertex: Vertex) -> dict[str, str]:
    weight = _weight(vertex, _monomials.symbol, _monomials.call)
    if weight == 1:
        weight = _monomials.ONE
    return {"arrows": vertex.value, "weight": weight.text(), "latex": weight.latex()}


def _weight(vertex: Vertex, symbol: Callable[[str], Any], call: Callable[[str, Any], Any]) -> Any:
    class Unexpanded(Weights):
        def sigma(self, x: Any) -> Any:
            return call("sigma", x)

        def sigmah(self, x: Any) -> Any:
            return call("sigmah", x)

    q, alpha, beta, gamma, delta, u = map(symbol, ("q", "alpha", "beta", "gamma", "delta", "u"))
    return Unexpanded(q, alpha, beta, gamma, delta, lambda x: call("phi", x)).W(vertex, u)
