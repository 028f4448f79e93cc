"""Hashes that recognise a text, or nearly that text, without containing it.

A fingerprint is one hash of a whole text, and recognises exactly that text. A sketch is a sample of
the hashes of its shingles, which are its runs of five tokens. Similar texts have overlapping
sketches (Broder's MinHash). Stored indexes hold these hashes, so none of them may change.
"""

import hashlib
import re
import zlib
from collections.abc import Iterable
from itertools import pairwise

from dsasm.manuscript.latex.tokens import Token, Tokens, texts
from dsasm.manuscript.normalise.structure import Piece, is_a_word, nesting

_SHINGLE = 5  # tokens in a shingle
_SKETCH = 16  # hashes in a sketch
_RANGE_WORD = re.compile("(?:non-?)?(?:positive|negative|zero)|even|odd")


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


def fingerprint_of_formulae(pieces: list[Piece]) -> str:
    """Return a hash of the pieces' mathematics, displays and pictures, without their words."""
    tokens: Tokens = []
    prose = []
    for piece in pieces:
        if piece.units and piece.units[-1].kind == "equation":
            tokens += piece.tokens
        elif piece.kind == "clause":
            prose.append(piece)
            depth = 0  # of the braces of a picture
            for before, token in pairwise(piece.tokens):
                if depth or before.text == r"\picture":
                    depth += nesting(token.text)
                    tokens.append(token)
    return fingerprint(tokens + mathematics(prose))


def mathematics(clauses: list[Piece], within_words: bool = False) -> Tokens:
    """Return the tokens of the clauses that count as mathematics.

    These are formulae, digits, punctuation between two of those, and words such as "odd" that can
    restrict a range. With `within_words`, so does the "odd" in "method described".
    """
    tokens: Tokens = []
    is_kept: list[bool] = []
    for clause in clauses:
        kept = [token.text.isdigit() for token in clause.tokens]
        for start, stop in zip(clause.dollars[::2], clause.dollars[1::2], strict=False):
            kept[start:stop] = [True] * (stop - start)
        tokens += clause.tokens
        is_kept += kept
    for k, token in enumerate(tokens):
        if token.text in ",.;:":  # one may stand inside or outside the dollars
            is_kept[k] = 0 < k < len(tokens) - 1 and is_kept[k - 1] and is_kept[k + 1]
    for word in _RANGE_WORD.finditer("".join(token.text[0] for token in tokens)):
        if within_words or is_a_word(tokens, *word.span()):
            is_kept[word.start() : word.end()] = [True] * len(word[0])
    return [token for token, keep in zip(tokens, is_kept, strict=True) if keep]
