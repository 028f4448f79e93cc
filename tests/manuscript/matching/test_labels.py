"""A statement is found by its content when its label is renamed or removed."""

import re

import pytest
from manuscripts import COMPUTED, KNOWN, NOTE, edited, read, saved, unlike

from dsasm.manuscript.matching.indexing import reindexed
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.manuscript.proofread.report import proofread

TABLE = re.search(r"(?s)\\begin\{table\}.*?\\end\{table\}", NOTE)[0]


def in_journal_style(text):
    return re.sub(r"\\(label|ref|eqref)\{", r"\g<0>x:", text)


def test_renaming_every_label_changes_nothing(tmp_path):
    reading = read(saved(tmp_path, in_journal_style(NOTE)))
    report = proofread(reading, [], COMPUTED)
    assert {row["state"] for row in report["statements"]} == {"same"} and not report["unchecked"]
    assert report["relabelled"] == {label: f"x:{label}" for label in reading.index["labels"]}
    assert report["statements"][0]["label"] == "x:triangle"
    assert len(reading.pending()) == 4


@pytest.mark.parametrize("label", [r"\label{tab:card}", ""])
@pytest.mark.parametrize("caption", ["Two sequences.", "Both of them."])
@pytest.mark.parametrize("is_moved", [False, True])
def test_a_wrong_number_is_found_in_a_table_without_its_label(tmp_path, label, caption, is_moved):
    table = edited(r"\label{card}", label, "Two sequences.", caption, "&42&", "&24&", text=TABLE)
    pairs = (TABLE, "", r"\end{doc", table + r"\end{doc") if is_moved else (TABLE, table)
    reading = read(saved(tmp_path, edited(*pairs)))
    values = proofread(reading, [], COMPUTED)["values"]
    assert [value["typed"] for value in values if value["verdict"] == "differs"] == ["24"]
    assert unlike(reading) == {"card": "changed"}


@pytest.mark.parametrize(
    "names", [{"first": "second", "second": "fourth"}, {"card": "symmclass", "symmclass": "card"}]
)
def test_a_label_may_take_the_name_of_another(tmp_path, names):
    text = re.sub(r"(?<=label\{)\w+", lambda label: names.get(label[0], label[0]), NOTE)
    reading = read(saved(tmp_path, text))
    assert unlike(reading) == {} and reading.printed.relabelled == names


def test_a_statement_that_is_overwritten_by_another_is_changed(tmp_path):
    text = edited(r"k^2&=\frac{n(n+1)(2n-1)}{6}", r"k&=\frac{n(n+1)}{2}")
    assert unlike(read(saved(tmp_path, text))) == {"second": "changed"}


def test_a_new_index_keeps_a_lost_label_from_which_an_edit_is_sought(tmp_path):
    edits = KNOWN["corrections"].read_text().replace("after: third", "after: sums")
    saved(tmp_path, {"edits.yaml": edits, "copy/note.tex": edited(r"\label{sums}", "")})
    old = read_manuscript(tmp_path / "copy", KNOWN["statements"], tmp_path / "edits.yaml")
    new = reindexed(old, [], [])
    assert "sums" in new.index["labels"] and len(new.pending()) == 4


def test_a_reference_to_another_statement_is_still_a_change(tmp_path):
    text = in_journal_style(edited(r"\eqref{triangle}", r"\eqref{third}"))
    assert unlike(read(saved(tmp_path, text))) == {"powers": "changed"}


def test_other_text_in_its_place_is_not_taken_for_it(tmp_path):
    other = r"\begin{table}\begin{tabular}{l}x\end{tabular}\caption{X.}\label{x}\end{table}"
    reading = read(saved(tmp_path, edited(TABLE, other)))
    assert unlike(reading) == {"card": "missing"} and len(list(reading.new())) == 1


def test_a_correction_cites_the_authors_label_and_never_a_removed_one(tmp_path):
    edit = r"powers: [{after: powers, left: by, old: '\eqref{triangle}', new: '\eqref{third}',"
    edits = saved(tmp_path, {"edits.yaml": edit + " right: ','}]"}) / "edits.yaml"

    def reading_of(text):
        return read_manuscript(saved(tmp_path / "copy", text), KNOWN["statements"], edits)

    (site,) = reading_of(in_journal_style(NOTE)).pending()
    assert site.edit.new == r"\eqref{x:third}"
    removed = reading_of(edited(r"\label{third}", ""))
    assert not removed.pending() and "no place" in removed.why_by_hand("powers")
