"""Whether a typed number is the computed one."""

import re
from fractions import Fraction
from typing import NamedTuple

_NUMBER = re.compile(r"-?(\d{0,999}\.)?\d{1,999}|-?\d{1,999}/0*[1-9]\d{0,999}", re.ASCII)


class Computed(NamedTuple):
    """A value that the build has computed, to compare with a typed one."""

    text: str  # "429", "-5/36", or leading digits that are cut off and not rounded: "0.7235"

    @property
    def is_exact(self) -> bool:
        """Whether it is an integer or a fraction, and not the leading digits of a real number."""
        return "." not in self.text

    def admits(self, typed: str) -> bool:
        """Return whether a typed number agrees with this one.

        A typed decimal may be cut off or rounded. Its digits beyond the computed ones are not
        compared.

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
        """Return whether this value is exact, or `typed` is a decimal with no more places than it.

        >>> [Computed("0.1278").has_all_digits_of(typed) for typed in ("0.13", "0.127859")]
        [True, False]
        """
        return self.is_exact or 0 < decimals(typed) <= decimals(self.text)


def decimals(number: str) -> int:
    """Return the number of digits after the decimal point."""
    return len(number.partition(".")[2])


def _last_place(number: str) -> Fraction:
    """Return the value of one unit in the last decimal place."""
    return Fraction(1, 10 ** decimals(number))
