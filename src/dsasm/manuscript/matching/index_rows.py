"""The fingerprints of statements.json: what recognises the text of one copy in another."""

import hashlib
from bisect import bisect_right
from itertools import count, groupby
from typing import Any

from dsasm.manuscript.latex.copies import Copy
from dsasm.manuscript.matching.fingerprints import fingerprint, short_hash
from dsasm.manuscript.matching.printed_text import Text
from dsasm.manuscript.matching.search import (
    Found,
    Row,
    Search,
    between_labels,
    share_out,
    sketch_of,
    tokens_of,
)
from dsasm.manuscript.matching.surroundings import add_sentences
from dsasm.manuscript.matching.values import read_values
from dsasm.manuscript.normalise.structure import Outline, Piece, argument

FORMAT = 2
PARTS = ("statements", "definitions")  # with a check, and without
_RENEWED = ("fingerprint", "sentence", "cells", "values", "passages")

Known = dict[str, Any]  # the content of statements.json


def copy_hash(copy: Copy) -> str:
    """For a paper in one file, what sha256sum gives."""
    names = [copy.source.main, *dict.fromkeys(copy.source.inputs.values())]
    return hashlib.sha256(b"".join(copy.files[name] for name in names)).hexdigest()


def describe(text: Text, checked: list[Found], watched: list[Found], whole: bool = True) -> Known:
    """The rows for these passages and labels. The `whole` copy has rows for its other units too."""
    outline = text.outline
    checked, watched = (
        [Found(f.row, passages=f.passages) for f in part] for part in (checked, watched)
    )
    if whole:
        watched += _other_labels(outline, checked + watched)
    search = Search(share_out(outline, checked + watched), set())
    passages = _Passages(outline, search)
    if whole:
        watched += _other_displays(search.pieces, checked + watched, passages)
    add_sentences(outline, checked, watched)
    taken = {piece for found in checked + watched for piece in found.all_pieces}
    other = {short_hash(piece.tokens) for piece in outline.pieces if piece not in taken}
    used = {token.macro for found in checked + watched for token in found.tokens}
    return {
        "format": FORMAT,
        "labels": passages.order,
        "notation": {
            name: text.notation(name) for name in sorted(used & set(text.copy.tex.defined))
        },
        "macros": text.macros_of_the_edits(),
        "other": " ".join(sorted(other)) if whole else "",
        "statements": [_row(found, outline, passages) for found in checked],
        "definitions": [_row(found, outline, passages) for found in watched],
    }


class _Passages:
    def __init__(self, outline: Outline, search: Search) -> None:
        self.order = sorted(outline.landmarks, key=outline.landmarks.__getitem__)
        self._places = sorted(outline.landmarks.values())
        self._outline, self._search = outline, search

    def label_before(self, piece: Piece) -> str | None:
        earlier = bisect_right(self._places, piece.at)
        return self.order[earlier - 1] if earlier else None

    def described(self, run: list[Piece]) -> Row:
        """What recognises a run of pieces again, and which it is if its text is there twice."""
        tokens, after = tokens_of(run), self.label_before(run[0])
        passage: Row = {
            "after": after,
            "length": len(tokens),
            "fingerprint": fingerprint(tokens),
            "sketch": " ".join(sorted(sketch_of(run))),
        }
        starts = self._search.starts_within(*between_labels(self._outline, self.order, after))
        firsts = [self._search.pieces[span.start] for span in self._search.exact(passage, starts)]
        if len(firsts) > 1 and run[0] in firsts:
            passage["occurrence"] = [firsts.index(run[0]) + 1, len(firsts)]
        return passage


def _other_labels(outline: Outline, known: list[Found]) -> list[Found]:
    named = {found.row["label"] for found in known}
    placed = {unit for f in known for run in f.passages for piece in run for unit in piece.units}
    labels = ([*map(argument, unit.labels)] for unit in outline.units if unit not in placed)
    firsts = [names[0] for names in labels if names and named.isdisjoint(names)]
    return [Found({"key": label, "label": label}) for label in dict.fromkeys(firsts)]


def _other_displays(free: list[Piece], known: list[Found], passages: _Passages) -> list[Found]:
    taken = {piece for found in known for piece in found.all_pieces}
    keys, displays = {found.row["key"] for found in known}, []
    runs = groupby(
        free, lambda piece: piece.kind == "row" and piece not in taken and piece.units[-1]
    )
    for unit, group in runs:
        if unit:
            run = list(group)
            names = (f"display-{k}-after-{passages.label_before(run[0])}" for k in count(1))
            key = next(name for name in names if name not in keys)
            keys.add(key)
            displays.append(Found({"key": key, "label": None, "cited": 0}, passages=[run]))
    return displays


def _row(found: Found, outline: Outline, passages: _Passages) -> Row:
    row = {name: value for name, value in found.row.items() if name not in _RENEWED}
    values = read_values(found, outline.pieces)
    cells = found.row["cells"] if found.cells and found.has_known_cells else [found.cells]
    described = {
        "fingerprint": fingerprint(found.words),
        "sentence": found.sentence and fingerprint(found.sentence),
        "cells": found.cells and cells,
        "values": {typed.detail.replace(" ", "_"): typed.text for typed in values},
        "passages": [passages.described(run) for run in found.passages if run],
    }
    return row | {name: value for name, value in described.items() if value}
