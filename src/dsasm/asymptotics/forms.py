"""Closed forms: how each kind is evaluated and written."""

from dataclasses import dataclass
from fractions import Fraction
from math import prod
from typing import Any

import sympy
from flint import arb, fmpq

from dsasm.asymptotics.pool import CATALOGUE


@dataclass(frozen=True)
class Algebraic:
    """A real algebraic number."""

    number: Any  # a sympy expression

    def value(self) -> arb:
        """Its value to 300 digits."""
        return arb(str(self.number.evalf(310)), "1e-300")

    def record(self) -> dict[str, Any]:
        """The form in which results hold it."""
        return {"expression": str(self.number), "latex": sympy.latex(self.number)}


@dataclass(frozen=True)
class Product:
    """sign * exp(sum of exponents[name] * constant), with constants named in the catalogue.

    >>> Product({"log(2)": Fraction(3), "log(pi)": Fraction(-1, 2)}).record()["expression"]
    '8/pi^(1/2)'
    """

    exponents: dict[str, Fraction]
    sign: int = 1

    def value(self) -> arb:
        """Its value."""
        terms = (
            CATALOGUE[name].value() * fmpq(c.numerator, c.denominator)
            for name, c in self.exponents.items()
        )
        return self.sign * sum(terms, arb(0)).exp()

    def record(self) -> dict[str, Any]:
        """The form in which results hold it."""
        exponents = {name: str(c) for name, c in self.exponents.items()}
        surd = self._as_surd()
        if surd is not None:
            return Algebraic(surd).record() | {"exponents": exponents}
        written = {"expression": self._written(latex=False), "latex": self._written(latex=True)}
        return written | {"exponents": exponents}

    def _as_surd(self) -> Any:
        """The sympy number, if only square roots of integers occur: sympy writes those well."""
        bases = {name: CATALOGUE[name] for name in self.exponents}
        if not all(base.logarithm and base.text.isdigit() for base in bases.values()):
            return None
        if any(c.denominator > 2 for c in self.exponents.values()):
            return None
        powers = (
            sympy.Integer(bases[name].text) ** sympy.Rational(c)
            for name, c in self.exponents.items()
        )
        return self.sign * prod(powers, start=sympy.Integer(1))

    def _written(self, latex: bool) -> str:
        # sympy would turn 3^(-13/72) into 3^(59/72)/3.
        times = r"\," if latex else "*"
        above, below = (self._powers(side, latex) for side in (1, -1))
        text = times.join(above) or "1"
        if below and latex:
            text = rf"\frac{{{text}}}{{{times.join(below)}}}"
        elif below:
            text += f"/({times.join(below)})" if len(below) > 1 else f"/{below[0]}"
        exponent = self._exponent(latex)
        if exponent:
            text += rf"\,\exp\Bigl({exponent}\Bigr)" if latex else f"*exp({exponent})"
        return text if self.sign > 0 else f"-{text}"

    def _powers(self, side: int, latex: bool) -> list[str]:
        integer, powers = 1, []
        for name, c in self.exponents.items():
            base, power = CATALOGUE[name], c * side
            if not base.logarithm or power < 0:
                continue
            if base.text.isdigit() and power.denominator == 1:
                integer *= int(base.text) ** power.numerator
            elif latex:
                powers.append(base.latex if power == 1 else f"{base.latex}^{{{power}}}")
            else:
                brackets = str(power) if power.denominator == 1 else f"({power})"
                powers.append(base.text if power == 1 else f"{base.text}^{brackets}")
        return [str(integer), *powers] if integer > 1 else powers

    def _exponent(self, latex: bool) -> str:
        text = ""
        for name, c in self.exponents.items():
            constant = CATALOGUE[name]
            if not constant.logarithm:
                size = sympy.latex(sympy.Rational(abs(c))) + r"\," if latex else f"{abs(c)}*"
                text += (" - " if c < 0 else " + ") + size + (constant.latex if latex else name)
        return text.removeprefix(" + ").strip()
