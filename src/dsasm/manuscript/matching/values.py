"""Reading the typed values: the numbers that the author has typed, and that the build computes.

`READERS` has a function for each statement that holds some. They search normalised text, in which
there are no spaces and every exponent has braces.
"""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from itertools import accumulate, chain, repeat, takewhile
from typing import NamedTuple

from dsasm.manuscript.latex.tokens import Tokens, texts
from dsasm.manuscript.latex.vocabulary import ITALIC, plain
from dsasm.manuscript.matching.search import Found, tokens_of
from dsasm.manuscript.normalise.structure import Cell, Piece

# The name of a class of matrices, as in DSASM(n) or DSASM_n.
_CLASS = re.compile(r"(?<![A-Z])([A-Z]*ASM)(?:\(n\)|_\{n\})")
_POWER = r"(?:\^\{(?P<power>\d{1,3})\})?"
_UNDER = _POWER.replace("power", "under")
# A term of a series: +p/(q n^k), or +p/q times n^-k or 1/n^k.
_TERM = rf"""(?P<sign>[-+]) \\frac\{{(?P<above>\d+)\}} \{{(?P<below>\d*)
    (?: n{_POWER}\}} | \}} (?:\\cdot|\\times)?
        (?: n\^\{{-(?P<inverse>\d{{1,3}})\}} | \\frac\{{1\}}\{{n{_UNDER}\}} ))"""
# A fractional power of n.
_EXPONENT = r"""(?<!\{) n\^\{ (?: (?P<value>-?\d+/\d+)
    | (?P<minus>-?)\\frac\{(?P<numerator>-?\d+)\}\{(?P<denominator>\d+)\} ) \}"""
# A decimal, perhaps times a power of ten.
_DECIMAL = r"(?P<value>-?\d*\.\d+)(?:(?:\\times|\\cdot)10\^\{(?P<shift>-?\d\d?)\}|e(?P<e>-\d\d?))?"
_DIGITS = r"(?<!\d)(?P<order>\d++)\\times\d++\D{1,30}?(?P<value>\d[\d,]*)(?:decimal)?digits"
# A token whose digits are no value, such as a citation or a drawing.
_NO_VALUE = re.compile(r"(?!\\(begin|end)\{).+[\d{]")
# Tokens beside which a number is only part of a formula.
_ARITHMETIC = {*"0123456789+-/^{", *ITALIC.values(), r"\pi", r"\cdot", r"\times", r"\sqrt"}


class TypedValue(NamedTuple):
    """A number as it is typed in a manuscript.

    `parts` maps each part of the number to its tokens. Its key is "cell" for a table's cell,
    "value" for a plain number, "sign", "above" and "below" for a fraction in a series, and
    "otherwise" for any other way to write a number.
    """

    name: str  # the key of its computed value in values.json: "ASM(3)"
    detail: str  # what tells it from the other values of its statement: "|ASM(3)|"
    text: str  # the number, without LaTeX: "7", "-5/36" or "0.7235285"
    parts: dict[str, Tokens]  # where it is typed
    what: str = ""  # what a report calls it: "Table 1, |ASM(3)|"
    known: bool = False  # whether the known copy has the same number here

    @property
    def tokens(self) -> Tokens:
        """The tokens of all its parts."""
        return [token for part in self.parts.values() for token in part]

    @property
    def start(self) -> int:
        """The source offset where it starts."""
        return min(token.start for token in self.tokens)

    @property
    def literal(self) -> bool:
        """Whether it is typed in a plain form, with no part of it from a macro."""
        return "otherwise" not in self.parts and all(token.literal for token in self.tokens)


