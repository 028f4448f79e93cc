"""Making the index, config/statements.json, from a copy of the paper.

scripts/index_statements.py calls `reindexed`, `accept_table`, `build_index` and `index_as_json`, in
that order.
"""

import json
import re
from pathlib import Path
from typing import cast

from dsasm.errors import InputError
from dsasm.manuscript.latex.document import expand_text
from dsasm.manuscript.latex.expansion import Expander
from dsasm.manuscript.latex.source import File
from dsasm.manuscript.latex.tokens import TeXError, tokenise
from dsasm.manuscript.matching.corrections import Edit, Site
from dsasm.manuscript.matching.fingerprints import fingerprint
from dsasm.manuscript.matching.index_rows import FORMAT, PARTS, Index, copy_hash, describe_copy
from dsasm.manuscript.matching.reading import Reading
from dsasm.manuscript.matching.search import Found
from dsasm.manuscript.normalise.normal_form import normalise
from dsasm.manuscript.normalise.outline import outline
from dsasm.manuscript.normalise.structure import Piece, argument
from dsasm.manuscript.typeset.positions import place_for_a_mark, typeset_with_marks
from dsasm.statements import IndexRow

_PLACEMENT = re.compile(r"(?P<key>[^=]+)(?:=(?:(?P<file>.+):)?(?P<first>\d+)(?:-(?P<last>\d+))?)?")
# The fields that describe a row's text, in the order in which they are written.
_DESCRIPTION = "fingerprint formulae sketch sentence cells values cited shared passages"


def reindexed(old: Reading, new_statements: list[str], new_definitions: list[str]) -> Reading:
    """Return a reading of the same copy, against an index that describes that very copy.

    The two lists add rows, or give rows other text. An entry is LABEL, for a labelled unit, or
    KEY=[FILE:]FIRST[-LAST], for the clauses and rows of displays that begin on those lines.
    """
    placed_statements = _placed(old, new_statements)
    placed_definitions = _placed(old, new_definitions)
    placed = placed_statements | placed_definitions
    given = {piece for found in placed.values() for piece in found.all_pieces}
    statements = [found for found in old.statements if found.key not in placed]
    definitions = [found for found in old.definitions if found.key not in placed]
    edited = {edit.key for edit in old.edits}
    for found in list(definitions):
        is_taken = not given.isdisjoint(found.all_pieces) and not found.row["label"]
        if found.key not in edited and (is_taken or _is_lost(old, found)):
            definitions.remove(found)  # what is left of a display gets a new row
    statements += placed_statements.values()
    definitions += placed_definitions.values()
    for part, option in ((statements, "--place"), (definitions, "--watch")):
        for found in part:
            if _is_lost(old, found):
                raise InputError(
                    f"the statement {found.key} is missing from {old.source.main}: delete its row,"
                    f" or give its lines with {option} {found.key}=FIRST-LAST"
                )
    index = describe_copy(old.printed, statements, definitions)
    return Reading(old.copy, {"format": FORMAT, "copy": old.index["copy"]} | index, old.edits)


def accept_table(reading: Reading, label: str, path: Path) -> None:
    """Add the cells of the table in a file to those that the row of a labelled table accepts."""
    found = reading.found.get(label)
    if not found or not found.cells:
        raise InputError(f"{reading.source.main} has no table with the label {label}")
    cells = cells_in(path, reading.copy.tex)
    found.row["cells"] = list(dict.fromkeys([*found.row["cells"], *cells]))


def cells_in(path: Path, tex: Expander) -> list[str]:
    """Return the fingerprints of the cells of a file's table, read without TikZ and with it.

    `tex` supplies the macros of the paper.
    """
    table = f"\\begin{{table}}{File(path.name, path.read_bytes()).readable_text}\n\\end{{table}}"
    try:
        texts = [expand_text(tex, tokenise(start + table)) for start in ("", r"\usepackage{tikz}")]
        pieces = [piece for tokens in texts for piece in outline(normalise(tokens)).pieces]
    except TeXError as error:
        raise InputError(f"{path} cannot be read: {error}") from None
    cells = [fingerprint(piece.tokens) for piece in pieces if piece.kind == "cells"]
    if not cells:
        raise InputError(f"{path} has no table")
    return cells


def build_index(reading: Reading, description: str) -> Index:
    """Return the index of a `reindexed` copy, with each row's number, section, page and line.

    It runs TeX, for the pages.
    """
    sites = [_site(reading, edit) for edit in reading.edits]
    marks = {key: place_for_a_mark(found) or 0 for key, found in reading.found.items()}
    marks |= {f"edit {k}": site.start for k, site in enumerate(sites)}
    result, positions = typeset_with_marks(reading.copy, marks, pdf=False)
    _require_numbers(reading, result.written[".aux"])
    copy = {"description": description, "pages": result.pages, "sha256": copy_hash(reading.copy)}
    content: Index = reading.index | {"copy": copy}
    for part in PARTS:
        statements = [reading.found[row["key"]] for row in reading.index[part]]
        for found in statements:
            _require_recognised(reading, found)
        statements.sort(key=_order_of_reading)
        content[part] = [_row(reading, found, positions[found.key].page) for found in statements]
    by_key = {row["key"]: row for part in PARTS for row in content[part]}
    for k, site in enumerate(sites):
        place = {"line": reading.source.spot(site.start).line, "page": positions[f"edit {k}"].page}
        by_key[site.edit.key].setdefault("sites", []).append(place)
    return content


