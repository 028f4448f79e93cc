import pytest
from manuscripts import needs_tex


def document(tmp_path, body):
    (tmp_path / "a.tex").write_text(
        rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
    )
    return tmp_path / "a.tex"


@needs_tex
@pytest.mark.slow
def test_writes_a_pdf_and_reports_an_overflow(script, tmp_path, capsys):
    script("typeset", preview=document(tmp_path, r"\rule{99cm}{1pt}"), output=tmp_path / "a.pdf")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert "Overfull" in capsys.readouterr().err
    assert {path.name for path in tmp_path.iterdir()} == {"a.tex", "a.pdf"}


@needs_tex
@pytest.mark.slow
def test_reads_a_file_outside_the_documents_folder(script, tmp_path):
    (tmp_path / "figure.tex").write_text("x")
    (tmp_path / "my tables").mkdir()
    preview = document(tmp_path / "my tables", r"\input{../figure}")
    script("typeset", preview=preview, output=tmp_path / "a.pdf")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


@needs_tex
@pytest.mark.slow
def test_names_the_error_of_tex(refusal, tmp_path):
    message = refusal(
        "typeset", preview=document(tmp_path, r"\nonsense"), output=tmp_path / "a.pdf"
    )
    assert "a.tex, line 1: Undefined control sequence" in message


def test_without_tex_says_what_to_install(refusal, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "texlive-pictures" in refusal(
        "typeset", preview=document(tmp_path, ""), output=tmp_path / "a.pdf"
    )
