import pytest
from manuscripts import needs_tex

from dsasm.errors import InputError
from dsasm.manuscript.typeset import programs
from dsasm.manuscript.typeset.tex import typeset


def document(body):
    return {"a.tex": rb"\documentclass{article}\begin{document}" + body + rb"\end{document}"}


def test_without_tex_it_says_what_to_install(monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(InputError, match=r"needs pdflatex.*apt install"):
        typeset(document(b"x"), "a.tex")


@needs_tex
@pytest.mark.slow
def test_a_tex_error_has_its_file_and_line():
    with pytest.raises(InputError, match=r"at parts/b\.tex, line 3: Undefined control sequence"):
        typeset(document(rb"\input{parts/b}") | {"parts/b.tex": b"x\n\n\\nonsense"}, "a.tex")


@needs_tex
@pytest.mark.slow
def test_tex_has_no_shell_and_a_time_limit(monkeypatch):
    result = typeset(document(rb"x\typeout{shell: \the\pdfshellescape}"), "a.tex")
    assert "shell: 0" in result.written[".log"]
    monkeypatch.setattr(programs, "TIME_LIMIT", 0.3)
    with pytest.raises(InputError, match=r"limit of 0\.3 seconds"):
        typeset(document(rb"\def\again{\again}\again"), "a.tex")


@needs_tex
@pytest.mark.slow
def test_a_main_file_in_a_subfolder_gets_its_bibliography_and_its_inputs():
    main = document(rb"\input{../words}\cite{k}\bibliographystyle{plain}\bibliography{\jobname}")
    books = b"@misc{k, author={A. Uthor}, title={Sums}}"
    files = {"paper/a.tex": main["a.tex"], "paper/a.bib": books, "words.tex": b"See"}
    result = typeset(files | {"paper/a.aux": rb"\stale"}, "paper/a.tex", pdf=False)
    assert "Uthor" in result.written[".bbl"] and r"\bibcite{k}{1}" in result.written[".aux"]


@needs_tex
@pytest.mark.slow
def test_a_missing_package_has_its_line_and_says_what_to_install():
    main = b"\\documentclass{minimal}\n\\usepackage{absent}\\relax\n"
    with pytest.raises(InputError, match=r"a\.tex, line 2: .*absent\.sty.*apt install"):
        typeset({"a.tex": main}, "a.tex")
