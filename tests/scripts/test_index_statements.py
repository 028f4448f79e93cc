import json

import pytest
from manuscripts import FOLDER, KNOWN, edited, needs_tex, saved, unlike

from dsasm.manuscript.matching.reading import read_manuscript


@needs_tex
@pytest.mark.slow
def test_it_reproduces_the_committed_file(script, out):
    script("index_statements", manuscript=FOLDER / "note.tex", output=out, **KNOWN)
    assert out.read_text() == KNOWN["statements"].read_text()


@needs_tex
@pytest.mark.slow
def test_it_follows_the_statements_into_a_later_version(script, tmp_path, out, capsys):
    added = (
        "\\section{New}\nZero is $0$.\n\\begin{equation}\\label{unit}e=1\\end{equation}\\newpage\n"
    )
    later = saved(
        tmp_path / "v2", edited("\\section{Sums}", added + "\\section{Sums}", "=66", "=67")
    )
    content = script("index_statements", manuscript=later, place="zero=12", output=out, **KNOWN)
    rows = {row["key"]: row for row in content["statements"]}
    place = [rows["even"][field] for field in ("section", "page", "near", "line")]
    assert place == ["2", 2, "(2.1)", 18] and rows["zero"]["line"] == 12
    assert [row["key"] for row in content["definitions"]] == ["unit", "triangle"]
    (warning,) = capsys.readouterr().err.splitlines()
    assert warning.startswith("even has changed") and warning.endswith("line 18")


def test_a_lost_statement_must_be_placed_or_dropped(refusal, tmp_path, out):
    later = saved(tmp_path / "v2", edited("while the number $\\tri_{11}=66$ is even.", ""))
    message = refusal("index_statements", manuscript=later, output=out, **KNOWN)
    assert "even is missing" in message and "--place even=" in message


def test_a_row_that_was_typed_in_must_be_placed(refusal, tmp_path, out):
    index = json.loads(KNOWN["statements"].read_text())
    index["statements"].append({"key": "mine", "label": None, "line": 12})
    saved(tmp_path, {"index.json": json.dumps(index)})
    known = KNOWN | {"statements": tmp_path / "index.json"}
    assert "--place mine=" in refusal("index_statements", manuscript=FOLDER, output=out, **known)


@needs_tex
@pytest.mark.slow
def test_text_without_a_check_has_a_state_and_can_have_an_erratum(script, tmp_path, out):
    twin = "Once more, the number $\\tri_{11}=66$ is very even.\n\\[0=0\\]"
    text = edited("It only fills a line.", "It onyl fills a line.\n" + twin)
    slip = "slip-only:\n  - {after: triangle, left: It, old: onyl, new: only, right: fills}\n"
    saved(tmp_path, {"v2/note.tex": text, "edits.yaml": KNOWN["corrections"].read_text() + slip})
    known = KNOWN | {"corrections": tmp_path / "edits.yaml"}
    content = script(
        "index_statements", manuscript=tmp_path / "v2", watch="slip-only=16", output=out, **known
    )
    rows = {row["key"]: row for row in content["definitions"]}
    assert list(rows) == ["triangle", "slip-only", "display-1-after-triangle"]
    assert rows["slip-only"]["sites"] == [{"line": 16, "page": 1}]

    def states(*pairs):
        copy = saved(tmp_path / "v3", edited(*pairs, text=text))
        return unlike(read_manuscript(copy, out, known["corrections"]))

    assert states("onyl", "only") == {"slip-only": "corrected"}
    assert states("0=0", "0=1") == {"display-1-after-triangle": "missing"}
    # What stood there before is not taken for a deleted statement, however alike.
    assert states("while the number $\\tri_{11}=66$ is even.", "and so on.") == {"even": "missing"}
