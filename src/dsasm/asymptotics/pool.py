"""The constants that the config may put into the pool of the integer-relation search."""

from collections.abc import Callable
from dataclasses import dataclass

from flint import arb, fmpq


@dataclass(frozen=True)
class Constant:
    """A constant of the pool. For a logarithm, `text` and `latex` write its argument."""

    evaluate: Callable[[], arb]
    text: str
    latex: str
    logarithm: bool

    def value(self) -> arb:
        """Its value at the working precision."""
        return self.evaluate().log() if self.logarithm else self.evaluate()


def _log(text: str, latex: str, argument: Callable[[], arb]) -> tuple[str, Constant]:
    bare = text.removeprefix("(").removesuffix(")") if text.startswith("(") else text
    return f"log({bare})", Constant(argument, text, latex, logarithm=True)


def _log_of_integer(k: int) -> tuple[str, Constant]:
    return _log(str(k), str(k), lambda: arb(k))


def _plain(text: str, latex: str, value: Callable[[], arb]) -> tuple[str, Constant]:
    return text, Constant(value, text, latex, logarithm=False)


CATALOGUE = dict(
    [
        *map(_log_of_integer, (2, 3, 5, 7)),
        _log("pi", r"\pi", arb.pi),
        _log("Gamma(1/3)", r"\Gamma(\tfrac{1}{3})", lambda: arb(fmpq(1, 3)).gamma()),
        _log("Gamma(1/4)", r"\Gamma(\tfrac{1}{4})", lambda: arb(fmpq(1, 4)).gamma()),
        _log("(1+sqrt(2))", r"(1+\sqrt{2})", lambda: 1 + arb(2).sqrt()),
        _log("(2+sqrt(3))", r"(2+\sqrt{3})", lambda: 2 + arb(3).sqrt()),
        _plain("1", "1", lambda: arb(1)),
        _plain("pi", r"\pi", arb.pi),
        _plain("EulerGamma", r"\gamma", arb.const_euler),
        _plain("Catalan", r"G_{\mathrm{Catalan}}", arb.const_catalan),
        _plain("Catalan/pi", r"G_{\mathrm{Catalan}}/\pi", lambda: arb.const_catalan() / arb.pi()),
        _plain("zeta'(-1)", r"\zeta'(-1)", lambda: fmpq(1, 12) - arb.const_glaisher().log()),
        _plain("zeta(3)", r"\zeta(3)", lambda: arb(3).zeta()),
        _plain("zeta(3)/pi^2", r"\zeta(3)/\pi^{2}", lambda: arb(3).zeta() / arb.pi() ** 2),
    ]
)
