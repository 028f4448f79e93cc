"""Writing a closed form that the search has found, as plain text and as LaTeX.

Fractions, surds and products are written here and not by sympy, whose import takes longer than
most of the jobs that search.
"""

from fractions import Fraction
from math import floor, prod
from typing import Any

from flint import arb

from dsasm.asymptotics.pool import CATALOGUE

# A closed form as the results hold it: "expression" is its plain text, and "latex" its LaTeX.
Form = dict[str, Any]


def write_surd(rational: Fraction, radicand: int = 1) -> Form:
    r"""Return the form of rational * sqrt(radicand).

    >>> write_surd(Fraction(3, 4), 3)["expression"]
    '3*sqrt(3)/4'
    >>> print(write_surd(Fraction(-5, 72))["latex"])
    - \frac{5}{72}
    """
    above, below = abs(rational).as_integer_ratio()
    text = latex = str(above)
    if radicand > 1:
        text = f"{above}*sqrt({radicand})".removeprefix("1*")
        latex = rf"{above} \sqrt{{{radicand}}}".removeprefix("1 ")
    if below > 1:
        text, latex = f"{text}/{below}", rf"\frac{{{latex}}}{{{below}}}"
    if rational < 0:
        text, latex = f"-{text}", f"- {latex}"
    return {"expression": text, "latex": latex}


def write_root(polynomial: list[int], root: arb) -> Form:
    """Return the form of a real root of an integer polynomial, given by decreasing powers.

    >>> write_root([1, -2, -1], arb("2.414"))["expression"]
    '1 + sqrt(2)'
    """
    if len(polynomial) == 2:
        return write_surd(Fraction(-polynomial[1], polynomial[0]))
    import sympy  # slow to import, and the fits of the growth find only rational roots

    roots = sympy.Poly(polynomial, sympy.Symbol("x")).real_roots()
    number = min(roots, key=lambda exact: abs(arb(str(exact.evalf(300))) - root).mid())
    return {"expression": str(number), "latex": sympy.latex(number)}


def write_product(exponents: dict[str, Fraction], sign: int = 1) -> Form:
    """Return the form of sign * exp(the sum of exponents[name] * CATALOGUE[name]).

    The form also holds the "exponents", as text.

    >>> write_product({"log(2)": Fraction(3), "log(pi)": Fraction(-1, 2)})["expression"]
    '8/pi^(1/2)'
    """
    if all(CATALOGUE[name].base.isdigit() and c.denominator <= 2 for name, c in exponents.items()):
        powers = {int(CATALOGUE[name].base): c for name, c in exponents.items()}
        rational = prod((Fraction(p) ** floor(c) for p, c in powers.items()), start=Fraction(sign))
        form = write_surd(rational, prod(p for p, c in powers.items() if c.denominator == 2))
    else:
        minus = "-" if sign < 0 else ""
        text, latex = _product(exponents, latex=False), _product(exponents, latex=True)
        form = {"expression": minus + text, "latex": minus + latex}
    return form | {"exponents": {name: str(c) for name, c in exponents.items()}}


def _product(exponents: dict[str, Fraction], latex: bool) -> str:
    """Return a quotient of powers, for the logarithms, times exp(...) for the other constants."""
    times = r"\," if latex else "*"
    above, below = (_powers(exponents, side, latex) for side in (1, -1))
    text = times.join(above) or "1"
    if below and latex:
        text = rf"\frac{{{text}}}{{{times.join(below)}}}"
    elif below:
        text += f"/({times.join(below)})" if len(below) > 1 else f"/{below[0]}"
    if argument := _argument_of_exp(exponents, latex):
        text += rf"\,\exp\Bigl({argument}\Bigr)" if latex else f"*exp({argument})"
    return text


def _powers(exponents: dict[str, Fraction], side: int, latex: bool) -> list[str]:
    """Return the factors of the numerator (side 1) or of the denominator (side -1)."""
    integer, powers = 1, []
    for name, c in exponents.items():
        constant, power = CATALOGUE[name], c * side
        if not constant.base or power < 0:
            continue
        if constant.base.isdigit() and power.denominator == 1:
            integer *= int(constant.base) ** power.numerator
        elif latex:
            powers.append(constant.latex if power == 1 else f"{constant.latex}^{{{power}}}")
        else:
            bracketed = str(power) if power.denominator == 1 else f"({power})"
            powers.append(constant.base if power == 1 else f"{constant.base}^{bracketed}")
    return [str(integer), *powers] if integer > 1 else powers


def _argument_of_exp(exponents: dict[str, Fraction], latex: bool) -> str:
    text = ""
    for name, c in exponents.items():
        constant = CATALOGUE[name]
        if not constant.base:
            size = write_surd(abs(c))["latex"] + r"\," if latex else f"{abs(c)}*"
            text += (" - " if c < 0 else " + ") + size + (constant.latex if latex else name)
    return text.removeprefix(" + ").strip()
