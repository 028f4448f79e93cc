"""The records of an outline: the units that a paper numbers, and the pieces of its text.

Positions are of two kinds. An `at` is an index into the normalised tokens, and so gives the order
of reading. A `start`, `end` or `mark` is an offset into the source. A mark is a place at which a
command can be inserted without harm, to find where TeX sets the text on the page.
"""

from dataclasses import dataclass, field
from itertools import pairwise

from dsasm.manuscript.latex.tokens import Token, Tokens

Cell = Tokens  # one entry of a table
BEGIN_ARRAY, END_ARRAY, ROW = r"\begin{array}", r"\end{array}", "\\\\"
STOPS = (".", ",", ";", ":")  # the marks that end a clause


@dataclass(eq=False)
class Unit:
    """Something that LaTeX can number: a theorem, a table, a figure or an equation.

    An equation is the rows of a display that share one number, or that have none.
    """

    kind: str  # "equation", "theorem", "table" or "figure"
    at: int  # the index of the token that opens it
    start: int  # where it starts in the source
    end: int = 0  # where it ends in the source
    mark: int | None = None  # at an equation's end, atop a float, or at a theorem's first words
    title: str = ""  # such as "Lemma" or "Table"; empty for an equation
    number: str | None = None  # as printed, such as "5.10"; None if it has none
    labels: Tokens = field(default_factory=list)  # its \label tokens
    # Its text, with that of the units inside it.
    pieces: list["Piece"] = field(default_factory=list, repr=False)
    grid: list[list[Cell]] = field(default_factory=list)  # a table's cells, row by row
    frame: Tokens = field(default_factory=list)  # the tokens that open and close a table's arrays

    @property
    def name(self) -> str | None:
        """The name by which the paper cites it, such as "(5.10)" or "Theorem 4.1", if any."""
        if self.number is None:
            return None
        return f"({self.number})" if self.kind == "equation" else f"{self.title} {self.number}"


@dataclass(eq=False, slots=True)
class Piece:
    """A short stretch of the text: a clause, a row of a display, or all the cells of a table.

    A clause is prose, with its inline formulae, up to the next . , ; or : outside formulae and
    braces. A label, a display, a heading or an item also ends it, as does either end of a unit.
    """

    tokens: Tokens  # normalised, and without dollars, labels or directives
    units: tuple[Unit, ...]  # those that hold it, the innermost last
    at: int  # the index of a token at its start
    kind: str = "clause"  # or "row", or "cells"
    section: str = ""  # such as "5" or "5.2"
    sentence: int = 0  # a serial number, which the pieces of one sentence share
    mark: int | None = None  # before a clause, at the end of a row, or atop a table
    dollars: list[int] = field(default_factory=list)  # where in `tokens` a formula starts or ends
    abbreviations: int = 0  # how many, such as "Eq.", have kept a sentence from ending before it


@dataclass
class Outline:
    """The parsed paper: its units, its text in pieces, and its labels."""

    units: list[Unit] = field(default_factory=list)  # in the order of reading
    pieces: list[Piece] = field(default_factory=list)  # in the order of reading
    # The index of a token for each label: the token that opens its unit, or else the label's own.
    label_positions: dict[str, int] = field(default_factory=dict)
    # The word by which \cref cites each label: its unit's title, or else "Section".
    label_titles: dict[str, str] = field(default_factory=dict)
    repeated_labels: Tokens = field(default_factory=list)  # those whose name was used before
    has_crefs: bool = False  # whether the text has a \cref, which `references` must write out


def argument(token: Token) -> str:
    r"""Return the x of a token such as \label{x} or \begin{x}."""
    return token.text.partition("{")[2][:-1]


def is_a_word(tokens: Tokens, start: int, stop: int) -> bool:
    """Return whether the letters tokens[start:stop] may be one whole word.

    Normalised text has no spaces, but typed letters show them by their places in the source.
    """
    edges = (tokens[k - 1 : k + 1] for k in (start, stop) if 0 < k < len(tokens))
    runs_on = any(a.end == b.start and (a.text + b.text).isalpha() for a, b in edges)
    return not runs_on and all(a.end >= b.start for a, b in pairwise(tokens[start:stop]))


def nesting(text: str) -> int:
    """Return 1 for a token that opens a group or an array, -1 for one that closes it, or 0."""
    return _NESTING.get(text, 0)


_NESTING = {"{": 1, "}": -1, BEGIN_ARRAY: 1, END_ARRAY: -1}
