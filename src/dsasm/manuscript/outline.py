"""The structure of a manuscript: what it numbers, and its text cut into clauses and rows."""

from dataclasses import dataclass, field

from dsasm.manuscript.counters import Counters
from dsasm.manuscript.tokens import Token

_ONE_NUMBER = ("equation", "multline", "displaymath")
_DISPLAYS = (*_ONE_NUMBER, "align", "gather", "eqnarray", "flalign", "alignat")
_FLOATS = ("table", "figure")
_STOPS = (".", ",", ";", ":")
_DEPTH = {"{": 1, "}": -1}


@dataclass(eq=False)
class Unit:
    """A theorem, a float, or the rows of a display that share one number."""

    kind: str  # "equation", "theorem", "table" or "figure"
    start: int
    body: int  # after its opening
    end: int = 0
    title: str = ""
    number: str | None = None
    labels: list[Token] = field(default_factory=list)

    @property
    def name(self) -> str | None:
        """As the paper cites it: (5.10), or Theorem 4.1."""
        if self.number is None:
            return None
        return f"({self.number})" if self.kind == "equation" else f"{self.title} {self.number}"


@dataclass(eq=False)
class Piece:
    """A clause, or a row of a display. `units` are those around it, the innermost last."""

    tokens: list[Token]
    units: tuple[Unit, ...]
    section: str


def argument(token: Token) -> str:
    r"""The x of \label{x} or \begin{x}."""
    return token.text.partition("{")[2][:-1]


class Outline:
    """`landmarks` has the position of every label, which is its unit's if it has one."""

    def __init__(self, tokens: list[Token]) -> None:
        self.units: list[Unit] = []
        self.pieces: list[Piece] = []
        self.landmarks: dict[str, int] = {}
        self._counters = Counters()
        self._open: list[Unit] = []
        self._pending: list[Token] = []
        self._stream = iter(tokens)
        self._read_prose()

    def _read_prose(self) -> None:
        depth, in_maths, previous = 0, False, ""
        for token in self._stream:
            text = token.text
            if text.startswith(r"\label{"):
                self._label(token, of_an_item=previous == r"\item")
                if depth == 0 and not in_maths:
                    self._cut()
            elif text == ")" and previous == "." and not self._pending:
                self.pieces[-1].tokens.append(token)
            elif len(text) > 1 and self._structure(token, in_maths or depth > 0):
                depth, in_maths = 0, False
            elif text != r"\qed":
                self._pending.append(token)
                depth = max(0, depth + _DEPTH.get(text, 0))
                if depth == 0 and text == "$":
                    in_maths = not in_maths
                elif depth == 0 and not in_maths and text in _STOPS:
                    self._cut()
            previous = text
        self._cut()

    def _structure(self, token: Token, nested: bool) -> bool:
        """Act on a token that shapes the document, and say whether it was one."""
        command, name = token.text.partition("{")[0], argument(token)
        kind = name.rstrip("*")
        is_unit = kind in _FLOATS or name in self._counters.theorems
        if command == r"\begin" and kind in _DISPLAYS:
            self._cut()
            self._read_display(token)
        elif command == r"\begin" and is_unit:
            self._cut()
            title, counter = self._counters.theorems.get(name, (kind.title(), kind))
            number = self._counters.step(counter) if counter else None
            kind = kind if kind in _FLOATS else "theorem"
            self._begin(Unit(kind, token.start, token.end, title=title, number=number))
        elif command == r"\end" and is_unit and self._open:
            self._end(token.end)
        elif command == r"\item" or (command in (r"\begin", r"\end") and not nested):
            self._cut()
        elif command.endswith(("section", "section*")):
            self._cut()
            self._counters.obey(token.text)
        else:
            return self._counters.obey(token.text)
        return True

    def _read_display(self, opening: Token) -> None:
        name = argument(opening)
        closing = rf"\end{{{name}}}"
        counted = not name.endswith("*") and name != "displaymath"
        by_row = name.rstrip("*") not in _ONE_NUMBER
        unit = self._begin(Unit("equation", opening.start, opening.end))
        depth, numbered = 0, counted
        for token in self._stream:
            text = token.text
            is_last = text == closing
            if is_last or (text == "\\\\" and depth == 0 and by_row):
                if numbered and not unit.number:
                    unit.number = self._counters.step("equation")
                if is_last or unit.number:
                    if self._pending and self._pending[-1].text in _STOPS:
                        self._pending.pop()  # it belongs to the sentence
                    self._end(token.end)
                    if is_last:
                        return
                    unit = self._begin(Unit("equation", token.end, token.end))
                self._cut()
                numbered = counted
            elif text.startswith(r"\label{"):
                self._label(token, of_an_item=False)
            elif text.startswith((r"\tag{", r"\tag*{")):
                unit.number = argument(token)
            elif text == r"\notag":
                numbered = False
            elif depth > 0 or text not in ("&", "\\\\"):
                self._pending.append(token)
                depth += _DEPTH.get(text, text.startswith(r"\begin{") - text.startswith(r"\end{"))
                if depth == 0 and text == "}" and self._pending[0].text == r"\intertext":
                    self._cut()

    def _begin(self, unit: Unit) -> Unit:
        self.units.append(unit)
        self._open.append(unit)
        return unit

    def _end(self, position: int) -> None:
        self._cut()
        self._open.pop().end = position

    def _label(self, token: Token, of_an_item: bool) -> None:
        position = token.start
        if self._open and not of_an_item:
            self._open[-1].labels.append(token)
            position = self._open[-1].start
        self.landmarks.setdefault(argument(token), position)

    def _cut(self) -> None:
        if self._pending:
            self.pieces.append(Piece(self._pending, tuple(self._open), self._counters.section))
            self._pending = []
