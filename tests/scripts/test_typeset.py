import shutil

import pytest

needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")


def document(tmp_path, body):
    (tmp_path / "a.tex").write_text(
        rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
    )
    return tmp_path / "a.tex"


@needs_tex
def test_writes_a_pdf_and_reports_an_overflow(script, tmp_path, capsys):
    script("typeset", preview=document(tmp_path, r"\rule{99cm}{1pt}"), output=tmp_path / "a.pdf")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert "Overfull" in capsys.readouterr().err
    assert {path.name for path in tmp_path.iterdir()} == {"a.tex", "a.pdf"}


@needs_tex
def test_names_the_error_of_tex(refusal, tmp_path):
    message = refusal(
        "typeset", preview=document(tmp_path, r"\nonsense"), output=tmp_path / "a.pdf"
    )
    assert "Undefined control sequence" in message


def test_without_tex_says_what_to_install(refusal, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "texlive-pictures" in refusal(
        "typeset", preview=document(tmp_path, ""), output=tmp_path / "a.pdf"
    )
