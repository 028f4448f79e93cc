"""A manuscript held against statements.json: what has become of each statement."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from dsasm.errors import InputError
from dsasm.files import read_json
from dsasm.manuscript.copies import Copy, open_copy
from dsasm.manuscript.corrections import Edit, Site, as_first_printed, find_sites, read_edits
from dsasm.manuscript.finding import Found, find
from dsasm.manuscript.fingerprints import fingerprint
from dsasm.manuscript.outline import Outline, argument
from dsasm.manuscript.tokens import texts, tokenize

VOUCHED = ("same", "corrected")  # the states in which a check speaks of the text
_LEAST_SHARE = 0.05  # of the statements, that a copy of this paper has unchanged


class Reading:
    """`found` has the text of every known statement and definition, by key."""

    def __init__(self, copy: Copy, known: dict[str, Any], edits: list[Edit]) -> None:
        self.copy, self.source, self.known, self.edits = copy, copy.source, known, edits
        self.macros: dict[str, str] = {}
        tokens = tokenize(self.source.text, self.macros)
        self.notation = {name: fingerprint(tokenize(body)) for name, body in self.macros.items()}
        self.outline = Outline(tokens)
        self.sites = find_sites(edits, tokens, self.outline, known["labels"])
        if any(site.applied for site in self.sites):
            self.outline = Outline(as_first_printed(tokens, self.sites))
        rows = [*known["statements"], *known["definitions"]]
        self.found = find(self.outline, rows, known["labels"])
        self.states = {key: self._state(found) for key, found in self.found.items()}

    def redefined(self, found: Found) -> list[str]:
        """The macros in a statement that the manuscript defines otherwise than the known copy."""
        known = self.known["notation"]
        used = known.keys() & self.notation.keys() & set(texts(found.tokens))
        return sorted(name for name in used if self.notation[name] != known[name])

    def pending(self) -> list[Site]:
        """The edits still to make. A correction was not written for a changed statement."""
        unmade = (site for site in self.sites if not site.applied)
        return [site for site in unmade if self.states[site.edit.key] == "same"]

    def new(self) -> Iterator[Found]:
        """What is labelled and unknown. A known display that has only gained a label is not."""
        known = {found.unit for found in self.found.values()}
        for found in self.found.values():
            known.update(piece.units[-1] for run in found.passages for piece in run if piece.units)
        for unit in self.outline.units:
            if unit.labels and unit not in known:
                pieces = [piece for piece in self.outline.pieces if unit in piece.units]
                row = {"key": None, "label": argument(unit.labels[0])}
                yield Found(row, unit, unit.labels[0], pieces)

    def _state(self, found: Found) -> str:
        if found.position is None:
            return "missing"
        if fingerprint(found.tokens) != found.row.get("fingerprint") or self.redefined(found):
            return "changed"
        key = found.row["key"]
        applied = sum(site.applied for site in self.sites if site.edit.key == key)
        wanted = sum(edit.key == key for edit in self.edits)
        return "corrected" if applied == wanted > 0 else "same"


def read_known(statements: Path) -> dict[str, Any]:
    return read_json(statements, "copy", "labels", "notation", "statements", "definitions")


def read_manuscript(manuscript: Path, statements: Path, corrections: Path) -> Reading:
    """Read a copy of the paper that `statements` describes, and refuse any other."""
    reading = Reading(open_copy(manuscript), read_known(statements), read_edits(corrections))
    recognised = sum(state in VOUCHED for state in reading.states.values())
    if recognised < _LEAST_SHARE * len(reading.states):
        raise InputError(
            f"{manuscript} seems to be another paper: it has {recognised} of the"
            f" {len(reading.states)} statements of {reading.known['copy']['description']}"
        )
    return reading


def paths_of(manuscript: Path, statements: Path, corrections: Path) -> list[Path]:
    """The files of a manuscript that `read_manuscript` accepts, without the time to read it."""
    copy = open_copy(manuscript)
    known = set(read_known(statements)["labels"])
    shared = known.intersection(re.findall(r"\\label\s*\{([^{}]*)\}", copy.source.text))
    if 2 * len(shared) < len(known):
        read_manuscript(manuscript, statements, corrections)
    return copy.paths
