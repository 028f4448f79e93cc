r"""Just enough symbolic algebra to print Table 2, without the start-up time of sympy.

>>> q, u = symbol("q"), symbol("u")
>>> weight = (q * u + q**-1) * call("phi", q**2 / u)
>>> weight.text()
'(q*u + 1/q)*phi(q**2/u)'
>>> print(weight.latex())
(q\,u + \bar{q})\,\phi(q^{2}\,\bar{u})
"""

from typing import NamedTuple

_PAPERS_ORDER = ("alpha", "beta", "gamma", "delta", "q", "u", "+", "sigmah", "sigma", "phi")


class _Factor(NamedTuple):
    """A symbol, a sum or a function's value. They sort as sympy prints them."""

    is_call: bool
    text: str
    latex: str
    name: str


class Monomial:
    """A product of powers of factors. The only number that it knows is 1."""

    def __init__(self, powers: dict[_Factor, int]) -> None:
        self.powers = {factor: power for factor, power in powers.items() if power}

    def __mul__(self, other: "Monomial") -> "Monomial":
        factors = self.powers | other.powers
        return Monomial({x: self.powers.get(x, 0) + other.powers.get(x, 0) for x in factors})

    def __pow__(self, exponent: int) -> "Monomial":
        return Monomial({factor: power * exponent for factor, power in self.powers.items()})

    def __truediv__(self, other: "Monomial") -> "Monomial":
        return self * other**-1

    def __add__(self, other: "Monomial") -> "Monomial":
        text, latex = f"({self.text()} + {other.text()})", f"({self.latex()} + {other.latex()})"
        return Monomial({_Factor(False, text, latex, "+"): 1})

    def text(self) -> str:
        """In Python's syntax."""
        above: list[str] = []
        below: list[str] = []
        for factor, power in sorted(self.powers.items()):
            written = factor.text if abs(power) == 1 else f"{factor.text}**{abs(power)}"
            (above if power > 0 else below).append(written)
        numerator, denominator = "*".join(above) or "1", "*".join(below)
        if not below:
            return numerator
        return f"{numerator}/({denominator})" if len(below) > 1 else f"{numerator}/{denominator}"

    def latex(self) -> str:
        """With a bar for 1/x, as in (3.3), and the factors in the paper's order."""
        written = []
        for factor in sorted(self.powers, key=lambda factor: _PAPERS_ORDER.index(factor.name)):
            power = self.powers[factor]
            base = factor.latex if power > 0 else rf"\bar{{{factor.latex}}}"
            written.append(base if abs(power) == 1 else f"{base}^{{{abs(power)}}}")
        return r"\,".join(written) or "1"


ONE = Monomial({})


def symbol(name: str) -> Monomial:
    """A Latin letter, or a Greek one by its name."""
    return Monomial({_Factor(False, name, name if len(name) == 1 else "\\" + name, name): 1})


def call(name: str, argument: Monomial) -> Monomial:
    """The unevaluated value of the function sigma, sigmah or phi."""
    letter = r"\widehat{\sigma}" if name == "sigmah" else "\\" + name
    text, latex = f"{name}({argument.text()})", f"{letter}({argument.latex()})"
    return Monomial({_Factor(True, text, latex, name): 1})
