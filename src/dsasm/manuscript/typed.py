"""The numbers that are typed in the paper, read from its tables, formulae and sentences."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from dsasm.manuscript.reading import Reading
from dsasm.manuscript.tokens import Token, texts, tokenize

_TABLE = re.compile(r"(?:\$\s*)?\\begin\s*\{(array|tabular\*?)\}.*?\\end\s*\{\1\}", re.DOTALL)
_CLASS = re.compile(r"([A-Z]*ASM)\}?\(n\)")
_TERM = r"(?P<sign>[-+])\\frac\{(?P<above>\d+)\}\{(?P<below>\d*)n(?:\^\{?(?P<power>\d{1,3})\}?)?\}"
_EXPONENT = r"(?<!\{)n\^\{(?P<value>-?\d+/\d+)\}"
_DECIMAL = r"(?P<value>-?\d*\.\d+)"
_DIGITS = r"(?P<order>\d+)\\times\d+\$.{0,30}?(?P<value>\d(?:[\d,]|\{,\})*)\$?(?:decimal)?digits"
_DRESS = ("$", "{", "}", ",", r"\mathbf", r"\textbf", r"\num", r"\numprint")  # of a number

Cell = list[Token]


class Typed(NamedTuple):
    """`name` is that of the computed value. `parts` has the tokens, by what they are of it."""

    name: str
    what: str
    text: str
    parts: dict[str, list[Token]]

    @property
    def start(self) -> int:
        return min(token.start for tokens in self.parts.values() for token in tokens)


def typed_values(reading: Reading) -> dict[str, list[Typed]]:
    """By the key of the statement that should hold them. An empty list could not be read."""
    readers: dict[str, Callable[[Reading, str], Iterator[Typed]]] = {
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
    return {key: list(read(reading, key)) for key, read in readers.items() if key in reading.found}


def table_body(reading: Reading, key: str) -> re.Match[str] | None:
    """The array or tabular of a table, in the manuscript's text."""
    unit = reading.found[key].unit
    return _TABLE.search(reading.source.text, unit.start, unit.end) if unit else None


class _Joined:
    """Tokens as one text without spaces, to search in."""

    def __init__(self, tokens: list[Token]) -> None:
        self._tokens, self.text = tokens, "".join(texts(tokens))
        self._ends = list(accumulate(map(len, texts(tokens))))

    def parts(self, found: re.Match[str], *groups: str) -> dict[str, list[Token]]:
        spans = {
            group: [bisect_right(self._ends, k) for k in found.span(group)] for group in groups
        }
        return {group: self._tokens[first:stop] for group, (first, stop) in spans.items()}


def _cited(reading: Reading, key: str) -> str:
    unit = reading.found[key].unit
    return (unit and unit.name) or key


def _rows(reading: Reading, key: str) -> list[list[Cell]]:
    body = table_body(reading, key)
    if not body:
        return []
    rows: list[list[Cell]] = [[[]]]
    for word, start, end in tokenize(body[0], dict(reading.macros)):
        if word == "\\\\":
            rows.append([[]])
        elif word == "&":
            rows[-1].append([])
        elif word not in _DRESS and not word.startswith(r"\end{"):
            rows[-1][-1].append(Token(word, body.start() + start, body.start() + end))
    return rows


def _plain(cell: Cell) -> str:
    """The text of a cell, with a space after each command."""
    return "".join(f"{word} " if word.startswith("\\") else word for word in texts(cell)).strip()


def _counts(reading: Reading, key: str) -> Iterator[Typed]:
    orders: list[str] = []
    for head, *cells in _rows(reading, key):
        if texts(head[-1:]) == ["n"]:
            orders = [_plain(cell) for cell in cells]
        elif kind := _CLASS.search("".join(texts(head))):
            for n, cell in zip(orders, cells, strict=False):
                if cell:
                    what = f"{_cited(reading, key)}, |{kind[1]}({n})|"
                    yield Typed(f"{kind[1]}({n})", what, _plain(cell), {"cell": cell})


def _group_orders(reading: Reading, key: str) -> Iterator[Typed]:
    heads, *rows = _rows(reading, key) or [[]]
    column = next((k for k, head in enumerate(heads) if _plain(head) == "|G|"), None)
    for row in rows:
        kind = _CLASS.search("&".join("".join(texts(cell)) for cell in row))
        if kind and column is not None and column < len(row) and row[column]:
            what = f"{_cited(reading, key)}, |G| for {kind[1]}s"
            yield Typed(f"group of {kind[1]}", what, _plain(row[column]), {"cell": row[column]})


def _expansion(sequence: str, reading: Reading, key: str) -> Iterator[Typed]:
    joined = _Joined(reading.found[key].tokens)
    for found in re.finditer(f"{_TERM}|{_EXPONENT}", joined.text):
        # A case ends with its condition. What stands before the cases holds for both.
        case = re.search(r"\\begin\{cases\}|\{(even|odd)\}", joined.text[found.end() :])
        parity = case[1] if case and case[1] else None
        series = f"{parity} {sequence}" if parity and sequence == "OSASM" else sequence
        where = _cited(reading, key) + (f", {parity} n" if parity else "")
        if found["value"]:
            parts = joined.parts(found, "value")
            yield Typed(f"{series} exponent", f"{where}, exponent of n", found["value"], parts)
        else:
            power = found["power"] or "1"
            text = f"{found['sign'].strip('+')}{found['above']}/{found['below'] or 1}"
            parts = joined.parts(found, "sign", "above", "below")
            yield Typed(
                f"{series} term {power}", f"{where}, coefficient of n^-{power}", text, parts
            )


def _constants(reading: Reading, key: str) -> Iterator[Typed]:
    joined = _Joined(reading.found[key].tokens)
    pattern = rf"(?<![a-zA-Z/])(?P<name>[Cab])(?:\\approx|\\simeq|=){_DECIMAL}"
    for found in re.finditer(pattern, joined.text):
        what = f"{_cited(reading, key)}, {found['name']}"
        yield Typed(found["name"], what, found["value"], joined.parts(found, "value"))


def _asm_constant(reading: Reading, key: str) -> Iterator[Typed]:
    """The first decimal in the equation, or in the few clauses after it."""
    unit = reading.found[key].unit
    pieces = [p for p in reading.outline.pieces if unit and p.tokens[0].start >= unit.start][:8]
    joined = _Joined([token for piece in pieces for token in piece.tokens])
    if found := re.search(_DECIMAL, joined.text):
        what = f"{_cited(reading, key)}, its value"
        yield Typed("ASM constant", what, found["value"], joined.parts(found, "value"))


def _digits(reading: Reading, key: str) -> Iterator[Typed]:
    """The sentence is sought in the whole section, so that it may be reworded."""
    section = reading.found[key].row["section"]
    pieces = (piece for piece in reading.outline.pieces if piece.section == section)
    tokens = reading.found[key].tokens, [token for piece in pieces for token in piece.tokens]
    for joined in map(_Joined, tokens):
        if found := re.search(_DIGITS, joined.text):
            count, digits = f"DSASM({found['order']})", re.sub(r"\D", "", found["value"])
            parts = joined.parts(found, "value")
            yield Typed(f"digits of {count}", f"Digits of |{count}|", digits, parts)
            return
