"""Helpers for tests that rewrite a part of the small manuscript by hand."""

from manuscripts import COMPUTED, edited, read, saved, unlike

from dsasm.manuscript.proofread.report import proofread

OPENING = r"\begin{document}"
# An equation as the manuscript has it, and with a wrong sign.
RIGHT = r"\begin{equation}\label{triangle}\tri_n=1+2+\ldots+n.\end{equation}"
WRONG = RIGHT.replace("+2", "-2")


def with_preamble(preamble, *pairs):
    """Return the manuscript with more preamble, and with replacements as in `edited`."""
    return edited(OPENING, preamble + OPENING, *pairs)


def outcome(tmp_path, files):
    """Return the states that are not `same`, and what was left unchecked."""
    reading = read(saved(tmp_path, files) / "note.tex")
    return unlike(reading), [row["what"] for row in proofread(reading, [], COMPUTED)["unchecked"]]