def index_as_json(content: Index) -> str:
    """Return the index as JSON with a line for each row, so that a diff shows what changed."""
    parts = []
    for name, value in content.items():
        if name in PARTS:
            parts.append(f'"{name}": [\n' + ",\n".join(map(json.dumps, value)) + "\n]")
        else:
            parts.append(f'"{name}": {json.dumps(value)}')
    return "{" + f"{parts[0]}, " + ",\n".join(parts[1:]) + "}\n"


def _placed(reading: Reading, placements: list[str]) -> dict[str, Found]:
    """Return the text that each LABEL or KEY=[FILE:]FIRST[-LAST] names, by key."""
    placed: dict[str, Found] = {}
    for placement in placements:
        given = _PLACEMENT.fullmatch(placement)
        if not given:
            raise InputError(f"{placement!r} is neither LABEL nor KEY=[FILE:]FIRST[-LAST]")
        key = given["key"]
        is_label = key in reading.outline.label_positions or not given["first"]
        row: IndexRow = {"key": key, "label": key if is_label else None, "cited": 0}
        statement = placed.setdefault(key, Found(row))
        if given["first"]:
            lines = range(int(given["first"]), int(given["last"] or given["first"]) + 1)
            run = _beginning_on(reading, given["file"] or reading.source.main, lines)
            if not run:
                raise InputError(f"no clause or row begins on the lines of {placement}")
            statement.passages.append(run)
    return placed


def _beginning_on(reading: Reading, file: str, lines: range) -> list[Piece]:
    spots = {piece: reading.source.spot(piece.tokens[0].start) for piece in reading.outline.pieces}
    return [piece for piece, spot in spots.items() if spot.file.name == file and spot.line in lines]


def _is_lost(reading: Reading, found: Found) -> bool:
    """Return whether the copy lacks a row's label or one of its passages."""
    if label := found.row["label"]:
        return label not in reading.outline.label_positions or not all(found.passages)
    return not found.passages or not all(found.passages)


def _require_recognised(reading: Reading, found: Found) -> None:
    """Refuse a row that the new index would not recognise in the copy that it describes."""
    key = found.key
    if key not in reading.recognised:
        raise InputError(f"the statement {key} has no text that is only its own")
    if reading.states[key] == "changed" and not reading.can_be_patched(key):
        raise InputError(f"the statement {key} cannot be read with certainty. {reading.notes[key]}")


def _order_of_reading(found: Found) -> tuple[int, int]:
    first = found.all_pieces[0] if found.row["label"] or not found.anchor else found.anchor[0]
    return (found.unit or first).at, found.offset or 0


def _row(reading: Reading, found: Found, page: int) -> IndexRow:
    """Return a row as it is written: its place in the copy, then the description of its text."""
    offset, unit, section = found.offset or 0, found.numbered, found.all_pieces[0].section
    row: IndexRow = {
        "key": found.key,
        "label": found.row["label"],
        "name": unit.name if unit else None,
        "number": unit.number if unit else None,
        "section": section,
        "page": page,
        "near": _nearest_equation(reading, offset, section),
        "line": reading.source.spot(offset).line,
    }
    names = [name for name in _DESCRIPTION.split() if name != "cited" or not row["label"]]
    return row | cast(IndexRow, {name: found.row.get(name) for name in names if name in found.row})


def _nearest_equation(reading: Reading, offset: int, section: str) -> str | None:
    """Return the name of the nearest numbered equation, in the same section if that has any."""
    distances = {}
    for piece in reading.outline.pieces:
        for unit in piece.units[-1:]:
            if unit.kind == "equation" and unit.number:
                elsewhere = piece.section.split(".")[0] != section.split(".")[0]
                distances[unit] = elsewhere, max(unit.start - offset, offset + 1 - unit.end)
    return min(distances, key=distances.__getitem__).name if distances else None


def _site(reading: Reading, edit: Edit) -> Site:
    """Return the site of an edit, which must lie within the text of the edit's own row."""
    found = reading.found.get(edit.key)
    for site in reading.sites:
        if site.edit == edit and found and found.holds(site.start):
            return site
    raise InputError(
        f"the edit of {edit.old!r} to {edit.new!r} has no single place in the statement"
        f" {edit.key}: correct or delete it in the list of corrections"
    )


def _require_numbers(reading: Reading, aux: str) -> None:
    """Refuse a copy for which our numbering, on which proofreading relies, differs from TeX's."""
    printed = dict(re.findall(r"\\newlabel\{([^{}]*)\}\{\{+([^{}]*)\}", aux))
    for unit in reading.outline.units:
        for known in map(argument, unit.labels):
            label = reading.printed.relabelled.get(known) or known
            if printed.get(label, unit.number) != unit.number:
                raise InputError(f"TeX numbers {label} as {printed[label]}, not {unit.number}")
