import io

import pytest
from manuscripts import needs_tex
from pypdf import PdfReader, PdfWriter

from dsasm.manuscript.typeset.annotation import Mark
from dsasm.manuscript.typeset.margins import with_margins
from dsasm.manuscript.typeset.positions import Position


def text_of(marks):
    blank, stream = PdfWriter(), io.BytesIO()
    blank.add_blank_page(595, 842)
    blank.write(stream)
    (page,) = PdfReader(io.BytesIO(with_margins(stream.getvalue(), marks, "verdicts"))).pages
    return "".join(page.extract_text().split())


@needs_tex
@pytest.mark.slow
def test_an_erratum_keeps_its_number_and_has_one_note_and_a_proof_is_in_the_legend():
    slip = {"number": 17, "kind": "slip", "printed": "This.", "correction": "Read that."}
    marks = [Mark(Position(1, depth), ["slip"], None, slip) for depth in (100, 200)]
    text = text_of(marks)
    assert text.count("Erratum17(slip)") == 1 and text.count("17") == 3 and "proved" not in text
    kinds = ["outright", "finite", "finite", *["follows"] * 4, "exact"]
    text = text_of([Mark(Position(1, 100), [kind], None) for kind in kinds])
    assert "Provedoutright:3,ofwhich2are" in text and "Fromotherresults:4." in text
