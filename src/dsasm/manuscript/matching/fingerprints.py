"""Hashes that recognise a text, or nearly that text, without containing it.

A fingerprint is one hash of a whole text, and recognises exactly that text. A sketch is a sample of
the hashes of its shingles, which are its runs of five tokens. Similar texts have overlapping
sketches (Broder's MinHash). Stored indexes hold these hashes, so none of them may change.
"""

import hashlib
import zlib
from collections.abc import Iterable

from dsasm.manuscript.latex.tokens import Token, texts
from dsasm.manuscript.normalise.structure import Piece

_SHINGLE = 5  # tokens in a shingle
_SKETCH = 16  # hashes in a sketch


def fingerprint(tokens: Iterable[Token]) -> str:
    """Return a hash of the tokens' text, in 16 hexadecimal digits."""
    return hashlib.sha256(" ".join(texts(tokens)).encode()).hexdigest()[:16]


def short_hash(tokens: list[Token]) -> str:
    """Return a hash of the tokens' text in 5 hexadecimal digits, for where many are stored."""
    return f"{zlib.crc32(' '.join(texts(tokens)).encode()) & 0xFFFFF:05x}"


def sketch_of(pieces: list[Piece]) -> set[str]:
    """Return the smallest hashes of the pieces' shingles. No shingle spans two pieces."""
    shingles = (
        piece.tokens[k : k + _SHINGLE]
        for piece in pieces
        for k in range(max(1, len(piece.tokens) - _SHINGLE + 1))
    )
    return _smallest(set(map(short_hash, shingles)))


def _smallest(hashes: set[str]) -> set[str]:
    """Return the smallest hashes, which are a fair sample of them all."""
    return set(sorted(hashes)[:_SKETCH])


def resemblance(first: set[str], second: set[str]) -> float:
    """Estimate the share of their shingles that two texts have in common, from their sketches.

    A union of the sketches of a text's parts serves as a sketch of the text.

    >>> resemblance({"a", "b", "c"}, {"b", "c", "d"})
    0.5
    """
    sample = _smallest(first | second)
    return len(sample & first & second) / len(sample)
