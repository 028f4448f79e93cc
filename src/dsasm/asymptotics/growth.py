"""The growth of a sequence, base^(n^2/2) * linear^n * n^exponent, found from the sequence alone.

A fit of log(count) estimates the three parameters, and the search then identifies their exact
values. Later fits divide by what was found here, never by what the paper prints.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

from flint import arb, fmpq

from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.digits import reliable_digits
from dsasm.asymptotics.fit import ALL_CLASSES, fit
from dsasm.asymptotics.interpolation import Solution
from dsasm.asymptotics.models import LOG_N, N_SQUARED, Model, N, Term, for_the_logarithm
from dsasm.asymptotics.search import search
from dsasm.files import read_json

_PRIMES = {"log(2)": 2, "log(3)": 3, "log(5)": 5}
# Few digits are enough to confirm a form here: a wrong one would leave later fits without digits.
_HELD_BACK = 4


@dataclass(frozen=True)
class Growth:
    """The function base^(n^2/2) * linear^n * n^exponent, with exact parameters.

    `base` and `linear` are products of powers of primes, and map each prime to its exponent.
    """

    base: dict[int, Fraction]
    linear: dict[int, Fraction]
    exponent: Fraction

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> "Growth | None":
        """Return the growth in a result of `find_growth`, or None if a parameter was not found."""
        if not all(record[name]["found"] for name in ("base", "linear", "exponent")):
            return None
        base, linear = primes(record["base"]), primes(record["linear"])
        return cls(base, linear, Fraction(record["exponent"]["expression"]))

    @classmethod
    def read(cls, path: Path) -> "Growth | None":
        """Return the growth in a file growth.json, or None if a parameter was not found."""
        return cls.from_record(read_json(path, "base", "linear", "exponent"))

    def log(self, n: int) -> arb:
        """Return the logarithm of the growth at order n."""
        powers = [(n, self.exponent)]
        powers += [(p, c * n * n / 2) for p, c in self.base.items()]
        powers += [(p, c * n) for p, c in self.linear.items()]
        return sum((arb(x).log() * fmpq(c.numerator, c.denominator) for x, c in powers), arb(0))

    def ratio(self, counts: Counts, n: int) -> arb:
        """Return the count of order n divided by the growth."""
        return (counts.log(n) - self.log(n)).exp()


def find_growth(
    counts: Counts, model: Model, classes: Iterable[int] = ALL_CLASSES
) -> dict[str, Any]:
    """Fit and identify the three parameters of the growth, and the coefficient of n^-2.

    `model` is the series of count / growth. The result is the content of growth.json: for each of
    "base", "linear", "exponent" and "second_order", its reliable digits and the result of `search`.
    """
    result = fit(counts.log, for_the_logarithm(model), counts.n_max, classes)
    return {
        "n_max": counts.n_max,
        "base": find_product(result.estimate(base_of_square)),
        "linear": find_product(result.estimate(lambda _, x: x[N].exp())),
        "exponent": find_rational(result.estimate(lambda _, x: x[LOG_N])),
        "second_order": find_rational(result.estimate(lambda _, x: x[Term(4)])),
    }


def base_of_square(_: int, coefficients: Solution) -> arb:
    """Return the base of the power n^2/2, from the coefficients of a fit of log(count)."""
    return (2 * coefficients[N_SQUARED]).exp()


def find_product(ball: arb) -> dict[str, Any]:
    """Return an estimate's reliable digits, and a search for it as a product 2^i 3^j 5^k.

    The exponents may be any rationals.
    """
    return reliable_digits(ball).record() | search(ball, list(_PRIMES), [], _HELD_BACK)


def find_rational(ball: arb) -> dict[str, Any]:
    """Return an estimate's reliable digits, and a search for it as a rational number."""
    return reliable_digits(ball).record() | search(ball, [], [1], _HELD_BACK)


def primes(found: dict[str, Any]) -> dict[int, Fraction]:
    """Return the exponent of each prime in a product that `find_product` found."""
    return {_PRIMES[name]: Fraction(c) for name, c in found["exponents"].items()}
