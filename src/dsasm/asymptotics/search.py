"""The search for a closed form of a number, by integer relations (LLL reduction).

The search sees only the first digits of the number. A form that it finds counts only if it then
predicts the digits that were held back, which for k digits a coincidence does with probability
about 10^-k. Coefficients are bounded so that there are fewer candidates than the digits can tell
apart. Finding nothing shows only that LLL met no relation this small among these constants.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain, combinations
from math import comb, floor, log10
from typing import Any

from flint import arb, ctx, fmpz, fmpz_mat, fmpz_poly

from dsasm.asymptotics.digits import decimal_places
from dsasm.asymptotics.forms import Form, write_product, write_root
from dsasm.asymptotics.pool import CATALOGUE

_MOST_DIGITS = 200
_BITS = 1000
# Products of this many constants are tried before the whole pool, since they need fewer digits.
_FEW = 3


def search(
    number: arb, pool: Sequence[str], degrees: Sequence[int] = (1, 2, 3, 4), held: int = 8
) -> dict[str, Any]:
    """Search an interval for an algebraic number, then for a product of powers from the pool.

    `pool` holds names from CATALOGUE. A quarter of the known digits, and at least `held`, are held
    back to confirm a form. The result says whether one was "found", gives the "digits_used" and
    the "digits_confirmed", and lists the families of forms that were tried as "attempts". It also
    has either the fields of the Form or the "reason" why there is none.

    >>> search(arb("2.41421356237309504880 +/- 1e-20"), pool=[])["expression"]
    '1 + sqrt(2)'
    >>> search(arb("2.414 +/- 1e-3"), pool=[])["reason"]
    'too few digits'
    """
    known = 0
    if number.is_finite() and not number.contains(0):
        known = min(decimal_places(number.rad()) - decimal_places(number), _MOST_DIGITS)
    used = known - max(held, known // 4)
    if used < 2:
        return _not_found(0, "too few digits", [])

    sizes = sorted({min(_FEW, len(pool)), len(pool)} - {0})
    with ctx.workprec(_BITS):
        trial = _Search(number, used, pool)
        for form in chain(*map(trial.algebraic, degrees), *map(trial.products, sizes)):
            digits = {"digits_used": used, "digits_confirmed": known - used}
            return {"found": True, **form, **digits, "attempts": trial.attempts}
    return _not_found(used, "no relation predicts the held-back digits", trial.attempts)


def _not_found(used: int, reason: str, attempts: list[dict[str, Any]]) -> dict[str, Any]:
    digits = {"digits_used": used, "digits_confirmed": 0}
    return {"found": False, **digits, "reason": reason, "attempts": attempts}


class _Search:
    """The search for one number, with a record of the families of forms that it has tried.

    Relations are sought for `x`, the number rounded to `digits` digits. Only the forms whose values
    lie in the full interval `number` are yielded.
    """

    def __init__(self, number: arb, digits: int, pool: Sequence[str]) -> None:
        self.number, self.digits = number, digits
        self.x = arb(number.mid().str(digits, radius=False)).mid()
        self.pool = {name: CATALOGUE[name].value() for name in CATALOGUE if name in pool}
        self.attempts: list[dict[str, Any]] = []

    def algebraic(self, degree: int) -> Iterator[Form]:
        """Yield the number as a root of an integer polynomial of this degree, if it is one."""
        height = self._begin(f"algebraic of degree {degree}", degree + 1, choices=1)
        if relation := self._relation([self.x**k for k in range(degree, -1, -1)], height):
            for root, _ in fmpz_poly(relation[::-1]).complex_roots():
                if root.imag == 0 and self.number.overlaps(root.real):
                    yield write_root(relation, root.real)

    def products(self, size: int) -> Iterator[Form]:
        """Yield the number as +-exp of a rational combination of `size` constants of the pool."""
        family = f"product of powers from {size} of the pool's {len(self.pool)} constants"
        height = self._begin(family, size + 1, choices=comb(len(self.pool), size))
        logarithm, sign = abs(self.x).log(), 1 if self.x > 0 else -1
        for names in combinations(self.pool, size):
            if relation := self._relation([logarithm, *(self.pool[k] for k in names)], height):
                first, *others = relation
                terms = {name: -c for name, c in zip(names, others, strict=True) if c}
                total = sum((c * self.pool[name] for name, c in terms.items()), arb(0))
                if self.number.overlaps(sign * (total / first).exp()):
                    exponents = {name: Fraction(c, first) for name, c in terms.items()}
                    yield write_product(exponents, sign)

    def _begin(self, family: str, unknowns: int, choices: int) -> int:
        """Record that a family is tried, and return the bound H on its coefficients.

        H is the largest for which the choices * (2H+1)^unknowns candidates are at most 10^digits.
        """
        height = max(0, (int((fmpz(10) ** self.digits // choices).root(unknowns)) - 1) // 2)
        candidates = choices * (2 * height + 1) ** unknowns
        size = {"largest_coefficient": height, "log10_candidates": floor(log10(candidates))}
        self.attempts.append({"family": family, **size})
        return height

    def _relation(self, numbers: list[arb], height: int) -> list[int] | None:
        """Return integers c, with c[0] > 0, that make the sum of c[i] numbers[i] nearly vanish.

        Return None if the relation that LLL finds has a coefficient larger than `height`.
        """
        size = len(numbers)
        scaled = [(number * 10**self.digits).mid().floor().unique_fmpz() for number in numbers]
        lattice = fmpz_mat([[*(int(i == j) for j in range(size)), scaled[i]] for i in range(size)])
        for row in lattice.lll().tolist():
            if row[0] != 0:  # otherwise it is a relation within the pool
                relation = [int(c) if row[0] > 0 else -int(c) for c in row[:size]]
                return relation if max(map(abs, relation)) <= height else None
        return None
