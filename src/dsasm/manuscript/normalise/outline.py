"""Cutting spelt tokens into units, clauses and sentences, and numbering them as TeX does."""

from functools import cached_property

from dsasm.manuscript.latex.tokens import Directive, Token, Tokens, texts
from dsasm.manuscript.latex.vocabulary import DISPLAYS, HEADINGS
from dsasm.manuscript.normalise.counters import Counters
from dsasm.manuscript.normalise.displays import Rows, read_display
from dsasm.manuscript.normalise.grids import one_block, read_array, tokens_of_grid
from dsasm.manuscript.normalise.structure import (
    BEGIN_ARRAY,
    ROW,
    STOPS,
    Outline,
    Piece,
    Unit,
    argument,
    nesting,
)

_FLOATS = ("table", "figure")
_PUNCTUATION = {*STOPS, *"{}$)]"}


def outline(tokens: Tokens) -> Outline:
    return _Outliner(tokens).read()


class _Outliner:
    def __init__(self, tokens: Tokens) -> None:
        self.result = Outline()
        self._tokens, self._stream = tokens, enumerate(tokens)
        self._counters = Counters()
        self._open: list[Unit] = []
        self._pending: Tokens = []
        self._dollars: list[int] = []
        self._from = 0  # the first token after the last cut
        self._depth = self._sentence = 0
        self._before = ""  # the kind of the last piece, or if it is a clause, its last token
        self._section = self._counters.section

    def read(self) -> Outline:
        for at, token in self._stream:
            text = token.text
            if text in _PUNCTUATION:
                self._punctuation(at, token)
            elif text[0] != "\\" or not self._structure(at, token):
                self._pending.append(token)
        self._cut(len(self._tokens))
        return self.result

    @property
    def _nested(self) -> bool:
        return self._depth > 0 or len(self._dollars) % 2 == 1

    def _punctuation(self, at: int, token: Token) -> None:
        text = token.text
        if text == "$":
            self._dollars.append(len(self._pending))
        elif text == ")" and not self._pending and self._tokens[at - 1].text == "." and at:
            self.result.pieces[-1].tokens.append(token)
            self._from = at + 1
        else:
            self._pending.append(token)
            self._depth = max(0, self._depth + nesting(text))
            if text in STOPS and not self._nested:
                self._cut(at)
            elif text == "]" and self._is_title_of_a_theorem():
                self._cut(at)
                self.result.pieces[-1].mark = None

    def _is_title_of_a_theorem(self) -> bool:
        opens = self._open and self._open[-1].kind == "theorem" and self._open[-1].mark is None
        return bool(opens) and self._pending[0].text == "[" and not self._nested

    def _structure(self, at: int, token: Token) -> bool:
        """Act on a command that shapes the document, and say whether it was one."""
        command, name = token.text.partition("{")[0], argument(token)
        in_a_float = bool(self._open) and self._open[-1].kind in _FLOATS
        if isinstance(token, Directive):
            self._counters.obey(token)
        elif command == r"\label":
            is_an_item = self._tokens[at - 1].text == r"\item"
            self._label(token, at, self._open[-1] if self._open and not is_an_item else None)
            if not self._nested:
                self._cut(at)
        elif token.text == BEGIN_ARRAY and in_a_float and self._depth == 0:
            self._array(at, token)
        elif command in (r"\begin", r"\end"):
            self._depth = max(0, self._depth + nesting(token.text))
            if name in ("array", "split"):
                return name == "split"
            self._environment(at, token, name, command == r"\begin")
        elif command == r"\caption" and in_a_float:
            self._open[-1].number = self._counters.step(self._open[-1].kind)
        elif command.rstrip("*") in (*HEADINGS, r"\item"):
            self._break(at)
            if command in HEADINGS:
                self._counters.step(command[1:])
                self._section = self._counters.section
        else:
            self.result.has_crefs |= command == r"\cref"
            return token.text == ROW and self._depth == 0
        if not self._pending and not self._dollars:
            self._from = max(self._from, at + 1)
        return True

    def _environment(self, at: int, token: Token, name: str, opens: bool) -> None:
        if name.rstrip("*") in DISPLAYS:
            self._cut(at)
            is_a_frame = name.endswith("*") and self._open and self._open[-1].kind == "table"
            if is_a_frame and texts(self._tokens[at + 1 : at + 2]) == [BEGIN_ARRAY]:
                return  # it only centres the table
            for rows in read_display(at, token, self._stream) if opens else ():
                self._display(rows)
        elif name == "subequations":
            (self._counters.open_subequations if opens else self._counters.close_subequations)()
        elif name == "block":
            self._break(at)
        elif opens:
            self._break(at)
            self._begin(at, token, name)
        elif self._open:
            self._break(at)
            self._end(token)

    def _begin(self, at: int, token: Token, name: str) -> None:
        title, counter = self._counters.theorems.get(name, (name.title(), None))
        unit = Unit(name if name in _FLOATS else "theorem", at, token.start, title=title)
        self.result.units.append(unit)
        self._open.append(unit)
        if name in _FLOATS:
            unit.mark = token.end
        else:
            unit.number = self._counters.step(counter) if counter else None
            self._add([token.with_text(title)], at, "clause", None)

    def _end(self, token: Token) -> None:
        unit = self._open[-1]
        unit.end, unit.grid = token.end, one_block(unit.grid)
        if unit.grid:
            self._add(tokens_of_grid(unit.grid, unit.frame[0]), self._from - 1, "cells", unit.mark)
        self._open.pop()
        self._sentence += 1

    def _array(self, at: int, opening: Token) -> None:
        rows, closing = read_array(opening, self._stream)
        frame = [opening, closing]
        after = next(k for k in range(at, len(self._tokens)) if self._tokens[k] is closing) + 1
        dollars = [self._tokens[at - 1], *self._tokens[after : after + 1]]
        if [token.text for token in dollars] == ["$", "$"]:
            frame = dollars
        self._open[-1].grid += rows
        self._open[-1].frame += frame

    def _display(self, rows: Rows) -> None:
        for directive in rows.directives:
            self._counters.obey(directive)
        ends = [line.end for line in rows.lines if line.end]
        unit = Unit("equation", rows.lines[0].at, rows.start, ends[-1].end, ends[-1].start)
        is_cited = not self._counters.only_cited or self._cited & set(map(argument, rows.labels))
        if rows.tag is not None:
            unit.number = self._counters.printed(rows.tag)
        elif rows.numbered and is_cited:
            unit.number = self._counters.step("equation")
        self.result.units.append(unit)
        self._open.append(unit)
        for label in rows.labels:
            self._label(label, unit.at, unit)
        lines = [line for line in rows.lines if line.tokens]
        if lines and lines[-1].tokens[-1].text in STOPS:
            lines[-1].tokens.pop()  # it belongs to the sentence
        for line in lines:
            kind = "clause" if line.is_prose else "row"
            self._add(line.tokens, line.at, kind, line.end.start if line.end else None)
        self._open.pop()
        self._from = (
            next(k for k in range(unit.at, len(self._tokens)) if self._tokens[k] is ends[-1]) + 1
        )

    @cached_property
    def _cited(self) -> set[str]:
        references = (
            token for token in self._tokens if token.text.startswith((r"\ref{", r"\cref{"))
        )
        return {label.strip() for token in references for label in argument(token).split(",")}

    def _label(self, token: Token, at: int, unit: Unit | None) -> None:
        label = argument(token)
        if unit:
            unit.labels.append(token)
        if label in self.result.landmarks:
            self.result.repeated.append(token)
        else:
            self.result.landmarks[label] = unit.at if unit else at
            self.result.titles[label] = unit.title if unit else "Section"

    def _break(self, at: int) -> None:
        self._cut(at)
        self._sentence += 1

    def _cut(self, at: int) -> None:
        """End the clause at this token."""
        if self._pending:
            first = self._tokens[self._from]
            self._add(self._pending, self._from, "clause", first.start)
            self.result.pieces[-1].dollars = self._dollars
            if self._open and self._open[-1].mark is None and first.text != "[":
                self._open[-1].mark = first.start
        self._pending, self._dollars, self._depth, self._from = [], [], 0, at + 1

    def _add(self, tokens: Tokens, at: int, kind: str, mark: int | None) -> None:
        if not tokens:
            return
        if kind == "clause":
            first = next((token.text for token in tokens[:2] if token.text != "("), "")
            is_a_word = first.isascii() and first.isalpha()
            after_a_stop = self._before == "." and not (is_a_word and first.islower())
            after_a_display = self._before == "row" and is_a_word and first.isupper()
            self._sentence += (after_a_stop and first not in STOPS) or after_a_display
        self._before = tokens[-1].text if kind == "clause" else kind
        piece = Piece(tokens, tuple(self._open), at, kind, self._section, self._sentence, mark)
        self.result.pieces.append(piece)
