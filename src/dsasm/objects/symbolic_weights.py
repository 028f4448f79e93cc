"""The vertex weights of Table 2, as sympy expressions and as LaTeX.

They come from running `weights.Weights.W` on symbols, so the table shows the very weights that the
six-vertex model computes with.
"""

from typing import Any

import sympy

from dsasm.objects.six_vertex import BOUNDARY, BULK, Vertex
from dsasm.objects.weights import Weights

_SYMBOLS = sympy.symbols("alpha beta gamma delta q u")
_sigmah, _sigma, _phi = sympy.symbols("sigmah sigma phi", cls=sympy.Function)
_FACTOR_ORDER = (*_SYMBOLS, sympy.Add, _sigmah, _sigma, _phi)  # as Table 2 prints a product


class _UnexpandedWeights(Weights):
    """Weights in which sigma and sigmah stay unevaluated."""

    def sigma(self, x: Any) -> Any:
        """Return the unevaluated sigma(x)."""
        return _sigma(x)

    def sigmah(self, x: Any) -> Any:
        """Return the unevaluated sigmah(x)."""
        return _sigmah(x)


def symbolic_weight(vertex: Vertex) -> Any:
    """Return the weight W(vertex, u) as a sympy expression.

    >>> symbolic_weight(Vertex.OUT)
    gamma*phi(u)*sigma(q**2*u**2)
    """
    alpha, beta, gamma, delta, q, u = _SYMBOLS
    return sympy.sympify(_UnexpandedWeights(q, alpha, beta, gamma, delta, _phi).W(vertex, u))


def weight_table() -> list[dict[str, Any]]:
    """Return the rows of Table 2, each with the keys "bulk" and "boundary".

    The boundary vertex of a row has the same top and right arrows as the bulk vertex. Each is
    listed once, so the last two rows have None. A vertex is given by its "arrows", its "weight" in
    Python's syntax, and that weight in "latex".

    >>> weight_table()[4]["bulk"]["weight"]
    'sigmah(q**2/u)'
    """
    restrictions = {vertex.value: vertex for vertex in BOUNDARY}
    rows = []
    for bulk in BULK:
        boundary = restrictions.pop(bulk.value[:2], None)
        rows.append({"bulk": _describe(bulk), "boundary": boundary and _describe(boundary)})
    return rows


def _describe(vertex: Vertex) -> dict[str, str]:
    weight = symbolic_weight(vertex)
    return {"arrows": vertex.value, "weight": str(weight), "latex": _latex(weight)}


def _latex(x: Any) -> str:
    """Return an expression in the paper's notation, which has a bar for a reciprocal."""
    if x.is_Add:
        return "(" + " + ".join(map(_latex, x.as_ordered_terms())) + ")"
    if x.is_Mul:
        return r"\,".join(map(_latex, sorted(x.args, key=_position_in_product)))
    if x.is_Function:
        name = r"\widehat{\sigma}" if x.func == _sigmah else rf"\{x.func}"
        return f"{name}({_latex(x.args[0])})"
    if x.is_Pow and x.exp < 0:
        return str(sympy.latex(1 / x, symbol_names={x.base: rf"\bar{{{_latex(x.base)}}}"}))
    return str(sympy.latex(x))


def _position_in_product(factor: Any) -> int:
    base, _ = factor.as_base_exp()
    return _FACTOR_ORDER.index(base if base.is_Symbol else base.func)
