"""Hashes that recognise a text, or nearly that text, without holding it."""

import hashlib
import zlib
from collections.abc import Iterable

from dsasm.manuscript.latex.tokens import Token, texts

_SHINGLE = 5  # tokens
_SKETCH = 16  # hashes


def fingerprint(tokens: Iterable[Token]) -> str:
    return hashlib.sha256(" ".join(texts(tokens)).encode()).hexdigest()[:16]


def short_hash(tokens: list[Token]) -> str:
    return _short(" ".join(texts(tokens)))


def _short(text: str) -> str:
    return f"{zlib.crc32(text.encode()) & 0xFFFFF:05x}"


def shingles(tokens: list[Token]) -> set[str]:
    """A short hash of every run of a few tokens."""
    words = texts(tokens)
    runs = (" ".join(words[k : k + _SHINGLE]) for k in range(max(1, len(words) - _SHINGLE + 1)))
    return set(map(_short, runs))


def sketch(hashes: set[str]) -> set[str]:
    """The smallest hashes, which are a fair sample of them all (Broder's MinHash)."""
    return set(sorted(hashes)[:_SKETCH])


def resemblance(first: set[str], second: set[str]) -> float:
    """From the sketches of two texts, about what share of their shingles they have in common."""
    sample = sketch(first | second)
    return len(sample & first & second) / len(sample)
