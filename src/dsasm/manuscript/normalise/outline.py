"""Cutting normalised tokens into pieces and units, and numbering the units as TeX does."""

import re
from functools import cached_property

from dsasm.manuscript.latex.tokens import Directive, Token, Tokens, texts
from dsasm.manuscript.latex.vocabulary import DISPLAYS, HEADINGS, plain
from dsasm.manuscript.normalise.counters import Counters
from dsasm.manuscript.normalise.displays import Equation, read_display
from dsasm.manuscript.normalise.grids import one_block, read_array, tokens_of_grid
from dsasm.manuscript.normalise.structure import (
    BEGIN_ARRAY,
    ROW,
    STOPS,
    Outline,
    Piece,
    Unit,
    argument,
    is_a_word,
    nesting,
)

_FLOATS = ("table", "figure")
_PUNCTUATION = {*STOPS, *"{}$)]"}
# The end of a clause whose full stop does not end the sentence. Normalised text has no spaces.
_ABBREVIATION = re.compile(
    r"""(?: (?: [Ee]q[nu]? | [Ss]ect? | [Ff]ig | Tab | Thm? | Theor | Propn? | Lem | Cor(?:oll)?
    | Conj | Defn? | Rem | Ex | Ch(?:ap)? | Appx? | Alg | Ref | No )s? | Suppl | Vol | pp | [Cc]f
    | viz | vs | resp | etal | [Ee]\.g | [Ii]\.e | Prof | Dr )\.$""",
    re.VERBOSE,
)


def outline(tokens: Tokens) -> Outline:
    r"""Return the outline of normalised tokens.

    >>> from dsasm.manuscript.latex.tokens import as_latex, tokenise
    >>> from dsasm.manuscript.normalise.normal_form import normalise
    >>> parsed = outline(normalise(tokenise(r"First, \[1<2.\] Done.")))
    >>> [(piece.kind, as_latex(piece.tokens), piece.sentence) for piece in parsed.pieces]
    [('clause', 'First,', 0), ('row', '1<2', 0), ('clause', 'Done.', 1)]
    """
    return _Outliner(tokens).read()


