"""Describing the text of a copy as rows of an index, by which it is recognised in another copy."""

import hashlib
from bisect import bisect_right
from itertools import count, groupby
from typing import Any, cast

from dsasm.manuscript.latex.copies import Copy
from dsasm.manuscript.matching.fingerprints import (
    fingerprint,
    fingerprint_of_formulae,
    short_hash,
    sketch_of,
)
from dsasm.manuscript.matching.printed_text import PrintedText
from dsasm.manuscript.matching.search import Found, Search, assign_labelled, tokens_of
from dsasm.manuscript.matching.surroundings import add_surroundings
from dsasm.manuscript.matching.values import read_values
from dsasm.manuscript.normalise.structure import Outline, Piece, argument
from dsasm.statements import IndexRow, Passage

FORMAT = 2
PARTS = ("statements", "definitions")  # the two lists of rows
# The fields of a row that are computed from the text.
_RENEWED = ("fingerprint", "formulae", "sketch", "sentence", "cells", "values", "passages")

# The content of statements.json. Its fields are:
#   format       FORMAT; an index of format 1 lacks this field
#   copy         the known copy's "description", its number of "pages", and its "sha256"
#   labels       its LaTeX labels, in order
#   notation     the fingerprint of each of its macros that the rows use
#   macros       the meaning of each of its macros that the edits use
#   other        the short hashes of its pieces that belong to no row, with spaces between them
#   statements   an IndexRow for each text with a check
#   definitions  an IndexRow for each text without one
#   notice       in memory only: a warning that an old index could be upgraded only in part
Index = dict[str, Any]


def copy_hash(copy: Copy) -> str:
    """Return the SHA-256 of the main file and its inputs; for one file, that of sha256sum."""
    names = [copy.source.main, *dict.fromkeys(copy.source.inputs.values())]
    return hashlib.sha256(b"".join(copy.files[name] for name in names)).hexdigest()


def describe_copy(
    text: PrintedText, statements: list[Found], definitions: list[Found], whole: bool = True
) -> Index:
    """Return an index, without its field `copy`, with fresh fingerprints of the given text.

    Of each `Found`, only the row and the passages are used. If `whole` is true, the rest of the
    copy is described too: every other labelled unit and every other display gets a row among the
    definitions, and the field `other` is filled.
    """
    outline = text.outline
    statements, definitions = (
        [Found(f.row, passages=f.passages) for f in part] for part in (statements, definitions)
    )
    if whole:
        definitions += _other_labels(outline, statements + definitions)
    order = sorted(outline.label_positions, key=outline.label_positions.__getitem__)
    search = Search(outline, assign_labelled(outline, statements + definitions), order, set())
    if whole:
        definitions += _other_displays(search, statements + definitions)
    add_surroundings(outline, statements, definitions)
    taken = {piece for found in statements + definitions for piece in found.all_pieces}
    other = {short_hash(piece.tokens) for piece in outline.pieces if piece not in taken}
    used = {token.macro for found in statements + definitions for token in found.tokens}
    used &= text.copy.tex.defined.keys()
    return {
        "format": FORMAT,
        "labels": _with_labels_of_edits(text),
        "notation": {name: text.notation(name) for name in sorted(used)},
        "macros": text.macros_of_the_edits(),
        "other": " ".join(sorted(other)) if whole else "",
        "statements": [_row(found, search) for found in statements],
        "definitions": [_row(found, search) for found in definitions],
    }


def _with_labels_of_edits(text: PrintedText) -> list[str]:
    """Return a copy's labels in order. A lost one that an edit names is listed at that edit."""
    places = dict(text.outline.label_positions)
    for site in text.sites:
        places.setdefault(site.edit.after, site.span.start)
    return sorted(places, key=places.__getitem__)


def _label_before(piece: Piece, search: Search) -> str | None:
    earlier = bisect_right(search.order, piece.at, key=search.outline.label_positions.__getitem__)
    return search.order[earlier - 1] if earlier else None


def _passage(run: list[Piece], search: Search) -> Passage:
    """Return the description of a run of pieces, and which it is if its text is repeated."""
    tokens = tokens_of(run)
    passage: Passage = {
        "after": _label_before(run[0], search),
        "length": len(tokens),
        "fingerprint": fingerprint(tokens),
        "formulae": fingerprint_of_formulae(run),
        "sketch": " ".join(sorted(sketch_of(run))),
    }
    firsts = [search.pieces[span.start] for span in search.exact(passage)]
    if len(firsts) > 1 and run[0] in firsts:
        passage["occurrence"] = [firsts.index(run[0]) + 1, len(firsts)]
    return passage


def _other_labels(outline: Outline, known: list[Found]) -> list[Found]:
    """Return a new definition for each labelled unit that no row covers."""
    named = {found.row["label"] for found in known}
    placed = {unit for f in known for run in f.passages for piece in run for unit in piece.units}
    labels = ([*map(argument, unit.labels)] for unit in outline.units if unit not in placed)
    firsts = [names[0] for names in labels if names and named.isdisjoint(names)]
    return [Found({"key": label, "label": label}) for label in dict.fromkeys(firsts)]


def _other_displays(search: Search, known: list[Found]) -> list[Found]:
    """Return a new definition for each run of rows of a display that no row of the index covers."""
    taken = {piece for found in known for piece in found.all_pieces}
    keys, displays = {found.key for found in known}, []
    runs = groupby(
        search.pieces, lambda piece: piece.kind == "row" and piece not in taken and piece.units[-1]
    )
    for unit, group in runs:
        if unit:
            run = list(group)
            names = (f"display-{k}-after-{_label_before(run[0], search)}" for k in count(1))
            key = next(name for name in names if name not in keys)
            keys.add(key)
            displays.append(Found({"key": key, "label": None, "cited": 0}, passages=[run]))
    return displays


def _row(found: Found, search: Search) -> IndexRow:
    """Return the row of some text, with its fingerprints, values and passages computed afresh."""
    row = {name: value for name, value in found.row.items() if name not in _RENEWED}
    values = read_values(found, search.outline.pieces)
    cells = found.row["cells"] if found.cells and found.has_known_cells else [found.cells]
    described = {
        "fingerprint": fingerprint(found.tokens_without_cells),
        "formulae": fingerprint_of_formulae(found.all_pieces),
        "sketch": found.unit and " ".join(sorted(sketch_of(found.unit.pieces))),
        "sentence": found.surroundings and fingerprint(found.surroundings),
        "cells": found.cells and cells,
        "values": {typed.detail.replace(" ", "_"): typed.text for typed in values},
        "passages": [_passage(run, search) for run in found.passages if run],
    }
    return cast(IndexRow, row | {name: value for name, value in described.items() if value})