class _JoinedTokens:
    """Tokens joined into one `text` without spaces or typefaces, for a regular expression."""

    def __init__(self, tokens: Tokens) -> None:
        words = ["?" if _NO_VALUE.match(word) else word for word in texts(tokens)]
        self.tokens, self.text = tokens, plain("".join(words))
        self._ends = list(accumulate(map(len, words)))

    def index(self, offset: int) -> int:
        """Return the index of the token that has the character at an offset of `text`."""
        return bisect_right(self._ends, offset)

    def parts(self, found: re.Match[str], *groups: str) -> dict[str, Tokens]:
        """Return the tokens of the named groups of a match, or all its tokens as "otherwise"."""
        spans = {group: found.span(group) for group in groups} or {"otherwise": found.span()}
        return {part: self.tokens[self.index(a) : self.index(b)] for part, (a, b) in spans.items()}

    def is_operand(self, found: re.Match[str]) -> bool:
        """Return whether a match is part of a longer formula. An adjoining match does not count."""
        others = {k for each in found.re.finditer(self.text) for k in range(*each.span())}
        around = {found.start() - 1, found.end()} - others - {-1, len(self.text)}
        return any(self.tokens[self.index(k)].text in _ARITHMETIC for k in around)

    def decimal(self, found: re.Match[str], name: str, detail: str) -> TypedValue:
        """Return the value of a match of `_DECIMAL`, with any power of ten multiplied out."""
        if shift := found["shift"] or found["e"]:
            text = format(Decimal(f"{found['value']}e{shift}"), "f")
            return TypedValue(name, detail, text, self.parts(found))
        return TypedValue(name, detail, found["value"], self.parts(found, "value"))


def _plain(tokens: Tokens) -> str:
    return plain("".join(texts(tokens)))


def _in_a_cell(name: str, detail: str, cell: Cell) -> TypedValue:
    text = "".join(f"{word} " if word.startswith("\\") else word for word in texts(cell))
    text = re.sub(r"(?<=\d),(?=\d{3})", "", plain(text).strip())
    return TypedValue(name, detail, text, {"cell": cell})


def _counts(found: Found, pieces: list[Piece]) -> Iterator[TypedValue]:
    """Yield the counts in a table with a row for n, and a row for each class of ASMs."""
    orders: list[str] = []
    for head, *cells in found.unit.grid if found.unit else ():
        if _plain(head) == "n":
            orders = [_plain(cell) for cell in cells]
        elif kind := _CLASS.search(_plain(head)):
            for n, cell in zip(chain(orders, repeat("?")), cells, strict=False):
                if cell:
                    yield _in_a_cell(f"{kind[1]}({n})", f"|{kind[1]}({n})|", cell)


def _group_orders(found: Found, pieces: list[Piece]) -> Iterator[TypedValue]:
    """Yield the entries in the column |G| of the table of symmetry classes."""
    heads, *rows = (found.unit.grid if found.unit else None) or [[]]
    column = next((k for k, head in enumerate(heads) if _plain(head) == "|G|"), None)
    for row in rows:
        kind = _CLASS.search("&".join(map(_plain, row)))
        if kind and column is not None and column < len(row) and row[column]:
            yield _in_a_cell(f"group of {kind[1]}", f"|G| for {kind[1]}s", row[column])


def _expansion(sequence: str, statement: Found, pieces: list[Piece]) -> Iterator[TypedValue]:
    """Yield the exponent of n and the coefficients in the asymptotic expansion of a sequence."""
    joined = _JoinedTokens(statement.tokens)
    for found in re.finditer(f"{_TERM}|{_EXPONENT}", joined.text, re.VERBOSE):
        # "even" or "odd" follows the terms of its case. Terms before the cases hold for both.
        case = re.search(r"\\begin\{array\}|(even|odd)", joined.text[found.end() :])
        parity = case[1] if case else None
        series = f"{parity} {sequence}" if parity and sequence == "OSASM" else sequence
        where = f"{parity} n, " if parity else ""
        if found["above"]:
            power = found["power"] or found["inverse"] or found["under"] or "1"
            text = f"{found['sign'].strip('+')}{found['above']}/{found['below'] or 1}"
            parts = joined.parts(found, "sign", "above", "below")
            yield TypedValue(
                f"{series} term {power}", f"{where}coefficient of n^-{power}", text, parts
            )
        else:
            text = found["value"] or "{minus}{numerator}/{denominator}".format(**found.groupdict())
            parts = joined.parts(found, "value") if found["value"] else joined.parts(found)
            yield TypedValue(f"{series} exponent", f"{where}exponent of n", text, parts)


