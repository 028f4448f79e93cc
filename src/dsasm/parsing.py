"""Reading numbers and names as people type them.

Each function takes the `name` of the setting or argument, for the message of its InputError.
"""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from dsasm.errors import InputError

_NUMBER = re.compile(r"[+-]?\d+(_\d+)*(\.\d*)?([eE][+-]?\d{1,2})?", re.ASCII)
_DECIMAL = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)
# One thousand in much of Europe, and one elsewhere.
_AMBIGUOUS = re.compile(r"\d{1,3}\.\d{3}")
_POINTS = {"pt": 1, "bp": 72.27 / 72, "pc": 12, "mm": 72.27 / 25.4, "cm": 72.27 / 2.54, "in": 72.27}


def whole_number(name: str, value: Any, allowed: str) -> int:
    """Return the integer that is written as 1000, "1000", 1e3, 1_000 or 1000.0.

    `allowed` describes the valid values in the message of an error. It is not checked here.
    """
    text = str(value).strip().strip("'\"").strip()
    if _AMBIGUOUS.fullmatch(text):
        raise InputError(f"{name} is {text}, which is ambiguous; write it without the point")
    if len(text) > 40 or not _NUMBER.fullmatch(text) or not _is_whole(Decimal(text)):
        raise InputError(f"{name} must be {allowed}, not {quoted(value)}")
    return int(Decimal(text))


def fraction(name: str, value: str) -> Fraction:
    """Return the rational number that is written as 5/2, 2.5 or 25e-1."""
    plain = unicodedata.normalize("NFKC", value).replace("\u2044", "/")  # a fraction as one sign
    parts = [part.strip() for part in plain.split("/")]
    readable = len(value) <= 40 and len(parts) <= 2 and all(map(_DECIMAL.fullmatch, parts))
    if not readable or not all(map(Fraction, parts[1:])):
        raise InputError(f"{name} holds {quoted(value)}, which is not a fraction or a decimal")
    return Fraction(parts[0]) / (Fraction(parts[1]) if parts[1:] else 1)


def truth(name: str, value: object) -> bool:
    """Return the value of a switch, given as true or false, yes or no, or on or off."""
    word = str(value).strip().lower()
    if word not in ("true", "yes", "on", "false", "no", "off"):
        raise InputError(f"{name} must be true or false, not {quoted(value)}")
    return word in ("true", "yes", "on")


def line_width(name: str, value: Any) -> float:
    """Return a length such as 8.6cm or 345pt in TeX's points. It must be from 5cm to 100cm."""
    length = re.fullmatch(r"\s*(\d+\.?\d*|\.\d+)\s*([a-z]{2})\s*", str(value), re.ASCII)
    if not length or length[2] not in _POINTS:
        units = ", ".join(_POINTS)
        raise InputError(
            f"{name} must be a length such as 8.6cm or 345pt, in {units}, not {quoted(value)}"
        )
    points = float(length[1]) * _POINTS[length[2]]
    if not 5 * _POINTS["cm"] <= points <= 100 * _POINTS["cm"]:
        raise InputError(f"{name} must be from 5cm to 100cm, not {quoted(value)}")
    return points


def nearest(word: str, candidates: Iterable[str]) -> str:
    """Return the candidate that is most like a mistyped word."""
    by_lower_case = {candidate.lower(): candidate for candidate in candidates}
    return by_lower_case[difflib.get_close_matches(word.lower(), by_lower_case, 1, cutoff=0)[0]]


def _is_whole(number: Decimal) -> bool:
    return number == number.to_integral_value()


def quoted(value: Any) -> str:
    """Return a rejected value as text, short enough for a message of one line."""
    if isinstance(value, dict):
        return "nested keys"
    text = repr(value) if value not in ("", None) else "empty"
    return text if len(text) <= 50 else f"{text[:47]}..."
