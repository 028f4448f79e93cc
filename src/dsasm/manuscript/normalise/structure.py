"""The parts of a manuscript: what it numbers, and its text cut into clauses and rows."""

from dataclasses import dataclass, field

from dsasm.manuscript.latex.tokens import Token, Tokens

Cell = Tokens
BEGIN_ARRAY, END_ARRAY, ROW = r"\begin{array}", r"\end{array}", "\\\\"
STOPS = (".", ",", ";", ":")


@dataclass(eq=False)
class Unit:
    """A theorem, a float, or the rows of a display that share one number.

    `at` counts tokens in the order of reading. `start`, `end` and `mark` are offsets of the source.
    """

    kind: str  # "equation", "theorem", "table" or "figure"
    at: int
    start: int
    end: int = 0
    mark: int | None = None  # where TeX allows a mark
    title: str = ""
    number: str | None = None
    labels: Tokens = field(default_factory=list)
    grid: list[list[Cell]] = field(default_factory=list)
    frame: Tokens = field(default_factory=list)  # what opens and closes the arrays of a table

    @property
    def name(self) -> str | None:
        """As the paper cites it: (5.10), or Theorem 4.1."""
        if self.number is None:
            return None
        return f"({self.number})" if self.kind == "equation" else f"{self.title} {self.number}"


@dataclass(eq=False, slots=True)
class Piece:
    """A clause, a row of a display, or a table's cells. The last of `units` is the innermost."""

    tokens: Tokens
    units: tuple[Unit, ...]
    at: int
    kind: str = "clause"  # or "row", or "cells"
    section: str = ""
    sentence: int = 0
    mark: int | None = None
    dollars: list[int] = field(default_factory=list)  # where in `tokens` a formula starts or ends


@dataclass
class Outline:
    """`landmarks` has the `at` of every label, which is its unit's if it has one."""

    units: list[Unit] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)
    landmarks: dict[str, int] = field(default_factory=dict)
    titles: dict[str, str] = field(default_factory=dict)  # what each label is a label of
    repeated: Tokens = field(default_factory=list)  # labels that were there already
    has_crefs: bool = False  # references that still lack those titles


def argument(token: Token) -> str:
    r"""The x of \label{x} or \begin{x}."""
    return token.text.partition("{")[2][:-1]


def nesting(text: str) -> int:
    """By how much a token changes the depth of groups and arrays."""
    return _NESTING.get(text, 0)


_NESTING = {"{": 1, "}": -1, BEGIN_ARRAY: 1, END_ARRAY: -1}
