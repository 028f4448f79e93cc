"""Reading the exact expressions of config/printed.yaml, such as 3*sqrt(3)/4, with sympy."""

import re
from contextlib import suppress

import sympy
from flint import arb, ctx

from dsasm.errors import InputError

# sympy runs its input as Python, so it is given only numbers, + - * / ^, brackets, pi and sqrt.
_ALLOWED = re.compile(r"(?:[\d\s.+*^()-]|/(?!/)|(?<=[\d.])[eE]|pi|sqrt)+")


def evaluate(expression: str) -> arb:
    """Return the value of an expression, as an interval at the working precision.

    Raise InputError unless it is a real number written with + - * / ^, pi and sqrt.

    >>> print(evaluate("-3^(1/2) + sqrt(12)").str(5, radius=False))
    1.7321
    """
    decimal = _parse(expression).evalf(ctx.dps + 10)
    return arb(str(decimal)) * arb(f"1 +/- 1e-{ctx.dps}")


def as_latex(expression: str) -> str:
    r"""Return the LaTeX of an expression that `evaluate` accepts, as sympy simplifies it.

    >>> print(as_latex("3*sqrt(3)/4"), as_latex("3^(1/4)"), sep=", ")
    \frac{3 \sqrt{3}}{4}, \sqrt[4]{3}
    """
    return str(sympy.latex(_parse(expression)))


def _parse(expression: str) -> sympy.Expr:
    if _ALLOWED.fullmatch(expression):
        with suppress(sympy.SympifyError, TypeError, AttributeError):
            number = sympy.sympify(expression, rational=True)
            if number.is_real:
                return number
    raise InputError(f"{expression!r} is not a real number written with + - * / ^, pi and sqrt")
