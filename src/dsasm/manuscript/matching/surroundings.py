"""The text beside a statement that counts with it: the rest of its display, and its surroundings.

The surroundings of a statement are the mathematics in the rest of its sentence, as the range in
"for all odd n > 1, we have (3.2)". A change there changes the statement. The other words of the
sentence may be rewritten freely.
"""

from collections.abc import Collection
from itertools import groupby

from dsasm.manuscript.matching.fingerprints import mathematics
from dsasm.manuscript.matching.search import Found
from dsasm.manuscript.normalise.structure import Outline, Piece


def complete_displays(outline: Outline, statements: Collection[Found]) -> list[list[Piece]]:
    """Add each new row of a known display to its passage, and return the unknown displays."""
    labelled = {piece for each in statements for piece in each.pieces}
    runs = {piece: run for each in statements for run in each.passages for piece in run}
    rows = (piece for piece in outline.pieces if piece.kind == "row" and piece not in labelled)
    unknown = []
    for _, group in groupby(rows, lambda piece: piece.units[-1]):
        display = list(group)
        run = next((runs[piece] for piece in display if piece in runs), None)
        if run is None:
            unknown.append(display)
            continue
        for piece in display:
            run = runs.get(piece, run)
            if piece not in runs:
                run.append(piece)
                run.sort(key=lambda piece: piece.at)
    return unknown


def add_surroundings(outline: Outline, statements: list[Found], definitions: list[Found]) -> None:
    """Set the `surroundings` of each statement and definition.

    For a row of version 1.0.0, in which "Eq." ended a sentence, `former_surroundings` may differ.
    Clauses that are themselves part of a statement, or of a labelled definition, are left out.
    """
    taken = {piece for each in statements for piece in each.all_pieces}
    taken.update(piece for each in definitions for piece in each.pieces)
    clauses: dict[int, list[Piece]] = {}
    for piece in outline.pieces:
        if piece.kind == "clause" and piece not in taken:
            clauses.setdefault(piece.sentence, []).append(piece)
    for each in (*statements, *definitions):
        own = each.all_pieces
        sentences = sorted({piece.sentence for piece in own})
        around = [piece for k in sentences for piece in clauses.get(k, ()) if piece not in own]
        each.surroundings = each.former_surroundings = mathematics(around)
        if "formulae" not in each.row:  # the row is from version 1.0.0
            stretches = {piece.abbreviations for piece in own}
            up_to_a_stop = [piece for piece in around if piece.abbreviations in stretches]
            each.former_surroundings = mathematics(up_to_a_stop, within_words=True)
