"""The normal form of a run of ordinary characters."""

import re
import unicodedata

from dsasm.manuscript.latex import vocabulary as words
from dsasm.manuscript.latex.tokens import Token, Tokens
from dsasm.manuscript.latex.vocabulary import Face

# Three dots, a bare decimal point, an accented or non-ASCII character, a comma before thousands.
_IRREGULAR = re.compile(
    r"\.\.\.|(?<![\w.])\.(?=\d)|.[\u0300-\u036f]+|[^\x00-\x7f]|(?<=\d),(?=\d{3}(?!\d))"
)
_GROUPED_NUMBER = re.compile(r"\s*\d{1,3}(,\d{3})+\s*")
_GREEK = {chr(ord("\N{GREEK SMALL LETTER ALPHA}") + k): name for k, name in enumerate(words.GREEK)}


def _letters(run: Token, face: Face) -> Tokens:
    """Return a token in the given face for each character of a run, except the spaces."""
    text, start, uncertainty = run.text, run.start, run.uncertainty
    if run.macro or run.end - start != len(text):  # its characters have no places of their own
        return [run.with_text(face.get(c, c)) for c in text if c > " "]
    places = enumerate(text, start)
    return [Token(face.get(c, c), k, k + 1, "", uncertainty) for k, c in places if c > " "]


def characters(run: Token, face: Face, maths: bool, before: Tokens) -> Tokens:
    r"""Return the normalised tokens of a run. `before` has the token before it, if any.

    Three dots become \ldots, a Unicode symbol becomes its command, and in a formula .5 becomes 0.5.
    Commas before thousands are dropped, but in a formula only if the run is just that number,
    since (1,234) may be a pair.
    """
    if not _IRREGULAR.search(run.text):
        return _letters(run, face)
    keeps_commas = maths and not _GROUPED_NUMBER.fullmatch(run.text)
    tokens, done = list(before), 0
    for found in _IRREGULAR.finditer(run.text):
        tokens += _letters(run.part(done, found.start()), face)
        done, text = found.end(), unicodedata.normalize("NFC", found[0])
        normal = [text]
        if text == "." and maths and not (tokens and tokens[-1].text.isdigit()):
            normal = ["0", "."]
        elif text in _GREEK:
            normal = [f"\\{_GREEK[text]}"]
        elif text in words.NORMAL_FORMS:
            normal = re.findall(r"\\[a-z]+|.", words.NORMAL_FORMS[text][1])
        elif text.isspace() or text == "\ufeff" or (text == "," and not keeps_commas):
            normal = []
        tokens += map(run.part(*found.span()).with_text, normal)
    return tokens[len(before) :] + _letters(run.part(done, len(run.text)), face)
