"""Finding where on its pages TeX prints a given part of the source.

An invisible command is inserted there, which writes its position to a file when its page is output.
"""

from collections.abc import Iterable
from typing import NamedTuple

from dsasm.manuscript.latex.copies import Copy
from dsasm.manuscript.matching.rewriting import Change, rewritten
from dsasm.manuscript.matching.search import Found
from dsasm.manuscript.typeset.tex import Typeset, needs_postscript, typeset

# SyncTeX would need no marks, but it cannot tell the rows of one display apart.
_PRELUDE = r"""\newwrite\dsasmmarks \immediate\openout\dsasmmarks=\jobname.marks
\protected\def\dsasmhere#1{\ifinner\else\ifvmode\leavevmode\fi\fi
  \pdfsavepos\write\dsasmmarks{#1 \the\ReadonlyShipoutCounter\space
    \the\numexpr\pdfpageheight-\pdflastypos\relax}}
\AtBeginDocument{\ifdim\pdfpageheight=0pt \pdfpageheight=\paperheight\fi}
"""
_SCALED_POINTS = 65536 * 72.27 / 72  # TeX's units in one point of a PDF


class Position(NamedTuple):
    """A line of the typeset paper."""

    page: int  # counted from 1
    depth: float  # of the baseline below the top of the page, in points


def place_for_a_mark(found: Found) -> int | None:
    """Return a source offset in a statement at which TeX allows a mark, or None if it is missing.

    The offset is beside an equation's number, at the top of a float, or at the statement's first
    words.
    """
    unit, pieces = found.numbered, found.all_pieces
    if found.offset is None:
        return None
    if unit and unit.mark is not None and (found.unit or (unit.kind == "equation" and unit.number)):
        return unit.mark
    later = pieces[pieces.index(found.anchor[0]) :] if found.anchor and not found.unit else pieces
    return next((piece.mark for piece in later if piece.mark is not None), found.offset)


def typeset_with_marks(
    copy: Copy,
    marks: dict[str, int],
    changes: Iterable[Change] = (),
    prelude: str = "",
    pdf: bool = True,
) -> tuple[Typeset, dict[str, Position]]:
    """Typeset a copy, and return the result and the position of each source offset in `marks`.

    The positions have the keys of `marks`, but for those that TeX does not print. The `changes` are
    made to the source first. `prelude` and `pdf` are as for `tex.typeset`.
    """
    keys = list(marks)
    marked = [Change(marks[key], marks[key], rf"\dsasmhere{{{k}}}") for k, key in enumerate(keys)]
    files = copy.files | rewritten(copy.source, [*marked, *changes])
    postscript = needs_postscript(copy.source.text)
    result = typeset(files, copy.source.main, postscript, _PRELUDE + prelude, pdf)
    positions = {}
    for line in result.written[".marks"].splitlines():
        index, page, depth = map(int, line.split())
        positions[keys[index]] = Position(page, depth / _SCALED_POINTS)
    return result, positions
