"""Comparing a manuscript with the index, to give each statement a state.

The states are:

    same       it has the text that its check was written against
    corrected  it has that text, with every edit of its erratum applied
    changed    it has other text or other surroundings, a partly applied erratum, or text that the
               reader did not understand
    missing    no text has its label or resembles it

Labelled text that the index does not know is reported as `new`.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from dsasm.errors import InputError
from dsasm.files import read_json
from dsasm.manuscript.latex.copies import Copy, open_copy
from dsasm.manuscript.latex.tokens import Tokens, Uncertainty, first_uncertainty
from dsasm.manuscript.latex.vocabulary import is_standard
from dsasm.manuscript.matching.corrections import Edit, Site, is_balanced, read_edits
from dsasm.manuscript.matching.fingerprints import fingerprint, fingerprint_of_formulae
from dsasm.manuscript.matching.index_rows import FORMAT, PARTS, Index
from dsasm.manuscript.matching.printed_text import COMMAND, PrintedText
from dsasm.manuscript.matching.search import Found, find
from dsasm.manuscript.matching.surroundings import add_surroundings, complete_displays
from dsasm.manuscript.matching.values import READERS, TypedValue, known_values, read_values
from dsasm.manuscript.normalise.structure import Piece, argument
from dsasm.manuscript.upgrade.migration import upgraded

STATES_WITH_A_VERDICT = ("same", "corrected")  # in which a check applies to the text
_LEAST_SHARE = 0.05  # a copy in which fewer of the rows are recognised is another paper
_OUR_MACROS = r"\dsasm"
_PARTLY_APPLIED = "its erratum is only partly applied"


class Reading:
    """A copy of the paper, compared with the index.

    The attributes are:

        copy, source      the author's files, and their text with its offsets
        index, edits      the index, in today's format, and the edits that correct the errata
        printed           what the copy prints
        outline, sites    those of `printed`
        found             the text of every row, by key
        statements        the text of each row with a check, in the order of the index
        definitions       that of each row without one
        states            the state of every row, by key
        recognised        the keys of the rows whose own text matches their fingerprint
        notes             by key, why a row is `changed`, or None
        unknown_displays  the displays that belong to no row, each as a list of pieces
        uncertainties     what the reader did not understand or could not tell apart, by offset
    """

    def __init__(self, copy: Copy, index: Index, edits: list[Edit]) -> None:
        self.copy, self.source, self.edits = copy, copy.source, edits
        self.printed = PrintedText(copy, edits, index)
        self.outline, self.sites = self.printed.outline, self.printed.sites
        self.index = index = upgraded(index, self.printed)
        rows = index["statements"] + index["definitions"]
        self.found = find(self.outline, rows, index["labels"], set(index["other"].split()))
        self.statements, self.definitions = (
            [self.found[row["key"]] for row in index[part]] for part in PARTS
        )
        self.unknown_displays: list[list[Piece]] = []
        if not index.get("notice"):  # an index with a notice describes no surroundings
            self.unknown_displays = complete_displays(self.outline, self.found.values())
            add_surroundings(self.outline, self.statements, self.definitions)
        self.uncertainties = self._all_uncertainties()
        self._edit_counts = Counter(edit.key for edit in edits)
        self._applied_counts = Counter(site.edit.key for site in self.sites if site.applied)
        self.recognised = {key for key, found in self.found.items() if self._has_known_text(found)}
        self.notes = {key: self._why_changed(found) for key, found in self.found.items()}
        self.states = {key: self._state(found) for key, found in self.found.items()}

    def redefined(self, found: Found) -> list[str]:
        """Return the macros of a changed statement whose definition differs here, or is gone."""
        if self.states.get(found.key) != "changed":
            return []
        known = self.index["notation"]
        used = {name for token in found.tokens for name in (token.macro, token.text)}
        return sorted(
            name for name in known.keys() & used if self.printed.notation(name) != known[name]
        )

    def unknown_commands(self, found: Found) -> list[str]:
        """Return the commands in or around a changed statement that the reader does not know."""
        if self.states.get(found.key) != "changed":
            return []
        used = {token.text for token in found.tokens + found.surroundings} - {r"\picture"}
        return sorted(name for name in used if COMMAND.fullmatch(name) and not is_standard(name))

    def can_be_patched(self, key: str) -> bool:
        """Return whether a row is `same`, or is `changed` only by a partly applied erratum."""
        return self.states.get(key) == "same" or self.notes.get(key) == _PARTLY_APPLIED

    def is_corrected(self, key: str) -> bool:
        """Return whether a row has an erratum, and its text is seen to have every edit of it."""
        applied = [site for site in self._sites_within(key) if site.applied]
        return self.states[key] == "corrected" or 0 < len(applied) == self._edit_counts[key]

    def why_by_hand(self, key: str) -> str | None:
        """Return why the patch cannot correct a row's erratum, or None if it can."""
        if self.states[key] == "missing":
            return "the statement was not found"
        if not self.can_be_patched(key):
            is_still_there = any(not site.applied for site in self._sites_within(key))
            return "its text has changed" + (", but still has the fault" if is_still_there else "")
        is_manual = not self._edit_counts[key] or any(e.key == key for e in self.manual_edits)
        return "the patch finds no place for the correction" if is_manual else None

    def pending(self) -> list[Site]:
        """Return the sites of the edits that are due and that a patch can make.

        Their new text is in this copy's notation.
        """
        return [
            site._replace(edit=site.edit._replace(new=self.printed.in_own_notation(site.edit.new)))
            for site in self.sites
            if not site.applied and self.can_be_patched(site.edit.key) and self._can_be_made(site)
        ]

    @cached_property
    def manual_edits(self) -> list[Edit]:
        """The edits that are due, but have no single place in the source for a patch."""
        placed = {site.edit for site in self.sites if site.applied or self._can_be_made(site)}
        return [edit for edit in self.edits if self.can_be_patched(edit.key) and edit not in placed]

    def new(self) -> Iterator[Found]:
        """Yield each labelled unit that the index does not know.

        A known display that has only gained a label is not new.
        """
        known = {found.unit for found in self.found.values()}
        for found in self.found.values():
            known.update(piece.units[-1] for run in found.passages for piece in run if piece.units)
        for unit in self.outline.units:
            if unit.labels and unit not in known:
                label = unit.labels[0]
                yield Found({"key": "", "label": argument(label)}, unit, label, unit.pieces)

    def typed_values(self) -> dict[str, list[TypedValue]]:
        """Return the typed values, by the key of each statement that should hold some."""
        keys = (key for key in READERS if key in self.found)
        return {key: read_values(self.found[key], self.outline.pieces) for key in keys}

    def file_and_line(self, offset: int | None) -> dict[str, str | int | None]:
        """Return the fields "file" and "line" of a report. Without an offset, both are None."""
        if offset is None:
            return {"file": None, "line": None}
        spot = self.source.spot(offset)
        return {"file": spot.file.name, "line": spot.line}

    def _sites_within(self, key: str) -> list[Site]:
        return [s for s in self.sites if s.edit.key == key and self.found[key].holds(s.start)]

    def _can_be_made(self, site: Site) -> bool:
        removed = (label for label, new in self.printed.relabelled.items() if not new)
        if any(f"ref{{{label}}}" in site.edit.new for label in removed):
            return False
        in_one_file = self.source.spot(site.start).file is self.source.spot(site.end).file
        text = self.source.text[site.start : site.end]
        return site.editable and in_one_file and is_balanced(text)

    def _all_uncertainties(self) -> list[Uncertainty]:
        """Return every uncertainty, and add that of a repeated label to the label's statement."""
        by_label = {found.row["label"]: found for found in self.found.values()}
        uncertainties = {each for found in self.found.values() for each in found.uncertainties}
        for label in self.outline.repeated_labels:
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
        r"""Return the tokens to fingerprint, with the known copy's digits in place of our macros'.

        A macro such as \dsasmC prints as many digits as the build has computed. More or fewer
        digits of the same constant do not change a statement.
        """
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
        """Return why a statement counts as `changed`, or None if it does not."""
        if found.offset is None:
            return None
        tokens = [*found.tokens, *found.surroundings, *filter(None, [found.label])]
        if uncertainty := next(iter(found.uncertainties), first_uncertainty(tokens)):
            return f"{uncertainty.what}: {uncertainty.reason}"
        is_recognised, known_formulae = found.key in self.recognised, found.row.get("formulae")
        if not found.has_known_cells:
            return "the cells of its table differ"
        has_words = any(piece.kind == "clause" for piece in found.all_pieces)
        if not is_recognised and not known_formulae and has_words:
            return "its text differs; the index is too old to tell whether a formula does"
        if not is_recognised and fingerprint_of_formulae(found.all_pieces) != known_formulae:
            return "a formula, a number or a range in it differs"
        readings = (found.surroundings, found.former_surroundings)
        if found.row.get("sentence") not in (fingerprint(r) if r else None for r in readings):
            return "the mathematics of the sentence around it has changed"
        if not is_recognised:
            return "only its words or references differ"
        is_partly_applied = 0 < self._applied_counts[found.key] < self._edit_counts[found.key]
        return _PARTLY_APPLIED if is_partly_applied else None

    def _state(self, found: Found) -> str:
        if found.offset is None:
            return "missing"
        if self.notes[found.key]:
            return "changed"
        return "corrected" if self._applied_counts[found.key] else "same"


