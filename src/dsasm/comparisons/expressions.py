"""The value of a printed expression such as 3*sqrt(3)/4, without the cost of importing sympy."""

import ast
import operator
from collections.abc import Callable

from flint import arb

from dsasm.errors import InputError

_OPERATORS: dict[type, Callable[..., arb]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
}


def evaluate(expression: str) -> arb:
    """Its value at the working precision. It may hold numbers, + - * / ^, pi and sqrt.

    >>> print(evaluate("-3^(1/2) + sqrt(12)").str(5, radius=False))
    1.7321
    """
    source = expression.replace("^", "**").strip()

    def value(node: ast.expr) -> arb:
        match node:
            case ast.Constant(int() | float()):
                return arb(ast.get_source_segment(source, node))
            case ast.Name("pi"):
                return arb.pi()
            case ast.Call(ast.Name("sqrt"), [argument]):
                return value(argument).sqrt()
            case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](value(operand))
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](value(left), value(right))
        raise SyntaxError

    try:
        result = value(ast.parse(source, mode="eval").body)
    except (SyntaxError, ValueError):
        result = arb("nan")
    if not result.is_finite():
        raise InputError(f"{expression!r} is not a real number written with + - * / ^, pi and sqrt")
    return result
