"""The growth of a sequence, base^(n^2/2) * linear^n * n^exponent, found from the sequence alone.

A fit of log(count) leaves all three free, and the search then names them exactly. Later fits
divide by what was found here, never by what the paper prints.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

from flint import arb, fmpq

from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.digits import vouch
from dsasm.asymptotics.fit import ALL_CLASSES, fit
from dsasm.asymptotics.interpolation import Solution
from dsasm.asymptotics.models import LOG_N, N_SQUARED, Model, N, Term, for_the_logarithm
from dsasm.asymptotics.search import search
from dsasm.files import read_json

_PRIMES = {"log(2)": 2, "log(3)": 3, "log(5)": 5}
_HELD_BACK = 4  # enough here, because a wrong name would leave the later fits without digits


@dataclass(frozen=True)
class Growth:
    """The exact growth. `base` and `linear` map primes to their exponents."""

    base: dict[int, Fraction]
    linear: dict[int, Fraction]
    exponent: Fraction

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> "Growth | None":
        """Read what `find_growth` returned. None if it could not name all three."""
        if not all(record[name]["found"] for name in ("base", "linear", "exponent")):
            return None
        base, linear = primes(record["base"]), primes(record["linear"])
        return cls(base, linear, Fraction(record["exponent"]["expression"]))

    @classmethod
    def read(cls, path: Path) -> "Growth | None":
        """The same, from a file."""
        return cls.from_record(read_json(path, "base", "linear", "exponent"))

    def log(self, n: int) -> arb:
        """The logarithm of the growth at order n."""
        powers = [(n, self.exponent)]
        powers += [(p, c * n * n / 2) for p, c in self.base.items()]
        powers += [(p, c * n) for p, c in self.linear.items()]
        return sum((arb(x).log() * fmpq(c.numerator, c.denominator) for x, c in powers), arb(0))

    def ratio(self, counts: Counts, n: int) -> arb:
        """The count of order n divided by the growth."""
        return (counts.log(n) - self.log(n)).exp()


def find_growth(
    counts: Counts, model: Model, classes: Iterable[int] = ALL_CLASSES
) -> dict[str, Any]:
    """Fit and name the three parts of the growth, and with them the coefficient of n^-2."""
    result = fit(counts.log, for_the_logarithm(model), counts.n_max, classes)
    return {
        "n_max": counts.n_max,
        "base": name_product(result.estimate(base_of_square)),
        "linear": name_product(result.estimate(lambda _, x: x[N].exp())),
        "exponent": name_rational(result.estimate(lambda _, x: x[LOG_N])),
        "second_order": name_rational(result.estimate(lambda _, x: x[Term(4)])),
    }


def base_of_square(_: int, coefficients: Solution) -> arb:
    """The base of the power n^2/2, from a fit of the logarithm."""
    return (2 * coefficients[N_SQUARED]).exp()


def name_product(ball: arb) -> dict[str, Any]:
    """An estimate's digits, and the search for it among products of powers of 2, 3 and 5."""
    return vouch(ball).record() | search(ball, list(_PRIMES), [], _HELD_BACK)


def name_rational(ball: arb) -> dict[str, Any]:
    """An estimate's digits, and the search for it among the rationals."""
    return vouch(ball).record() | search(ball, [], [1], _HELD_BACK)


def primes(named: dict[str, Any]) -> dict[int, Fraction]:
    """The exponent of each prime in what `name_product` found."""
    return {_PRIMES[name]: Fraction(c) for name, c in named["exponents"].items()}
