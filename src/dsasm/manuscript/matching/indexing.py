"""Writing statements.json: the place and fingerprint of every statement in one copy."""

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
_DESCRIPTION = ("fingerprint", "sentence", "cells", "values", "cited", "shared", "passages")


def reindexed(old: Reading, placements: list[str], definitions: list[str]) -> Reading:
    """The same copy, with its own fingerprints and labels as the known ones.

    A placement is LABEL, which makes a statement of a labelled unit, or KEY=[FILE:]FIRST[-LAST],
    which gives a statement the clauses and rows that begin on those lines. `definitions` has the same
    for text without a check.
    """
    placed = [_placed(old, placements), _placed(old, definitions)]
    given = {piece for new in placed for found in new.values() for piece in found.all_pieces}
    parts = []
    for part, new in zip(PARTS, placed, strict=True):
        keys = (row["key"] for row in old.index[part] if not any(row["key"] in p for p in placed))
        parts.append({key: old.found[key] for key in keys} | new)
    edited = {edit.key for edit in old.edits}
    for key, found in list(parts[1].items()):
        is_taken = not given.isdisjoint(found.all_pieces) and not found.row["label"]
        if key not in {*edited, *placed[1]} and (is_taken or _is_lost(old, found)):
            del parts[1][key]  # what is left of it gets a row anew
    for rows, option in zip(parts, ("--place", "--watch"), strict=True):
        for key, found in rows.items():
            if _is_lost(old, found):
                raise InputError(
                    f"the statement {key} is missing from {old.source.main}: delete its row,"
                    f" or give its lines with {option} {key}=FIRST-LAST"
                )
    index = describe_copy(old.printed, list(parts[0].values()), list(parts[1].values()))
    return Reading(old.copy, {"format": FORMAT, "copy": old.index["copy"]} | index, old.edits)


def accept_table(reading: Reading, label: str, path: Path) -> None:
    """From now on, the cells of the table in a file count as those of the labelled one."""
    found = reading.found.get(label)
    if not found or not found.cells:
        raise InputError(f"{reading.source.main} has no table with the label {label}")
    cells = cells_in(path, reading.copy.tex)
    found.row["cells"] = list(dict.fromkeys([*found.row["cells"], *cells]))


def cells_in(path: Path, tex: Expander) -> list[str]:
    """The fingerprint of a file's table, in a document without TikZ and in one with it."""
    table = f"\\begin{{table}}{File(path.name, path.read_bytes()).legible}\n\\end{{table}}"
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
    """The content of statements.json. TeX gives the pages."""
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
    """JSON with a line for each statement, so that a diff shows which have moved."""
    parts = []
    for name, value in content.items():
        if name in PARTS:
            parts.append(f'"{name}": [\n' + ",\n".join(map(json.dumps, value)) + "\n]")
        else:
            parts.append(f'"{name}": {json.dumps(value)}')
    return "{" + f"{parts[0]}, " + ",\n".join(parts[1:]) + "}\n"


def _placed(reading: Reading, placements: list[str]) -> dict[str, Found]:
    placed: dict[str, Found] = {}
    for placement in placements:
        given = _PLACEMENT.fullmatch(placement)
        if not given:
            raise InputError(f"{placement!r} is neither LABEL nor KEY=[FILE:]FIRST[-LAST]")
        key = given["key"]
        is_label = key in reading.outline.landmarks or not given["first"]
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
    label = found.row["label"]
    return not all(found.passages) or bool(label and label not in reading.outline.landmarks)


def _require_recognised(reading: Reading, found: Found) -> None:
    key = found.key
    if key not in reading.recognised:
        raise InputError(f"the statement {key} has no text that is only its own")
    if reading.states[key] == "changed" and not reading.is_uncorrected(key):
        raise InputError(f"the statement {key} cannot be read with certainty. {reading.notes[key]}")


def _order_of_reading(found: Found) -> tuple[int, int]:
    first = found.all_pieces[0] if found.row["label"] or not found.anchor else found.anchor[0]
    return (found.unit or first).at, found.offset or 0


def _row(reading: Reading, found: Found, page: int) -> IndexRow:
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
    names = [name for name in _DESCRIPTION if name != "cited" or not row["label"]]
    return row | cast(IndexRow, {name: found.row.get(name) for name in names if name in found.row})


def _nearest_equation(reading: Reading, offset: int, section: str) -> str | None:
    """One of the same section, if that has any."""
    distances = {}
    for piece in reading.outline.pieces:
        for unit in piece.units[-1:]:
            if unit.kind == "equation" and unit.number:
                elsewhere = piece.section.split(".")[0] != section.split(".")[0]
                distances[unit] = elsewhere, max(unit.start - offset, offset + 1 - unit.end)
    return min(distances, key=distances.__getitem__).name if distances else None


def _site(reading: Reading, edit: Edit) -> Site:
    pieces = reading.found[edit.key].all_pieces if edit.key in reading.found else []
    stretches = [(piece.tokens[0].start, piece.tokens[-1].end) for piece in pieces]
    stretches += [(p.units[-1].start, p.units[-1].end) for p in pieces if p.kind != "clause"]
    for site in reading.sites:
        is_inside = any(start - 1 <= site.start <= end + 1 for start, end in stretches)
        if site.edit == edit and is_inside:
            return site
    raise InputError(
        f"the edit of {edit.old!r} to {edit.new!r} has no single place in the statement"
        f" {edit.key}: mend or delete it in the list of corrections"
    )


def _require_numbers(reading: Reading, aux: str) -> None:
    """Our own count, on which proofreading relies, must give the numbers that TeX prints."""
    printed = dict(re.findall(r"\\newlabel\{([^{}]*)\}\{\{+([^{}]*)\}", aux))
    for unit in reading.outline.units:
        for label in map(argument, unit.labels):
            if printed.get(label, unit.number) != unit.number:
                raise InputError(f"TeX numbers {label} as {printed[label]}, not {unit.number}")
