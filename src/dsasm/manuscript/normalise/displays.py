"""A display as rows, and which of them share a number."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from dsasm.manuscript.latex.tokens import Directive, Token, Tokens
from dsasm.manuscript.latex.vocabulary import ONE_NUMBER
from dsasm.manuscript.normalise.structure import ROW, argument, nesting

_SPLITS = {r"\begin{split}": 1, r"\end{split}": -1}
_CONTINUES = (*"=<>+-", r"\times", r"\cdot", r"\le", r"\ge", r"\approx", r"\sim", r"\equiv")


@dataclass
class Line:
    """What stands on one line, or the words between two. `end` is the token that ends it."""

    at: int
    tokens: Tokens = field(default_factory=list)
    is_prose: bool = False
    end: Token | None = None


@dataclass
class Rows:
    """Lines that share a number, or that have none."""

    start: int
    numbered: bool
    lines: list[Line]
    tag: str | None = None
    labels: Tokens = field(default_factory=list)
    directives: list[Directive] = field(default_factory=list)


def read_display(at: int, opening: Token, stream: Iterator[tuple[int, Token]]) -> list[Rows]:
    """An unnumbered row belongs to the next number, unless it only ends the formula before it."""
    groups: list[Rows] = []
    waiting: list[Rows] = []
    for row in _rows(at, opening, stream):
        waiting.append(row)
        if row.numbered:
            _give_back(waiting, groups)
            groups.append(_joined(waiting))
            waiting = []
    _give_back(waiting, groups)
    return [*groups, _joined(waiting)] if waiting else groups


def _continues(row: Rows) -> bool:
    first = row.lines[0]
    return not first.is_prose and (not first.tokens or first.tokens[0].text in _CONTINUES)


def _give_back(waiting: list[Rows], groups: list[Rows]) -> None:
    count = next((k for k, row in enumerate(waiting) if not _continues(row)), len(waiting))
    if groups and not any(row.numbered or row.labels for row in waiting[:count]):
        for row in waiting[:count]:
            groups[-1].lines += row.lines
        del waiting[:count]


def _joined(rows: list[Rows]) -> Rows:
    return Rows(
        rows[0].start,
        rows[-1].numbered,
        [line for row in rows for line in row.lines],
        rows[-1].tag,
        [label for row in rows for label in row.labels],
        [directive for row in rows for directive in row.directives],
    )


def _rows(first: int, opening: Token, stream: Iterator[tuple[int, Token]]) -> Iterator[Rows]:
    name = argument(opening)
    closing, counted = rf"\end{{{name}}}", not name.endswith("*")
    by_row = name.rstrip("*") not in ONE_NUMBER
    row = Rows(opening.start, counted, [Line(first)])
    depth = splits = 0
    for at, token in stream:
        text, line = token.text, row.lines[-1]
        if text == closing or (text == ROW and depth == 0):
            line.end = token
            if text == closing or (by_row and not splits):
                row.numbered = row.numbered or row.tag is not None
                yield row
                row = Rows(token.end, counted, [])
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
                line.tokens = line.tokens[1:-1]
                row.lines.append(Line(at))
