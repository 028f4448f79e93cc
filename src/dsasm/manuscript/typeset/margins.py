"""Laying marks, their legend and their notes over the pages of a PDF, so that no text moves."""

import io
from collections import Counter
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.annotations import Link
from pypdf.generic import NameObject, TextStringObject

from dsasm.manuscript.typeset.annotation import Mark
from dsasm.manuscript.typeset.tex import typeset
from dsasm.render.templating import render

# In points.
_FROM_THE_EDGE = 46
_SYMBOL_WIDTH = 10
_MARK_HEIGHT = 9


def with_margins(pdf: bytes, marks: list[Mark], purpose: str) -> bytes:
    """Return the PDF with the marks in its right margin, and the errata at the foot of each page.

    `purpose` is "verdicts" or "corrections", and chooses the legend.
    """
    paper = PdfWriter(clone_from=PdfReader(io.BytesIO(pdf)))
    marks = sorted(marks, key=lambda mark: mark.position)
    pages: list[dict[str, Any]] = []
    for number, page in enumerate(paper.pages, 1):
        width, height = float(page.mediabox.width), float(page.mediabox.height)
        here = [mark for mark in marks if mark.position.page == number]
        errata = {mark.erratum["number"]: mark.erratum for mark in here if mark.erratum}
        notes, placed = [errata[key] for key in sorted(errata)], _placed(here, width, height)
        pages.append({"width": width, "height": height, "marks": placed, "notes": notes})
    data = {
        "purpose": purpose,
        "pages": pages,
        "kinds": Counter(kind for mark in marks for kind in mark.kinds),
        "errata_pages": sorted({mark.position.page for mark in marks if mark.erratum}),
    }
    source = render("margins.tex.j2", "annotate", data).encode()
    overlay = PdfReader(io.BytesIO(typeset({"margins.tex": source}, "margins.tex").pdf))
    for index, page in enumerate(paper.pages):
        page.merge_page(overlay.pages[index])
        page.compress_content_streams()
        for mark in pages[index]["marks"]:
            if mark["link"]:
                paper.add_annotation(index, _link(mark))
    stream = io.BytesIO()
    paper.write(stream)
    return stream.getvalue()


def _placed(marks: list[Mark], width: float, height: float) -> list[dict[str, Any]]:
    """Return each mark of a page with its `x` and `y`, and its erratum's number as `note`.

    A mark that would overlap the one before it moves down.
    """
    placed, depth = [], 0.0
    for mark in marks:
        depth = max(mark.position.depth, depth + _MARK_HEIGHT)
        note = mark.erratum["number"] if mark.erratum else None
        place = {"x": round(width - _FROM_THE_EDGE, 2), "y": round(height - depth, 2)}
        placed.append(mark._asdict() | place | {"note": note})
    return placed


def _link(mark: dict[str, Any]) -> Link:
    """Return the link over a placed mark, with the mark's meaning as its tooltip."""
    symbols = len(mark["kinds"]) + (1 if mark["note"] else 0)
    right = mark["x"] + _SYMBOL_WIDTH * symbols
    link = Link(
        rect=(mark["x"], mark["y"] - 1, right, mark["y"] + _MARK_HEIGHT - 1), url=mark["link"]
    )
    said = ", ".join(mark["kinds"]) + (f": {mark['erratum']['correction']}" if mark["note"] else "")
    link[NameObject("/Contents")] = TextStringObject(said)
    return link
