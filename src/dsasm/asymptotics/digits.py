"""Turning an interval into the digits that all of its points share."""

from dataclasses import dataclass
from decimal import Decimal
from math import floor, log10
from typing import Any

from flint import arb, ctx, fmpz

PRECISION = 8000  # bits, for arithmetic on results; the fits choose their own


@dataclass(frozen=True)
class Vouched:
    """The leading digits of a number, cut off and not rounded. None if no digit is known.

    >>> vouch(arb("3.14159 +/- 0.0002"))
    Vouched(value='3.141')
    """

    value: str | None

    @property
    def digits(self) -> int:
        """The number of significant digits."""
        return len((self.value or "").replace(".", "").lstrip("-0"))

    def ball(self) -> arb:
        """The interval of all numbers that begin with these digits."""
        if self.value is None:
            return arb("nan")
        whole, _, decimals = self.value.partition(".")
        with ctx.workprec(PRECISION):
            centre = arb(f"{whole}.{decimals}5")
            return arb(centre, arb(10) ** -len(decimals) / 2)

    def record(self) -> dict[str, Any]:
        """The form in which results hold it."""
        return {"value": self.value, "digits": self.digits}


def vouch(ball: arb) -> Vouched:
    """The digits common to the whole of an interval."""
    if not ball.is_finite() or ball.contains(0):
        return Vouched(None)
    if ball.rad() == 0:
        raise ValueError("an estimate must come with an error")
    centre, radius = abs(ball.mid().fmpq()), ball.rad().fmpq()
    decimals = max(0, decimal_places(ball.rad()) + 1)
    low, high = (((centre + offset) * 10**decimals).floor() for offset in (-radius, radius))
    while low != high and decimals > 0:
        low, high, decimals = low // 10, high // 10, decimals - 1
    if low != high or low == 0:
        return Vouched(None)
    return Vouched(_decimal(low, decimals, negative=ball < 0))


def cut_off(x: arb, decimals: int) -> str:
    """A number that is known far better than this, to so many decimals.

    >>> cut_off(-arb(2) / 3, 3), cut_off(arb(1) / 5, 3), cut_off(arb.pi().sin(), 3)
    ('-0.666', '0.200', '0')
    """
    if x.contains(0):
        return "0"
    # The end that is further from 0, or 1/5 might come out as 0.199.
    size = abs(x.mid().fmpq()) + x.rad().fmpq()
    return _decimal((size * 10**decimals).floor(), decimals, negative=x < 0)


def decimal_places(x: arb) -> int:
    """The whole part of -log10 |x|, for the centre of a nonzero x of any size."""
    mantissa, exponent = x.mid().man_exp()
    return floor(-log10(abs(int(mantissa))) - int(exponent) * log10(2))


def power_of_ten_above(x: arb) -> str:
    """A bound on |x| such as '1e-52'."""
    return f"1e{-decimal_places(x.abs_upper())}"


def leading_digits(x: arb, digits: int) -> str:
    """The first significant digits of the centre of x, without sign or point."""
    with ctx.workprec(PRECISION):
        scaled = abs(x.mid()) * arb(10) ** (decimal_places(x) + digits + 2)
        return str(scaled.mid().fmpq().floor())[:digits]


def shared_prefix(first: str, second: str) -> int:
    """The number of leading characters that two strings share."""
    differing = (k for k, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
    return next(differing, min(len(first), len(second)))


def _decimal(digits: fmpz, decimals: int, negative: bool) -> str:
    """Return digits / 10^decimals as text, with a minus sign if it is `negative`."""
    sign = "-" if negative else ""
    return format(Decimal(f"{sign}{digits}e-{decimals}"), "f")
