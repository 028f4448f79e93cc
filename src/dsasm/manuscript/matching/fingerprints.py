"""Hashes that recognise a text, or nearly that text, without holding it."""

import hashlib
import zlib
from collections.abc import Iterable

from dsasm.manuscript.latex.tokens import Token, texts
from dsasm.manuscript.normalise.structure import Piece

_SHINGLE = 5  # tokens
_SKETCH = 16  # hashes


def fingerprint(tokens: Iterable[Token]) -> str:
    return hashlib.sha256(" ".join(texts(tokens)).encode()).hexdigest()[:16]


def short_hash(tokens: list[Token]) -> str:
    return f"{zlib.crc32(' '.join(texts(tokens)).encode()) & 0xFFFFF:05x}"


def sketch_of(pieces: list[Piece]) -> set[str]:
    shingles = (
        piece.tokens[k : k + _SHINGLE]
        for piece in pieces
        for k in range(max(1, len(piece.tokens) - _SHINGLE + 1))
    )
    return _smallest(set(map(short_hash, shingles)))


def _smallest(hashes: set[str]) -> set[str]:
    """The smallest hashes, which are a fair sample of them all (Broder's MinHash)."""
    return set(sorted(hashes)[:_SKETCH])


def resemblance(first: set[str], second: set[str]) -> float:
    """From the sketches of two texts, about what share of their shingles they have in common."""
    sample = _smallest(first | second)
    return len(sample & first & second) / len(sample)
