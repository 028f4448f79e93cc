"""A manuscript held against statements.json: what has become of each statement."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from dsasm.errors import InputError
from dsasm.files import read_json
from dsasm.manuscript.latex.copies import Copy, open_copy
from dsasm.manuscript.latex.tokens import Tokens, Uncertainty
from dsasm.manuscript.matching.corrections import Edit, Site, is_balanced, read_edits
from dsasm.manuscript.matching.fingerprints import fingerprint
from dsasm.manuscript.matching.index_rows import FORMAT, PARTS, Index
from dsasm.manuscript.matching.printed_text import PrintedText
from dsasm.manuscript.matching.search import Found, find, first_uncertainty
from dsasm.manuscript.matching.surroundings import add_surroundings, complete_displays
from dsasm.manuscript.matching.values import READERS, TypedValue, known_values, read_values
from dsasm.manuscript.normalise.structure import Piece, Unit, argument
from dsasm.manuscript.upgrade.migration import upgraded

STATES_WITH_A_VERDICT = ("same", "corrected")  # the states in which a check speaks of the text
_LEAST_SHARE = 0.05  # of the statements, that a copy of this paper has unchanged
_OUR_MACROS = r"\dsasm"
_PARTLY_APPLIED = "its erratum is only partly applied"


class Reading:
    """`found` has the text of every known row by key, and `notes` says why some are `changed`."""

    def __init__(self, copy: Copy, index: Index, edits: list[Edit]) -> None:
        self.copy, self.source, self.edits = copy, copy.source, edits
        self.printed = PrintedText(copy, edits, index["labels"], index.get("macros", {}))
        self.outline, self.sites = self.printed.outline, self.printed.sites
        self.index = index = upgraded(index, self.printed)
        rows = index["statements"] + index["definitions"]
        self.found = find(self.outline, rows, index["labels"], set(index["other"].split()))
        self.unknown_displays: list[list[Piece]] = []
        if not index.get("notice"):  # with one, the index has no surroundings to compare
            self.unknown_displays = complete_displays(self.outline, self.found.values())
            statements, definitions = ([self.found[row["key"]] for row in index[p]] for p in PARTS)
            add_surroundings(self.outline, statements, definitions)
        self.uncertainties = self._all_uncertainties()
        self._wanted = Counter(edit.key for edit in edits)
        self._applied = Counter(site.edit.key for site in self.sites if site.applied)
        self.recognised = {key for key, found in self.found.items() if self._has_known_text(found)}
        self.notes = {key: self._why_changed(self.found[key]) for key in self.recognised}
        self.states = {key: self._state(found) for key, found in self.found.items()}

    def redefined(self, found: Found) -> list[str]:
        """The macros in a changed statement that the copy defines otherwise, or not at all."""
        if self.states.get(found.key) != "changed":
            return []
        known = self.index["notation"]
        used = {name for token in found.tokens for name in (token.macro, token.text)}
        return sorted(
            name for name in known.keys() & used if self.printed.notation(name) != known[name]
        )

    def is_uncorrected(self, key: str) -> bool:
        """Whether it has the text for which the edits were written, and not yet all of them."""
        return self.states.get(key) == "same" or self.notes.get(key) == _PARTLY_APPLIED

    def pending(self) -> list[Site]:
        """The edits that can still be made, in this copy's notation."""
        return [
            site._replace(edit=site.edit._replace(new=self.printed.in_own_notation(site.edit.new)))
            for site in self.sites
            if not site.applied and self.is_uncorrected(site.edit.key) and self._can_be_made(site)
        ]

    def manual_edits(self) -> list[Edit]:
        """The edits that are due, but have no one place in the source."""
        placed = {site.edit for site in self.sites if site.applied or self._can_be_made(site)}
        return [edit for edit in self.edits if self.is_uncorrected(edit.key) and edit not in placed]

    def new(self) -> Iterator[Found]:
        """What is labelled and unknown. A known display that has only gained a label is not."""
        known = {found.unit for found in self.found.values()}
        for found in self.found.values():
            known.update(piece.units[-1] for run in found.passages for piece in run if piece.units)
        pieces: dict[Unit, list[Piece]] = {
            unit: [] for unit in self.outline.units if unit.labels and unit not in known
        }
        for piece in self.outline.pieces:
            for unit in filter(pieces.__contains__, piece.units):
                pieces[unit].append(piece)
        for unit, inside in pieces.items():
            label = unit.labels[0]
            yield Found({"key": "", "label": argument(label)}, unit, label, inside)

    def typed_values(self) -> dict[str, list[TypedValue]]:
        keys = (key for key in READERS if key in self.found)
        return {key: read_values(self.found[key], self.outline.pieces) for key in keys}

    def file_and_line(self, offset: int | None) -> dict[str, str | int | None]:
        if offset is None:
            return {"file": None, "line": None}
        spot = self.source.spot(offset)
        return {"file": spot.file.name, "line": spot.line}

    def _can_be_made(self, site: Site) -> bool:
        in_one_file = self.source.spot(site.start).file is self.source.spot(site.end).file
        return (
            site.editable and in_one_file and is_balanced(self.source.text[site.start : site.end])
        )

    def _all_uncertainties(self) -> list[Uncertainty]:
        by_label = {found.row["label"]: found for found in self.found.values()}
        uncertainties = {each for found in self.found.values() for each in found.uncertainties}
        for label in self.outline.repeated:
            repeated = Uncertainty(label.start, f"The label {argument(label)}", "it occurs twice")
            uncertainties.add(repeated)
            if argument(label) in by_label:
                by_label[argument(label)].uncertainties.append(repeated)
        return sorted(uncertainties.union(self.printed.uncertainties))

    def _has_known_text(self, found: Found) -> bool:
        if found.offset is None or not found.has_known_cells:
            return False
        return fingerprint(self._tokens_with_known_digits(found)) == found.row.get("fingerprint")

    def _tokens_with_known_digits(self, found: Found) -> Tokens:
        """Our own macros give a constant to all the digits that the build has computed."""
        tokens, known = found.tokens_without_cells, known_values(found)
        for typed in read_values(found, self.outline.pieces) if known else ():
            digits, printed = typed.parts.get("value"), known.get(typed.detail, "")
            agrees = typed.text.startswith(printed) or printed.startswith(typed.text)
            if digits and digits[0].macro.startswith(_OUR_MACROS) and "." in printed and agrees:
                first = next((k for k, token in enumerate(tokens) if token is digits[0]), None)
                if first is not None:
                    tokens[first : first + len(digits)] = map(digits[0].with_text, printed)
        return tokens

    def _why_changed(self, found: Found) -> str | None:
        """Why a statement that has its own text is `changed` all the same."""
        tokens = [*found.tokens, *found.surroundings, *filter(None, [found.label])]
        if uncertainty := next(iter(found.uncertainties), first_uncertainty(tokens)):
            return f"{uncertainty.what}: {uncertainty.reason}"
        if (fingerprint(found.surroundings) if found.surroundings else None) != found.row.get(
            "sentence"
        ):
            return "the mathematics of the sentence around it has changed"
        key = found.key
        return _PARTLY_APPLIED if 0 < self._applied[key] < self._wanted[key] else None

    def _state(self, found: Found) -> str:
        key = found.key
        if found.offset is None:
            return "missing"
        if key not in self.recognised or self.notes[key]:
            return "changed"
        return "corrected" if self._applied[key] else "same"


def read_index(statements: Path) -> Index:
    index: Index = read_json(statements, "copy", "labels", "notation", *PARTS)
    if index.get("format", FORMAT) != FORMAT:
        raise InputError(f"{statements} has format {index['format']}; upgrade dsasm to read it")
    return index


def read_manuscript(manuscript: Path, statements: Path, corrections: Path) -> Reading:
    """Read a copy of the paper that `statements` describes, and refuse any other."""
    reading = Reading(open_copy(manuscript), read_index(statements), read_edits(corrections))
    if len(reading.recognised) < _LEAST_SHARE * len(reading.states):
        raise InputError(
            f"{manuscript} seems to be another paper: it has {len(reading.recognised)} of the"
            f" {len(reading.states)} statements of {reading.index['copy']['description']}"
        )
    return reading


def paths_of(manuscript: Path, statements: Path, corrections: Path) -> list[Path]:
    copy, labels = open_copy(manuscript), read_index(statements)["labels"]
    words = {token.text for token in copy.tex.output}
    if 2 * len(words.intersection(labels)) < len(labels):
        read_manuscript(manuscript, statements, corrections)  # raises if it is another paper
    return copy.paths
