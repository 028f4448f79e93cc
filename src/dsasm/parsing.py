"""Numbers and names as people type them."""

import difflib
import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from dsasm.errors import InputError

_NUMBER = re.compile(r"[+-]?\d+(_\d+)*(\.\d*)?([eE][+-]?\d{1,2})?", re.ASCII)
_DECIMAL = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)
# One thousand in much of Europe, and one elsewhere.
_AMBIGUOUS = re.compile(r"\d{1,3}\.\d{3}")


def whole_number(name: str, value: Any, allowed: str) -> int:
    """An integer from the ways that people write one: 1000, "1000", 1e3, 1_000 or 1000.0."""
    text = str(value).strip().strip("'\"").strip()
    if _AMBIGUOUS.fullmatch(text):
        raise InputError(f"{name} is {text}, which is ambiguous; write it without the point")
    if len(text) > 40 or not _NUMBER.fullmatch(text) or not _is_whole(Decimal(text)):
        raise InputError(f"{name} must be {allowed}, not {shown(value)}")
    return int(Decimal(text))


def fraction(name: str, value: str) -> Fraction:
    """A rational number, written as 5/2, 2.5 or 25e-1."""
    parts = [part.strip() for part in value.replace("\u2044", "/").split("/")]
    readable = len(value) <= 40 and len(parts) <= 2 and all(map(_DECIMAL.fullmatch, parts))
    if not readable or not all(map(Fraction, parts[1:])):
        raise InputError(f"{name} holds {shown(value)}, which is not a fraction or a decimal")
    return Fraction(parts[0]) / (Fraction(parts[1]) if parts[1:] else 1)


def nearest(word: str, candidates: Iterable[str]) -> str:
    """The candidate most like a misspelt word."""
    by_lower_case = {candidate.lower(): candidate for candidate in candidates}
    return by_lower_case[difflib.get_close_matches(word.lower(), by_lower_case, 1, cutoff=0)[0]]


def _is_whole(number: Decimal) -> bool:
    return number == number.to_integral_value()


def shown(value: Any) -> str:
    """A rejected value, short enough for a message of one line."""
    if isinstance(value, dict):
        return "nested keys"
    text = repr(value) if value not in ("", None) else "empty"
    return text if len(text) <= 50 else f"{text[:47]}..."
