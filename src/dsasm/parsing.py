"""Numbers and names as people type them."""

import difflib
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from dsasm.errors import InputError

_NUMBER = re.compile(r"[+-]?\d+(_\d+)*(\.\d*)?([eE][+-]?\d{1,2})?", re.ASCII)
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