class _Outliner:
    """The state of one pass over the tokens. In its methods, `at` is the index of a token."""

    def __init__(self, tokens: Tokens) -> None:
        self.result = Outline()
        # Displays and tables read on from the same stream.
        self._tokens, self._stream = tokens, enumerate(tokens)
        self._counters = Counters()
        self._open: list[Unit] = []  # the units that are open, the innermost last
        self._clause: Tokens = []  # the tokens of the clause so far
        self._dollars: list[int] = []  # where in that clause a formula starts or ends
        self._clause_at = 0  # the index of the token at which that clause starts
        self._depth = 0  # of braces and arrays within the clause
        self._sentence = 0  # the serial number of the present sentence
        self._abbreviations = 0  # as in `Piece`
        self._before = ""  # the kind of the last piece, or if it is a clause, its last token
        self._section = self._counters.section  # as of the last heading

    def read(self) -> Outline:
        """Read all the tokens, and return the outline."""
        for at, token in self._stream:
            text = token.text
            if text in _PUNCTUATION:
                self._read_punctuation(at, token)
            elif text[0] != "\\" or not self._read_structure(at, token):
                self._clause.append(token)
        self._end_clause(len(self._tokens))
        return self.result

    @property
    def _nested(self) -> bool:
        """Whether the present token is inside braces, an array or an inline formula."""
        return self._depth > 0 or len(self._dollars) % 2 == 1

    @property
    def _inside(self) -> str | None:
        """The kind of the innermost open unit, or None if none is open."""
        return self._open[-1].kind if self._open else None

    def _read_punctuation(self, at: int, token: Token) -> None:
        """Handle a brace, a bracket, a dollar or a stop, which may end the clause."""
        text = token.text
        if text == "$":
            self._dollars.append(len(self._clause))
        elif text == ")" and not self._clause and self._tokens[at - 1].text == "." and at:
            self.result.pieces[-1].tokens.append(token)  # it closes the sentence just ended
            self._clause_at = at + 1
        else:
            self._clause.append(token)
            self._depth = max(0, self._depth + nesting(text))
            if text in STOPS and not self._nested:
                self._end_clause(at)
            elif text == "]" and self._is_title_of_a_theorem():
                self._end_clause(at)
                self.result.pieces[-1].mark = None

    def _is_title_of_a_theorem(self) -> bool:
        """Return whether the clause so far is the [title] that opens a theorem."""
        opens = self._inside == "theorem" and self._open[-1].mark is None
        return opens and self._clause[0].text == "[" and not self._nested

    def _read_structure(self, at: int, token: Token) -> bool:
        """Act on a command that shapes the document, and return whether it was one.

        Any other command, and an array within a clause, is left to be added to the clause.
        """
        command, name = token.text.partition("{")[0], argument(token)
        in_a_float = self._inside in _FLOATS
        if isinstance(token, Directive):
            self._counters.obey(token)
        elif command == r"\label":
            is_an_item = self._tokens[at - 1].text == r"\item"
            self._add_label(token, at, self._open[-1] if self._open and not is_an_item else None)
            if not self._nested:
                self._end_clause(at)
        elif token.text == BEGIN_ARRAY and in_a_float and self._depth == 0:
            self._read_table(at, token)
        elif command in (r"\begin", r"\end"):
            self._depth = max(0, self._depth + nesting(token.text))
            if name in ("array", "split"):
                return name == "split"
            self._read_environment(at, token, name, command == r"\begin")
        elif command == r"\caption" and in_a_float:
            self._open[-1].number = self._counters.step(self._open[-1].kind)
        elif command.rstrip("*") in (*HEADINGS, r"\item"):
            self._end_sentence(at)
            if command in HEADINGS:
                self._counters.step(command[1:])
                self._section = self._counters.section
        else:
            self.result.has_crefs |= command == r"\cref"
            return token.text == ROW and self._depth == 0
        if not self._clause and not self._dollars:
            self._clause_at = max(self._clause_at, at + 1)
        return True

    def _read_environment(self, at: int, token: Token, name: str, opens: bool) -> None:
        r"""Handle the \begin or the \end of an environment other than an array."""
        if name.rstrip("*") in DISPLAYS:
            self._end_clause(at)
            wraps_a_table = name.endswith("*") and self._inside == "table"
            if wraps_a_table and texts(self._tokens[at + 1 : at + 2]) == [BEGIN_ARRAY]:
                return  # it only centres the table
            for equation in read_display(at, token, self._stream) if opens else ():
                self._add_equation(equation)
        elif name == "subequations":
            if opens:
                self._counters.open_subequations()
            else:
                self._counters.close_subequations()
        elif name == "block":
            self._end_sentence(at)
        elif opens:
            self._end_sentence(at)
            self._open_unit(at, token, name)
        elif self._open:
            self._end_sentence(at)
            self._close_unit(token)

    def _open_unit(self, at: int, token: Token, name: str) -> None:
        """Open a theorem or a float. A theorem's title, such as "Lemma", is its first piece."""
        title, counter = self._counters.theorems.get(name, (name.title(), None))
        unit = Unit(name if name in _FLOATS else "theorem", at, token.start, title=title)
        self.result.units.append(unit)
        self._open.append(unit)
        if name in _FLOATS:
            unit.mark = token.end
        else:
            unit.number = self._counters.step(counter) if counter else None
            self._add_piece([token.with_text(title)], at, "clause", None)

    def _close_unit(self, token: Token) -> None:
        """Close the innermost unit. A table's cells become one piece."""
        unit = self._open[-1]
        unit.end, unit.grid = token.end, one_block(unit.grid)
        if unit.grid:
            cells = tokens_of_grid(unit.grid, unit.frame[0])
            self._add_piece(cells, self._clause_at - 1, "cells", unit.mark)
        self._open.pop()
        self._sentence += 1

    def _read_table(self, at: int, opening: Token) -> None:
        """Read an array that stands in a float into that unit's grid."""
        rows, last = read_array(at, self._stream)
        closing, *after = self._tokens[last : last + 2]
        dollars = [self._tokens[at - 1], *after]
        self._open[-1].grid += rows
        self._open[-1].frame += dollars if texts(dollars) == ["$", "$"] else [opening, closing]

    def _add_equation(self, equation: Equation) -> None:
        """Add an equation as a unit, with a piece for each of its lines."""
        for directive in equation.directives:
            self._counters.obey(directive)
        last = max(line.end for line in equation.lines if line.end)
        closing = self._tokens[last]
        unit = Unit("equation", equation.lines[0].at, equation.start, closing.end, closing.start)
        labels = map(argument, equation.labels)
        is_wanted = not self._counters.only_cited or not self._cited.isdisjoint(labels)
        if equation.tag is not None:
            unit.number = self._counters.printed(equation.tag)
        elif equation.numbered and is_wanted:
            unit.number = self._counters.step("equation")
        self.result.units.append(unit)
        self._open.append(unit)
        for label in equation.labels:
            self._add_label(label, unit.at, unit)
        lines = [line for line in equation.lines if line.tokens]
        if lines and lines[-1].tokens[-1].text in STOPS:
            lines[-1].tokens.pop()  # it belongs to the sentence
        for line in lines:
            kind = "clause" if line.is_prose else "row"
            mark = self._tokens[line.end].start if line.end else None
            self._add_piece(line.tokens, line.at, kind, mark)
        self._open.pop()
        self._clause_at = last + 1

    @cached_property
    def _cited(self) -> set[str]:
        """The labels to which the paper refers."""
        references = (
            token for token in self._tokens if token.text.startswith((r"\ref{", r"\cref{"))
        )
        return {label.strip() for token in references for label in argument(token).split(",")}

    def _add_label(self, token: Token, at: int, unit: Unit | None) -> None:
        """Record a label, which belongs to the unit if one is given."""
        label = argument(token)
        if unit:
            unit.labels.append(token)
        if label in self.result.label_positions:
            self.result.repeated_labels.append(token)
        else:
            self.result.label_positions[label] = unit.at if unit else at
            self.result.label_titles[label] = unit.title if unit else "Section"

    def _end_sentence(self, at: int) -> None:
        """End the clause and its sentence at this token."""
        self._end_clause(at)
        self._sentence += 1

    def _end_clause(self, at: int) -> None:
        """End the clause at this token."""
        if self._clause:
            first = self._tokens[self._clause_at]
            self._add_piece(self._clause, self._clause_at, "clause", first.start)
            self.result.pieces[-1].dollars = self._dollars
            if self._open and self._open[-1].mark is None and first.text != "[":
                self._open[-1].mark = first.start
        self._clause, self._dollars, self._depth, self._clause_at = [], [], 0, at + 1

    def _follows_an_abbreviation(self) -> bool:
        """Return whether the last full stop is that of an abbreviation, or of a typed initial."""
        *before, stop = (token for piece in self.result.pieces[-2:] for token in piece.tokens[-9:])
        letters = "".join(texts(before))
        is_an_initial = (
            re.search("[a-zA-Z]$", letters)
            and before[-1].start + 1 == stop.start
            and is_a_word(before, len(before) - 1, len(before))
        )
        return bool(is_an_initial or _ABBREVIATION.search(plain(letters) + "."))

    def _add_piece(self, tokens: Tokens, at: int, kind: str, mark: int | None) -> None:
        """Add a piece, and start a new sentence with it if the punctuation and capitals say so."""
        if not tokens:
            return
        if kind == "clause":
            first = next((token.text for token in tokens[:2] if token.text != "("), "")
            is_a_letter = first.isascii() and first.isalpha()
            after_a_stop = self._before == "." and not (is_a_letter and first.islower())
            after_a_display = self._before == "row" and is_a_letter and first.isupper()
            if (after_a_stop and first not in STOPS) or after_a_display:
                if after_a_stop and self._follows_an_abbreviation():
                    self._abbreviations += 1
                else:
                    self._sentence += 1
        self._before = tokens[-1].text if kind == "clause" else kind
        piece = Piece(tokens, tuple(self._open), at, kind, self._section, self._sentence, mark)
        piece.abbreviations = self._abbreviations
        self.result.pieces.append(piece)
        for unit in self._open:
            unit.pieces.append(piece)
