"""The constants that the config may put into the pool of the integer-relation search."""

from collections.abc import Callable
from dataclasses import dataclass

import mpmath
from flint import arb, ctx
from mpmath import mp


@dataclass(frozen=True)
class Constant:
    """A constant of the pool. For a logarithm, `text` and `latex` write its argument."""

    evaluate: Callable[[], object]
    text: str
    latex: str
    logarithm: bool

    def value(self) -> arb:
        """Its value, to at least 1000 bits where the working precision allows."""
        bits = min(ctx.prec, 1000)
        with mp.workprec(bits + 20):
            number = mpmath.mpf(self.evaluate())
            number = mpmath.log(number) if self.logarithm else number
            return arb(arb(number), arb(2) ** -bits)


def _log(text: str, latex: str, argument: Callable[[], object]) -> tuple[str, Constant]:
    bare = text.removeprefix("(").removesuffix(")") if text.startswith("(") else text
    return f"log({bare})", Constant(argument, text, latex, logarithm=True)


def _log_of_integer(k: int) -> tuple[str, Constant]:
    return _log(str(k), str(k), lambda: k)


def _plain(text: str, latex: str, value: Callable[[], object]) -> tuple[str, Constant]:
    return text, Constant(value, text, latex, logarithm=False)


CATALOGUE = dict(
    [
        *map(_log_of_integer, (2, 3, 5, 7)),
        _log("pi", r"\pi", lambda: mp.pi),
        _log("Gamma(1/3)", r"\Gamma(\tfrac{1}{3})", lambda: mp.gamma(mp.mpf(1) / 3)),
        _log("Gamma(1/4)", r"\Gamma(\tfrac{1}{4})", lambda: mp.gamma(mp.mpf(1) / 4)),
        _log("(1+sqrt(2))", r"(1+\sqrt{2})", lambda: 1 + mp.sqrt(2)),
        _log("(2+sqrt(3))", r"(2+\sqrt{3})", lambda: 2 + mp.sqrt(3)),
        _plain("1", "1", lambda: 1),
        _plain("pi", r"\pi", lambda: mp.pi),
        _plain("EulerGamma", r"\gamma", lambda: mp.euler),
        _plain("Catalan", r"G_{\mathrm{Catalan}}", lambda: mp.catalan),
        _plain("Catalan/pi", r"G_{\mathrm{Catalan}}/\pi", lambda: mp.catalan / mp.pi),
        _plain("zeta'(-1)", r"\zeta'(-1)", lambda: mp.mpf(1) / 12 - mp.log(mp.glaisher)),
        _plain("zeta(3)", r"\zeta(3)", lambda: mp.zeta(3)),
        _plain("zeta(3)/pi^2", r"\zeta(3)/\pi^{2}", lambda: mp.zeta(3) / mp.pi**2),
    ]
)
