"""Cutting a display into lines, and finding which of them share a number."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from dsasm.manuscript.latex.tokens import Directive, Token, Tokens
from dsasm.manuscript.latex.vocabulary import ONE_NUMBER
from dsasm.manuscript.normalise.structure import ROW, argument, nesting

_SPLITS = {r"\begin{split}": 1, r"\end{split}": -1}
_SIGNS = (*"=<>+-", r"\times", r"\cdot", r"\le", r"\ge", r"\approx", r"\sim", r"\equiv")


@dataclass
class Line:
    r"""One line of a display, or the words of an \intertext between two lines."""

    at: int  # the index of the token before it
    tokens: Tokens = field(default_factory=list)  # without dollars, or the & that align it
    is_prose: bool = False  # whether it is an \intertext
    end: int | None = None  # the index of the \\ or \end after it; None for prose


@dataclass
class Equation:
    """Consecutive lines of a display that share one number, or that have none."""

    start: int  # its offset in the source
    numbered: bool  # false in a starred display or after \notag, unless it has a \tag
    lines: list[Line]  # at least one
    tag: str | None = None  # the argument of its \tag
    labels: Tokens = field(default_factory=list)  # its \label tokens
    # Those within it, to be obeyed before it is numbered.
    directives: list[Directive] = field(default_factory=list)


def read_display(at: int, opening: Token, stream: Iterator[tuple[int, Token]]) -> list[Equation]:
    """Read the display that `opening` starts at index `at`, and return its equations.

    An unnumbered row belongs to the next numbered one, unless it continues the formula before it.
    """
    equations: list[Equation] = []
    waiting: list[Equation] = []
    for row in _rows(at, opening, stream):
        waiting.append(row)
        if row.numbered:
            _attach_continuations(waiting, equations)
            equations.append(_joined(waiting))
            waiting = []
    _attach_continuations(waiting, equations)
    return [*equations, _joined(waiting)] if waiting else equations


def _continues(row: Equation) -> bool:
    """Return whether a row is empty or starts with a sign such as = or +."""
    first = row.lines[0]
    return not first.is_prose and (not first.tokens or first.tokens[0].text in _SIGNS)


def _attach_continuations(waiting: list[Equation], equations: list[Equation]) -> None:
    """Move the first waiting rows to the last equation, if they only continue it."""
    count = next((k for k, row in enumerate(waiting) if not _continues(row)), len(waiting))
    if equations and not any(row.numbered or row.labels for row in waiting[:count]):
        for row in waiting[:count]:
            equations[-1].lines += row.lines
        del waiting[:count]


def _joined(rows: list[Equation]) -> Equation:
    """Return consecutive rows as one equation, with the number of the last."""
    return Equation(
        rows[0].start,
        rows[-1].numbered,
        [line for row in rows for line in row.lines],
        rows[-1].tag,
        [label for row in rows for label in row.labels],
        [directive for row in rows for directive in row.directives],
    )


def _rows(first: int, opening: Token, stream: Iterator[tuple[int, Token]]) -> Iterator[Equation]:
    """Yield each part of a display that could have a number of its own.

    That is each row of an align or its like, but the whole of an equation or a multline.
    """
    name = argument(opening)
    closing, counted = rf"\end{{{name}}}", not name.endswith("*")
    by_row = name.rstrip("*") not in ONE_NUMBER
    row = Equation(opening.start, counted, [Line(first)])
    depth = splits = 0  # how many groups or arrays are open, and how many splits
    for at, token in stream:
        text, line = token.text, row.lines[-1]
        if text == closing or (text == ROW and depth == 0):
            line.end = at
            if text == closing or (by_row and not splits):
                row.numbered = row.numbered or row.tag is not None
                yield row
                row = Equation(token.end, counted, [])
            if text == closing:
                return
            row.lines.append(Line(at))
        elif text in _SPLITS:
            splits += _SPLITS[text]
        elif text.startswith(r"\label{"):
            row.labels.append(token)
        elif text.startswith(r"\tag{"):
            row.tag = argument(token)
        elif text == r"\notag":
            row.numbered = False
        elif text == r"\intertext":
            line.is_prose = True
        elif isinstance(token, Directive):
            row.directives.append(token)
        elif text != "$" and (depth > 0 or text != "&"):
            depth += nesting(text)
            line.tokens.append(token)
            if line.is_prose and depth == 0:
                line.tokens = line.tokens[1:-1]  # without the braces of \intertext
                row.lines.append(Line(at))
