"""A run of ordinary characters in one spelling, with a token for each."""

import re
import unicodedata

from dsasm.manuscript.latex import vocabulary as words
from dsasm.manuscript.latex.tokens import Token, Tokens
from dsasm.manuscript.latex.vocabulary import Face

_IRREGULAR = re.compile(
    r"\.\.\.|(?<![\w.])\.(?=\d)|.[\u0300-\u036f]+|[^\x00-\x7f]|(?<=\d),(?=\d{3}(?!\d))"
)
_GROUPED_NUMBER = re.compile(r"\s*\d{1,3}(,\d{3})+\s*")
_GREEK = {chr(ord("\N{GREEK SMALL LETTER ALPHA}") + k): name for k, name in enumerate(words.GREEK)}


def letters(run: Token, face: Face) -> Tokens:
    """A token for each character but the spaces."""
    text, start, uncertainty = run.text, run.start, run.uncertainty
    if run.macro or run.end - start != len(text):
        return [run.with_text(face.get(c, c)) for c in text if c > " "]
    places = enumerate(text, start)
    return [Token(face.get(c, c), k, k + 1, "", uncertainty) for k, c in places if c > " "]


def characters(run: Token, face: Face, maths: bool, before: Tokens) -> Tokens:
    """The same for a run with dots, a bare point, commas before thousands, or more than ASCII."""
    if not _IRREGULAR.search(run.text):
        return letters(run, face)
    keeps_commas = maths and not _GROUPED_NUMBER.fullmatch(run.text)
    tokens, done = list(before), 0
    for found in _IRREGULAR.finditer(run.text):
        tokens += letters(run.part(done, found.start()), face)
        done, text = found.end(), unicodedata.normalize("NFC", found[0])
        spelling = [text]
        if text == "." and maths and not (tokens and tokens[-1].text.isdigit()):
            spelling = ["0", "."]
        elif text in _GREEK:
            spelling = [f"\\{_GREEK[text]}"]
        elif text in words.NORMAL_FORMS:
            spelling = re.findall(r"\\[a-z]+|.", words.NORMAL_FORMS[text][1])
        elif text.isspace() or text == "\ufeff" or (text == "," and not keeps_commas):
            spelling = []
        tokens += map(run.part(*found.span()).with_text, spelling)
    return tokens[len(before) :] + letters(run.part(done, len(run.text)), face)
