"""Whether a typed number is the computed one."""

import re
from fractions import Fraction
from typing import NamedTuple

_NUMBER = re.compile(r"-?(\d{0,999}\.)?\d{1,999}|-?\d{1,999}/0*[1-9]\d{0,999}", re.ASCII)


class Computed(NamedTuple):
    """An exact integer or fraction, or the leading digits of a real number, cut off."""

    text: str

    @property
    def is_exact(self) -> bool:
        return "." not in self.text

    def admits(self, typed: str) -> bool:
        """A typed decimal may be cut off or rounded. Only computed digits can refute it.

        >>> [Computed("0.1278").admits(typed) for typed in ("0.12", "0.13", "0.14", "0.127859")]
        [True, True, False, True]
        """
        if not _NUMBER.fullmatch(typed):
            return False
        if self.is_exact:
            return Fraction(typed) == Fraction(self.text)
        if typed.startswith("-") != self.text.startswith("-"):
            return False
        ours, theirs = abs(Fraction(self.text)), abs(Fraction(typed))
        above_ours = ours + _last_place(self.text)
        if "." not in typed:
            return ours <= theirs < above_ours
        return theirs - _last_place(typed) / 2 < above_ours and ours < theirs + _last_place(typed)

    def has_all_digits_of(self, typed: str) -> bool:
        return self.is_exact or 0 < decimals(typed) <= decimals(self.text)


def decimals(number: str) -> int:
    return len(number.partition(".")[2])


def _last_place(number: str) -> Fraction:
    return Fraction(1, 10 ** decimals(number))
