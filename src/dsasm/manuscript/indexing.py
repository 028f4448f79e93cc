"""Writing statements.json: the place and fingerprint of every statement in one copy."""

import hashlib
import json
import re
from typing import Any

from dsasm.errors import InputError
from dsasm.manuscript.copies import Copy
from dsasm.manuscript.corrections import Edit
from dsasm.manuscript.finding import Found, Row, sketch_of, tokens_of
from dsasm.manuscript.fingerprints import fingerprint
from dsasm.manuscript.outline import Piece, argument
from dsasm.manuscript.positions import place_for_a_mark, typeset_with_marks
from dsasm.manuscript.reading import Reading
from dsasm.manuscript.tokens import texts

_PLACEMENT = re.compile(r"(?P<key>[^=]+)(?:=(?:(?P<file>.+):)?(?P<first>\d+)(?:-(?P<last>\d+))?)?")


def describe_passage(run: list[Piece], landmarks: dict[str, int]) -> Row:
    """What recognises a run of pieces again."""
    tokens = tokens_of(run)
    earlier = [label for label, place in landmarks.items() if place <= tokens[0].start]
    return {
        "after": max(earlier, key=landmarks.__getitem__, default=None),
        "length": len(tokens),
        "fingerprint": fingerprint(tokens),
        "sketch": " ".join(sorted(sketch_of(run))),
    }


def renewed(old: Reading, placements: list[str]) -> Reading:
    """The same copy, with its own fingerprints and labels as the known ones.

    A placement is LABEL, which makes a statement of a labelled unit, or KEY=[FILE:]FIRST[-LAST],
    which gives a statement the clauses and rows that begin on those lines.
    """
    landmarks = old.outline.landmarks
    keys = [row["key"] for row in old.known["statements"]]
    found = {key: old.found[key] for key in keys} | _placed(old, placements)
    statements = []
    for key, statement in found.items():
        label = statement.row["label"]
        if not all(statement.passages) or (label and label not in landmarks):
            raise InputError(
                f"the statement {key} is missing from {old.source.main}: delete its row,"
                f" or give its lines with --place {key}=FIRST-LAST"
            )
        passages = [describe_passage(run, landmarks) for run in statement.passages]
        statements.append(statement.row | {"passages": passages})
    named = {row["label"] for row in statements}
    labels = ([argument(label) for label in unit.labels] for unit in old.outline.units)
    defined = [names[0] for names in labels if names and named.isdisjoint(names)]
    known = old.known | {
        "labels": sorted(landmarks, key=landmarks.__getitem__),
        "statements": statements,
        "definitions": [{"key": label, "label": label} for label in defined],
    }
    return Reading(old.copy, known, old.edits)


def index(reading: Reading, description: str) -> dict[str, Any]:
    """The content of statements.json. TeX gives the pages."""
    for edit in reading.edits:
        _require_site(reading, edit)
    marks = {key: place_for_a_mark(found) or 0 for key, found in reading.found.items()}
    result, positions = typeset_with_marks(reading.copy, marks, pdf=False)
    _require_numbers(reading, result.written[".aux"])
    used = {word for found in reading.found.values() for word in texts(found.tokens)}
    content = {
        "copy": {"description": description, "pages": result.pages, "sha256": _hash(reading.copy)},
        "labels": reading.known["labels"],
        "notation": {name: reading.notation[name] for name in sorted(used & set(reading.notation))},
    }
    for part in ("statements", "definitions"):
        found = [reading.found[row["key"]] for row in reading.known[part]]
        found.sort(key=lambda each: each.position or 0)
        content[part] = [_row(reading, each, positions[each.row["key"]].page) for each in found]
    return content


def as_text(content: dict[str, Any]) -> str:
    """JSON with a line for each statement, so that a diff shows which have moved."""
    parts = []
    for name, value in content.items():
        if name in ("statements", "definitions"):
            parts.append(f'"{name}": [\n' + ",\n".join(map(json.dumps, value)) + "\n]")
        else:
            parts.append(f'"{name}": {json.dumps(value)}')
    return "{" + ",\n".join(parts) + "}\n"


def _placed(reading: Reading, placements: list[str]) -> dict[str, Found]:
    placed: dict[str, Found] = {}
    for placement in placements:
        given = _PLACEMENT.fullmatch(placement)
        if not given:
            raise InputError(f"{placement!r} is neither LABEL nor KEY=[FILE:]FIRST[-LAST]")
        key = given["key"]
        is_label = key in reading.outline.landmarks or not given["first"]
        row = {"key": key, "label": key if is_label else None, "cited": 0}
        statement = placed.setdefault(key, Found(row))
        if given["first"]:
            lines = range(int(given["first"]), int(given["last"] or given["first"]) + 1)
            run = _beginning_on(reading, given["file"] or reading.source.main, lines)
            if not run:
                raise InputError(f"no clause or row begins on the lines of {placement}")
            statement.passages.append(run)
    return placed


def _beginning_on(reading: Reading, file: str, lines: range) -> list[Piece]:
    spots = (
        (piece, reading.source.spot(piece.tokens[0].start)) for piece in reading.outline.pieces
    )
    return [piece for piece, spot in spots if spot.file.name == file and spot.line in lines]


def _row(reading: Reading, found: Found, page: int) -> Row:
    position, unit = found.position, found.numbered
    if position is None or not all(found.passages):
        raise InputError(f"the statement {found.row['key']} has no text that is only its own")
    section = next(run[0].section for run in (found.pieces, *found.passages) if run)
    row = {
        "key": found.row["key"],
        "label": found.row["label"],
        "name": unit.name if unit else None,
        "number": unit.number if unit else None,
        "section": section,
        "page": page,
        "near": _nearest_equation(reading, position, section),
        "line": reading.source.spot(position).line,
        "fingerprint": fingerprint(found.tokens),
    }
    if not row["label"]:
        row["cited"] = found.row["cited"]
    return row | ({"passages": found.row["passages"]} if found.passages else {})


def _nearest_equation(reading: Reading, position: int, section: str) -> str | None:
    """One of the same section, if that has any."""
    distances = {}
    for piece in reading.outline.pieces:
        for unit in piece.units[-1:]:
            if unit.kind == "equation" and unit.number:
                elsewhere = piece.section.split(".")[0] != section.split(".")[0]
                distances[unit] = elsewhere, max(unit.start - position, position + 1 - unit.end)
    return min(distances, key=distances.__getitem__).name if distances else None


def _require_site(reading: Reading, edit: Edit) -> None:
    tokens = reading.found[edit.key].tokens if edit.key in reading.found else []
    sites = [site for site in reading.sites if site.edit == edit]
    if not (sites and tokens and tokens[0].start <= sites[0].start <= tokens[-1].end):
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


def _hash(copy: Copy) -> str:
    """For a paper in one file, what sha256sum gives."""
    return hashlib.sha256(b"".join(copy.files[name] for name in copy.source.files)).hexdigest()
