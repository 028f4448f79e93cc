"""The integer-relation search for a closed form.

The search sees only the first digits of a number. What it finds counts only if it then predicts
the digits that were held back, which a coincidence does with probability about 10^-held.
Coefficients are bounded so that there are fewer candidates than the digits can tell apart.
Finding nothing shows only that no relation this small exists among these constants.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import comb, floor, log10
from typing import Any

from flint import arb, ctx, fmpz, fmpz_mat, fmpz_poly

from dsasm.asymptotics.digits import decimal_places
from dsasm.asymptotics.forms import Form, Product, Root, Surd
from dsasm.asymptotics.pool import CATALOGUE

_MOST_DIGITS = 200
_BITS = 1000
_FEW = 3  # few digits can still settle a product of this many constants


@dataclass(frozen=True)
class _Polynomials:
    """The number as a root of an integer polynomial."""

    degree: int
    choices = 1

    @property
    def unknowns(self) -> int:
        return self.degree + 1

    def __str__(self) -> str:
        return f"algebraic of degree {self.degree}"

    def forms(self, x: arb, digits: int, height: int) -> Iterator[Form]:
        relation = _short_relation([x**k for k in range(self.degree, -1, -1)], digits, height)
        if relation and self.degree == 1:
            yield Surd(Fraction(-relation[1], relation[0]))
        elif relation:
            roots = (root for root, _ in fmpz_poly(relation[::-1]).complex_roots())
            yield from (Root(relation[::-1], root.real) for root in roots if root.imag == 0)


@dataclass(frozen=True)
class _Products:
    """The number's logarithm as a rational combination of some constants of the pool."""

    pool: Sequence[str]
    size: int

    @property
    def choices(self) -> int:
        return comb(len(self.pool), self.size)

    @property
    def unknowns(self) -> int:
        return self.size + 1

    def __str__(self) -> str:
        return f"product of powers from {self.size} of the pool's {len(self.pool)} constants"

    def forms(self, x: arb, digits: int, height: int) -> Iterator[Form]:
        logarithm = abs(x).log()
        for names in combinations(sorted(self.pool, key=list(CATALOGUE).index), self.size):
            relation = _short_relation([logarithm, *map(_constant, names)], digits, height)
            if relation:
                ratios = (Fraction(-c, relation[0]) for c in relation[1:])
                exponents = {name: c for name, c in zip(names, ratios, strict=True) if c}
                yield Product(exponents, sign=1 if x > 0 else -1)


def search(
    number: arb, pool: Sequence[str], degrees: Sequence[int] = (1, 2, 3, 4), held: int = 8
) -> dict[str, Any]:
    """Look in an interval for an algebraic number, then for a product of powers from the pool.

    A quarter of the known digits, and at least `held`, are kept for the confirmation.
    """
    known = 0
    if number.is_finite() and not number.contains(0):
        known = min(decimal_places(number.rad()) - decimal_places(number), _MOST_DIGITS)
    used = known - max(held, known // 4)
    if used < 2:
        nothing = {"found": False, "digits_used": 0, "digits_confirmed": 0}
        return nothing | {"reason": "too few digits", "attempts": []}

    families: list[_Polynomials | _Products] = [_Polynomials(degree) for degree in degrees]
    families += [_Products(pool, size) for size in sorted({min(_FEW, len(pool)), len(pool)} - {0})]
    attempts = []
    with ctx.workprec(_BITS):
        x = arb(number.mid().str(used, radius=False)).mid()
        for family in families:
            height = _largest_coefficient(used, family.unknowns, family.choices)
            candidates = family.choices * (2 * height + 1) ** family.unknowns
            size = {"largest_coefficient": height, "log10_candidates": floor(log10(candidates))}
            attempts.append({"family": str(family), **size})
            for form in family.forms(x, used, height):
                if number.overlaps(form.value()):
                    digits = {"digits_used": used, "digits_confirmed": known - used}
                    return {"found": True, **form.record(), **digits, "attempts": attempts}
    nothing = {"found": False, "digits_used": used, "digits_confirmed": 0}
    return nothing | {"reason": "no relation predicts the held-back digits", "attempts": attempts}


@cache
def _constant(name: str) -> arb:
    return CATALOGUE[name].value()


def _largest_coefficient(digits: int, unknowns: int, choices: int) -> int:
    """The largest H for which the choices * (2H+1)^unknowns candidates are at most 10^digits."""
    return max(0, (int((fmpz(10) ** digits // choices).root(unknowns)) - 1) // 2)


def _short_relation(numbers: list[arb], digits: int, height: int) -> list[int] | None:
    """Small integers c, with c[0] > 0, that make the sum of c[i] numbers[i] nearly vanish."""
    size = len(numbers)
    scaled = [(number * 10**digits).mid().floor().unique_fmpz() for number in numbers]
    lattice = fmpz_mat([[*(int(i == j) for j in range(size)), scaled[i]] for i in range(size)])
    for row in lattice.lll().tolist():
        if row[0] != 0:  # otherwise it is a relation within the pool
            relation = [int(c) if row[0] > 0 else -int(c) for c in row[:size]]
            return relation if max(map(abs, relation)) <= height else None
    return None