def _constants(statement: Found, pieces: list[Piece]) -> Iterator[TypedValue]:
    """Yield the decimals that a statement gives for C, a and b."""
    joined = _JoinedTokens(statement.tokens)
    for found in re.finditer(
        rf"(?P<name>[Cab])(?:\\approx|\\simeq|\\doteq|=){_DECIMAL}", joined.text
    ):
        letter = joined.tokens[joined.index(found.start())].text
        if letter == ITALIC[found["name"]] and not joined.is_operand(found):
            yield joined.decimal(found, found["name"], found["name"])


def _asm_constant(statement: Found, pieces: list[Piece]) -> Iterator[TypedValue]:
    """Yield the first decimal in an equation, or in the words after it up to the next sentence."""
    first = pieces.index(statement.pieces[0]) if statement.pieces else len(pieces)
    near = takewhile(
        lambda piece: (
            piece.sentence <= pieces[first].sentence + 1
            and (piece.kind == "clause" or piece in statement.pieces)
        ),
        pieces[first:],
    )
    joined = _JoinedTokens(tokens_of(near))
    found = re.search(_DECIMAL, joined.text)
    if found and not joined.is_operand(found):
        yield joined.decimal(found, "ASM constant", "its value")


def _digits(statement: Found, pieces: list[Piece]) -> Iterator[TypedValue]:
    """Yield the number of digits of the largest count, as in "9 x 9 DSASMs takes 6 digits".

    If the statement lacks those words, its whole section is searched, so that it may be reworded.
    """
    section = statement.all_pieces[0].section if statement.all_pieces else statement.row["section"]
    for run in (statement.all_pieces, (piece for piece in pieces if piece.section == section)):
        joined = _JoinedTokens(tokens_of(run))
        if found := re.search(_DIGITS, joined.text):
            count, digits = f"DSASM({found['order']})", found["value"].replace(",", "")
            parts = joined.parts(found, "value")
            yield TypedValue(f"digits of {count}", f"Digits of |{count}|", digits, parts)
            return


# By the key of the statement that holds the values. Each takes its text, and the paper's pieces.
READERS: dict[str, Callable[[Found, list[Piece]], Iterator[TypedValue]]] = {
    "digits-of-the-largest-count": _digits,
    "card": _counts,
    "cardO": _counts,
    "ASMasymp2": partial(_expansion, "ASM"),
    "ASMconst": _asm_constant,
    "OSASMAsympt": partial(_expansion, "OSASM"),
    "DSASMAsympt": partial(_expansion, "DSASM"),
    "DSASMAsymptConj": _constants,
    "symmclass": _group_orders,
}


def read_values(found: Found, pieces: list[Piece]) -> list[TypedValue]:
    """Return the typed values of a statement, if any. `pieces` are those of the whole paper."""
    reader = READERS.get(found.key)
    known = known_values(found)
    return [
        typed._replace(
            what=value_title(found, typed.detail), known=known.get(typed.detail) == typed.text
        )
        for typed in (reader(found, pieces) if reader else ())
    ]


def known_values(found: Found) -> dict[str, str]:
    """Return the values that the known copy types in a statement, by `TypedValue.detail`."""
    return {detail.replace("_", " "): text for detail, text in found.row.get("values", {}).items()}


def value_title(found: Found, detail: str) -> str:
    """Return what a report calls a value of a statement, such as "Table 1, |ASM(3)|"."""
    if not found.row["label"]:
        return detail
    name = found.unit.name if found.unit else found.row.get("name")
    return f"{name or found.key}, {detail}"
