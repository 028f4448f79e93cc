"""The constants from which the search may build a closed form.

The setting `closed_form_pool` names some of them: that selection is the pool. A closed form is the
exponential of a rational combination of the pool, so the constant log(2) gives the powers of 2.
"""

from collections.abc import Callable
from typing import NamedTuple

from flint import arb, fmpq


class Constant(NamedTuple):
    """A constant that the pool may hold.

    `value` computes it at the working precision. For a logarithm log(x), `base` is x as text and
    `latex` is x in LaTeX. For any other constant, `base` is empty and `latex` is the constant.
    """

    value: Callable[[], arb]
    latex: str
    base: str = ""

    @property
    def formula(self) -> str:
        """The constant itself in LaTeX, also if it is a logarithm."""
        return rf"\log {self.latex}" if self.base else self.latex


CATALOGUE = {
    "log(2)": Constant(lambda: arb(2).log(), "2", "2"),
    "log(3)": Constant(lambda: arb(3).log(), "3", "3"),
    "log(5)": Constant(lambda: arb(5).log(), "5", "5"),
    "log(7)": Constant(lambda: arb(7).log(), "7", "7"),
    "log(pi)": Constant(lambda: arb.pi().log(), r"\pi", "pi"),
    "log(Gamma(1/3))": Constant(lambda: arb("1/3").lgamma(), r"\Gamma(\tfrac{1}{3})", "Gamma(1/3)"),
    "log(Gamma(1/4))": Constant(lambda: arb("1/4").lgamma(), r"\Gamma(\tfrac{1}{4})", "Gamma(1/4)"),
    "log(1+sqrt(2))": Constant(lambda: (1 + arb(2).sqrt()).log(), r"(1+\sqrt{2})", "(1+sqrt(2))"),
    "log(2+sqrt(3))": Constant(lambda: (2 + arb(3).sqrt()).log(), r"(2+\sqrt{3})", "(2+sqrt(3))"),
    "1": Constant(lambda: arb(1), "1"),
    "pi": Constant(arb.pi, r"\pi"),
    "EulerGamma": Constant(arb.const_euler, r"\gamma"),
    "Catalan": Constant(arb.const_catalan, r"G_{\mathrm{Catalan}}"),
    "Catalan/pi": Constant(lambda: arb.const_catalan() / arb.pi(), r"G_{\mathrm{Catalan}}/\pi"),
    "zeta'(-1)": Constant(lambda: fmpq(1, 12) - arb.const_glaisher().log(), r"\zeta'(-1)"),
    "zeta(3)": Constant(lambda: arb(3).zeta(), r"\zeta(3)"),
    "zeta(3)/pi^2": Constant(lambda: arb(3).zeta() / arb.pi() ** 2, r"\zeta(3)/\pi^{2}"),
}
