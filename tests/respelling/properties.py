"""The properties that the reader must have for any manuscript."""

import re
import tempfile
from pathlib import Path

from manuscripts import saved

from dsasm.errors import InputError
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.manuscript.proofread.report import proofread
from dsasm.manuscript.typeset.tex import needs_postscript, typeset
from respelling import minimal, rewritten_files
from respelling.draft import MAIN
from respelling.edits import edited_formula


class Properties:
    """Checks of the reader on one manuscript.

    Each check takes the names of some respellings and a seed, and returns a list of faults.
    """

    def __init__(self, text, statements, corrections, computed):
        self.text, self.known, self.computed = text, (statements, corrections), computed
        self.before = self._facts({MAIN: text})

    def report(self, files):
        """Return the proofreading report of some files, and the reading behind it."""
        with tempfile.TemporaryDirectory() as folder:
            reading = read_manuscript(saved(Path(folder), files) / MAIN, *self.known)
            return proofread(reading, [], self.computed), reading

    def false_alarms(self, names, seed):
        """Check that rewriting changes no state and no value, and loses no correction."""
        try:
            after = self._facts(rewritten_files(self.text, names, seed))
        except InputError as error:
            return [f"refused: {error}"]
        return [
            f"{what}: {self.before.get(what)} became {after.get(what)}"
            for what in self.before | after
            if self.before.get(what) != after.get(what)
        ]

    def unnoticed_edits(self, names, seed):
        """Check that an edit to a formula is noticed, however the rest is written."""
        text, edit = edited_formula(self.text, seed)
        report, _ = self.report(rewritten_files(text, names, seed))
        states = {row["state"] for row in report["statements"]}
        return [f"unnoticed: {edit}"] if states == {"same"} else []

    def wrong_numbers(self, names, seed):
        """Check that the rewritten manuscript compiles, with the numbers of the report."""
        files = rewritten_files(self.text, names, seed)
        files_for_tex = {name: text.encode() for name, text in files.items()}
        prelude = r"\let\include\input"  # so that one .aux has every label
        aux = typeset(files_for_tex, MAIN, needs_postscript(self.text), prelude, False).written[
            ".aux"
        ]
        labels = re.findall(r"\\newlabel\{([^{}]*)\}\{\{+([^{}]*)\}", aux)
        printed = dict(labels)
        return [
            f"{row['label']}: TeX prints {printed.get(row['label'])}, not {row['number']}"
            for row in self.report(files)[0]["statements"]
            if row["label"] and row["number"] and printed.get(row["label"]) != row["number"]
        ]

    def _facts(self, files):
        report, reading = self.report(files)
        facts = {row["key"] or row["label"]: row["state"] for row in report["statements"]}
        for k, row in enumerate(report["values"]):
            facts[f"value {k}"] = (row["computed"], row["verdict"], row["typed"].lstrip("0"))
        facts["unchecked"] = sorted(row["reason"] for row in report["unchecked"])
        facts["corrections"] = sorted(site.edit.key for site in reading.pending())
        return facts


def failure(check, names, seed):
    """Return None if a check passes, or else a description of a small case that still fails."""
    if not check(names, seed):
        return None
    names = minimal(names, lambda fewer: check(fewer, seed))
    faults = check(names, seed)
    return f"seed {seed}, {names}: {len(faults)} faults, such as {'; '.join(faults[:3])}"
