"""Finding the known statements in a manuscript: by label, or by fingerprint between two labels.

No token belongs to two statements. A theorem is what is left of it without its known equations.
"""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from dsasm.manuscript.fingerprints import fingerprint, resemblance, shingles, sketch
from dsasm.manuscript.outline import Outline, Piece, Unit, argument
from dsasm.manuscript.tokens import Token

_ALIKE = 0.4  # a passage that scores less is missing, not changed

Row = dict[str, Any]  # of statements.json


@dataclass
class Found:
    """What a manuscript has of one statement: its labelled unit, and its unlabelled passages."""

    row: Row
    unit: Unit | None = None
    label: Token | None = None
    pieces: list[Piece] = field(default_factory=list)
    passages: list[list[Piece]] = field(default_factory=list)

    @property
    def tokens(self) -> list[Token]:
        return [token for run in (self.pieces, *self.passages) for token in tokens_of(run)]

    @property
    def position(self) -> int | None:
        """The place by whose line the statement is cited. None if the statement is missing."""
        if self.row["label"]:
            return self.label.start if self.label else None
        tokens = self.tokens
        if not tokens:
            return None
        if self.row["cited"] is not None:
            return tokens[min(int(self.row["cited"]), len(tokens) - 1)].start
        first = next(run[0] for run in self.passages if run)  # a display, cited by its opening
        return first.units[-1].start if first.units else tokens[0].start

    @property
    def numbered(self) -> Unit | None:
        """The unit that gives the statement its number, if it has one."""
        position = self.position
        if self.row["label"] or position is None:
            return self.unit
        units = (unit for run in self.passages for piece in run for unit in piece.units[-1:])
        return next((unit for unit in units if unit.start <= position < unit.end), None)


def tokens_of(pieces: list[Piece]) -> list[Token]:
    return [token for piece in pieces for token in piece.tokens]


def sketch_of(pieces: list[Piece]) -> set[str]:
    return sketch(set().union(*(shingles(piece.tokens) for piece in pieces)))


def between_labels(outline: Outline, order: list[str], after: str | None) -> tuple[int, float]:
    """From a label to the next. Where one of them is gone, its neighbour in `order` stands in."""
    split = order.index(after) + 1 if after else 0
    places = outline.landmarks
    start = next((places[label] for label in reversed(order[:split]) if label in places), 0)
    later = (places[label] for label in order[split:] if places.get(label, 0) > start)
    return start, next(later, float("inf"))


def find(outline: Outline, rows: list[Row], order: list[str]) -> dict[str, Found]:
    """Every row's text, by key. `order` has the labels of the copy that the rows describe."""
    found = {row["key"]: Found(row, passages=[[] for _ in row.get("passages", [])]) for row in rows}
    search = _Search(_share_out(outline, {row["label"]: found[row["key"]] for row in rows}))
    wanted = [
        (run, passage, search.starts_within(*between_labels(outline, order, passage["after"])))
        for row in rows
        for run, passage in zip(found[row["key"]].passages, row.get("passages", []), strict=True)
    ]
    for run, passage, starts in wanted:
        run += search.take(search.exact(passage, starts))
    # The best likeness chooses first, so that a deleted passage cannot take its neighbour's text.
    likenesses = [
        (score, run, span)
        for run, passage, starts in wanted
        if not run
        for score, span in search.alike(passage, starts)
    ]
    for _, run, span in sorted(likenesses, key=lambda likeness: -likeness[0]):
        if not run:
            run += search.take(span)
    for run, passage, _ in wanted:
        if not run:  # perhaps it was moved
            run += search.take(search.exact(passage, range(len(search.pieces))))
    return found


def _share_out(outline: Outline, by_label: dict[str | None, Found]) -> list[Piece]:
    """Give each labelled statement its unit and pieces. The pieces of none are returned."""
    owners: dict[Unit, Found] = {}
    for unit in outline.units:
        for label in unit.labels:
            owner = by_label.get(argument(label))
            if owner and not owner.unit and unit not in owners:
                owner.unit, owner.label, owners[unit] = unit, label, owner
    free: list[Piece] = []
    for piece in outline.pieces:
        around = [owners[unit].pieces for unit in piece.units if unit in owners]
        (around[-1] if around else free).append(piece)
    return free


class _Search:
    """Runs of pieces that no statement has taken yet."""

    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self._positions = [piece.tokens[0].start for piece in pieces]
        self._totals = [0, *accumulate(len(piece.tokens) for piece in pieces)]
        self._sketches: dict[int, set[str]] = {}
        self._taken: set[int] = set()

    def starts_within(self, start: int, end: float) -> range:
        return range(bisect_left(self._positions, start), bisect_left(self._positions, end))

    def take(self, span: range) -> list[Piece]:
        if not self._taken.isdisjoint(span):
            return []
        self._taken.update(span)
        return self.pieces[span.start : span.stop]

    def exact(self, passage: Row, starts: range) -> range:
        for first in starts:
            total = self._totals[first] + passage["length"]
            stop = bisect_left(self._totals, total)
            if self._totals[stop : stop + 1] != [total] or first in self._taken:
                continue
            if fingerprint(tokens_of(self.pieces[first:stop])) == passage["fingerprint"]:
                return range(first, stop)
        return range(0)

    def alike(self, passage: Row, starts: range) -> Iterator[tuple[float, range]]:
        wanted = set(passage["sketch"].split())
        for first in starts:
            sample: set[str] = set()
            for last in range(first, len(self.pieces)):
                ratio = (self._totals[last + 1] - self._totals[first]) / passage["length"]
                if last in self._taken or ratio > 2:
                    break
                if last not in self._sketches:
                    self._sketches[last] = sketch_of([self.pieces[last]])
                sample = sketch(sample | self._sketches[last])
                score = resemblance(sample, wanted) * min(ratio, 1 / ratio)
                if score >= _ALIKE:
                    yield score, range(first, last + 1)
