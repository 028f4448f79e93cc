import io
import json

import pytest
from manuscripts import CLAIMS, KNOWN, NOTE, edited, needs_tex, saved, split
from pypdf import PdfReader

from dsasm.manuscript.typeset.tex import typeset

NEW = "\\begin{theorem}\\label{later}\nAll is well.\\end{theorem}\n"
ERRATA = [
    claim | {"keys": [claim["key"]], "kind": claim["erratum"], "number": number}
    for number, claim in enumerate((claim for claim in CLAIMS if claim["erratum"]), 1)
]


@pytest.fixture
def annotated(script, tmp_path):
    def run(files, show):
        claims, output = tmp_path / "claims.json", tmp_path / "out.pdf"
        claims.write_text(json.dumps({"claims": CLAIMS, "errata_list": ERRATA}))
        folder = saved(tmp_path / "copy", files)
        before = sorted(folder.rglob("*"))
        script(
            "annotate_manuscript",
            manuscript=folder,
            claims=claims,
            show=show,
            output=output,
            **KNOWN,
        )
        assert sorted(folder.rglob("*")) == before
        return PdfReader(output).pages

    return run


def links(pages):
    return {
        link["/A"]["/URI"]: link
        for page in pages
        for link in (each.get_object() for each in page.get("/Annots", []))
    }


def words(page):
    """Each stretch of text, with its place."""
    found = []
    page.extract_text(visitor_text=lambda text, _, at, *__: found.append((text.strip(), *at[4:])))
    return [each for each in found if each[0]]


@needs_tex
@pytest.mark.slow
def test_each_statement_is_marked_and_no_word_moves(annotated):
    files = split(edited("=66", "=67", "\\subsection", NEW + "\\subsection"))
    pages = annotated(files, "verdicts")
    plain = typeset({name: text.encode() for name, text in files.items()}, "note.tex").pdf
    for ours, theirs in zip(pages, PdfReader(io.BytesIO(plain)).pages, strict=True):
        assert words(ours)[: len(words(theirs)) - 1] == words(theirs)[:-1]

    marks = links(pages)
    expected = {f"../claims.html#{claim['key']}" for claim in CLAIMS if claim["key"] != "even"}
    assert set(marks) == expected | {"claims.html#even"}
    assert marks["claims.html#even"]["/Contents"] == "changed"
    rows = [marks[f"../claims.html#{key}"]["/Rect"][1] for key in ("first", "second", "third")]
    assert rows[0] - 20 > rows[1] > rows[2] + 20
    text = " ".join(pages[0].extract_text().split())
    assert "Both are strict & 100% so." in text and "new, so no check" in text


@needs_tex
@pytest.mark.slow
def test_a_changed_statement_keeps_its_erratum(annotated):
    pages = annotated(edited("k^2&", "k^4&"), "verdicts")
    assert links(pages)["claims.html#second"]["/Contents"].startswith("changed, misprint: It")


@needs_tex
@pytest.mark.slow
def test_the_corrections_show_the_old_text_and_the_new(annotated):
    pages = annotated(NOTE, "corrections")
    assert set(links(pages)) == {"../claims.html#second", "../claims.html#vanishing"}
    assert "2n\u221212n+1" in "".join(pages[0].extract_text().split())
