"""Shortening two long values for a report, so that their difference still shows."""

from typing import Any


def shared_prefix(first: str, second: str) -> int:
    """Return the number of leading characters that two strings share."""
    differing = (k for k, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
    return next(differing, min(len(first), len(second)))


def abbreviated(left: Any, right: Any, width: int = 24) -> tuple[str, str]:
    """Return two values as short texts. Of a long one, `width` characters remain.

    These are its first characters, or those from the first place where the two values differ.
    """
    texts = str(left), str(right)
    first_difference = 0 if texts[0] == texts[1] else shared_prefix(*texts)

    def _shorten(text: str) -> str:
        if len(text) <= width + 20:
            return text
        start = first_difference if first_difference >= width // 2 else 0
        size = f"{len(text)} {'digits' if text.isdigit() else 'characters'}"
        if start:
            return f"...{text[start : start + width]}... ({size}, from position {start + 1})"
        return f"{text[:width]}... ({size})"

    return _shorten(texts[0]), _shorten(texts[1])
