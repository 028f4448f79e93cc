"""Recognising the labels that an author has renamed or removed.

The rest of the matching knows statements, references and edits by the labels of the known copy. So
those labels are put back into the tokens first.
"""

from difflib import SequenceMatcher

from dsasm.manuscript.latex.tokens import Tokens
from dsasm.manuscript.matching.fingerprints import fingerprint, resemblance, sketch_of
from dsasm.manuscript.matching.search import LEAST_RESEMBLANCE, tokens_of
from dsasm.manuscript.normalise.structure import Outline, Unit, argument
from dsasm.statements import IndexRow

_EXACT = 1  # added to the score of a text that has the very fingerprint


def restore_labels(
    tokens: Tokens, outline: Outline, order: list[str], rows: list[IndexRow]
) -> tuple[Tokens, dict[str, str | None]]:
    """Return the tokens with the known labels in them, and what the author has made of each.

    `order` lists the labels of the known copy. The dictionary has only those that were put back,
    each with its new name, or with None if it was removed.
    """
    lost = {label for label in order if label not in outline.label_positions}
    lost |= _misplaced(outline, rows)
    lost_rows = {str(row["label"]): row for row in rows if row["label"] in lost}
    units = _by_content(outline, set(order) - lost, lost_rows)
    new_names = {label: next(map(argument, unit.labels), None) for label, unit in units.items()}
    new_names.update(_by_position(outline, order, lost_rows, new_names))

    renamed = {
        f"{command}{{{new}}}": f"{command}{{{label}}}"
        for label, new in new_names.items()
        for command in (r"\label", r"\ref")
        if new
    }
    restored = [t.with_text(renamed[t.text]) if t.text in renamed else t for t in tokens]
    for label, unit in sorted(units.items(), key=lambda item: -item[1].at):
        if not unit.labels:
            restored.insert(unit.at + 1, tokens[unit.at].with_text(rf"\label{{{label}}}"))
    return restored, new_names


def _misplaced(outline: Outline, rows: list[IndexRow]) -> set[str]:
    """Return the labels that stand on another row's text, as after a renumbering of labels."""
    known = {row["label"]: row.get("fingerprint") for row in rows if row["label"]}
    labels = set()
    for unit in outline.units:
        if (own := _own_fingerprint(unit)) in known.values():
            names = map(argument, unit.labels)
            labels |= {label for label in names if known.get(label, own) != own}
    return labels


def _own_fingerprint(unit: Unit) -> str:
    """Return the fingerprint of a unit's text, without its cells and the units inside it."""
    own = (piece for piece in unit.pieces if piece.units[-1] is unit and piece.kind != "cells")
    return fingerprint(tokens_of(own))


def _by_content(outline: Outline, kept: set[str], rows: dict[str, IndexRow]) -> dict[str, Unit]:
    """Return the unit that has the text of each row, or else the one that resembles it most.

    A unit with one of the `kept` labels is not considered.
    """
    candidates = []
    for unit in outline.units if rows else ():
        if not unit.pieces or any(argument(label) in kept for label in unit.labels):
            continue
        exact, sketch = _own_fingerprint(unit), sketch_of(unit.pieces)
        for label, row in rows.items():
            score = resemblance(sketch, set(row.get("sketch", "").split()))
            # An unnumbered display that is only similar is more likely a step of a proof.
            is_similar = score >= LEAST_RESEMBLANCE and (unit.number or unit.labels)
            if exact == row.get("fingerprint"):
                candidates.append((_EXACT + score, label, unit))
            elif is_similar and unit.title == _title(row):
                candidates.append((score, label, unit))
    units: dict[str, Unit] = {}
    for _, label, unit in sorted(candidates, key=lambda candidate: -candidate[0]):
        if label not in units and unit not in units.values():
            units[label] = unit
    return units


def _by_position(
    outline: Outline, order: list[str], rows: dict[str, IndexRow], found: dict[str, str | None]
) -> list[tuple[str, str]]:
    """Return the new names of lost labels that have no sketch, such as those of sections.

    Between two labels that both copies share, the lost and the new labels of one kind are paired in
    order, if there are equally many. `found` has the new names that are known already.
    """
    old_names = {new: label for label, new in found.items()}
    places = outline.label_positions
    here = [old_names.get(label, label) for label in sorted(places, key=places.__getitem__)]
    titles = {label: "Section" for label in order if label not in places and label not in rows}
    titles |= {label: _title(row) for label, row in rows.items() if "sketch" not in row}
    pairs: list[tuple[str, str]] = []
    for _, i, j, k, m in SequenceMatcher(None, order, here, autojunk=False).get_opcodes():
        for title in set(titles.values()):
            lost = [each for each in order[i:j] if titles.get(each) == title and each not in found]
            new = [e for e in here[k:m] if e not in order and outline.label_titles[e] == title]
            if len(lost) == len(new):
                pairs += zip(lost, new, strict=True)
    return pairs


def _title(row: IndexRow) -> str:
    """Return the word before a row's number, such as "Table", or "" for an equation."""
    return (row.get("name") or "").rpartition(" ")[0]
