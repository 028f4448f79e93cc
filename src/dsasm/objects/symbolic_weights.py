"""The weights of Table 2 as sympy expressions: the model's own code, run on symbols."""

from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from dsasm.objects.six_vertex import BOUNDARY, BULK, Vertex
from dsasm.objects.weights import Weights

_FACTOR_ORDER = ("alpha", "beta", "gamma", "delta", "q", "u", "Add", "sigma", "phi")


class _Unexpanded(Weights):
    def sigma(self, x: Any) -> Any:
        return sympy.Function("sigma")(x)

    def sigmah(self, x: Any) -> Any:
        return sympy.Function("sigmah")(x)


class _PaperPrinter(LatexPrinter):  # type: ignore[misc]
    """Writes 1/x with a bar, as (3.3) does, and factors in the paper's order."""

    def _print_Pow(self, power: Any) -> str:
        if power.exp == -1:
            return rf"\bar{{{self._print(power.base)}}}"
        return str(super()._print_Pow(power))

    def _print_Mul(self, product: Any) -> str:
        factors = sorted(product.args, key=lambda factor: _FACTOR_ORDER.index(_name(factor)))
        written = (self._print(factor) for factor in factors)
        return r"\,".join(f"({text})" if "+" in text else text for text in written)

    def _print_Function(self, call: Any, exp: Any = None) -> str:
        name = r"\widehat{\sigma}" if _name(call) == "sigmah" else "\\" + _name(call)
        return f"{name}({self._print(call.args[0])})"


def symbolic_weight(vertex: Vertex) -> Any:
    """W(vertex, u)."""
    q, alpha, beta, gamma, delta, u = sympy.symbols("q alpha beta gamma delta u")
    model = _Unexpanded(q, alpha, beta, gamma, delta, sympy.Function("phi"))
    return sympy.sympify(model.W(vertex, u))


def weight_table() -> list[dict[str, Any]]:
    """The rows of Table 2: a bulk vertex, and the boundary vertex it restricts to, if any."""
    restrictions = {vertex.value: vertex for vertex in BOUNDARY}
    rows = []
    for bulk in BULK:
        boundary = restrictions.pop(bulk.value[:2], None)
        rows.append({"bulk": _describe(bulk), "boundary": boundary and _describe(boundary)})
    return rows


def _describe(vertex: Vertex) -> dict[str, str]:
    weight = symbolic_weight(vertex)
    return {"arrows": vertex.value, "weight": str(weight), "latex": _PaperPrinter().doprint(weight)}


def _name(factor: Any) -> str:
    base = factor.as_base_exp()[0]
    return str(base.name if base.is_Symbol else base.func.__name__)