def read_index(statements: Path) -> Index:
    """Return the index in a file, and refuse one of a later format."""
    index: Index = read_json(statements, "copy", "labels", "notation", *PARTS)
    if index.get("format", FORMAT) != FORMAT:
        raise InputError(f"{statements} has format {index['format']}; upgrade dsasm to read it")
    return index


def read_manuscript(manuscript: Path, statements: Path, corrections: Path) -> Reading:
    """Read a copy of the paper that the index in `statements` describes, and refuse any other.

    `manuscript` is a .tex file, a folder or an archive, and `corrections` is the file of edits.
    """
    reading = Reading(open_copy(manuscript), read_index(statements), read_edits(corrections))
    if len(reading.recognised) < _LEAST_SHARE * len(reading.states):
        raise InputError(
            f"{manuscript} seems to be another paper: it has {len(reading.recognised)} of the"
            f" {len(reading.states)} statements of {reading.index['copy']['description']}"
        )
    return reading


def paths_of(manuscript: Path, statements: Path, corrections: Path) -> list[Path]:
    """Return the paths of a manuscript's files, and refuse a manuscript of another paper.

    The rules call this whenever Snakemake starts. To save most of a second, a copy that has at
    least half of the known labels is accepted without being compared with the index.
    """
    copy, labels = open_copy(manuscript), read_index(statements)["labels"]
    words = {token.text for token in copy.tex.output}
    if 2 * len(words.intersection(labels)) < len(labels):
        read_manuscript(manuscript, statements, corrections)  # raises if it is another paper
    return copy.paths
