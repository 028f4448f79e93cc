"""Which text belongs to a statement, and what happens to a display that belongs to none."""

import re

import pytest
from manuscripts import NOTE, edited
from respelling.note import outcome


@pytest.mark.parametrize(
    ("old", "new", "states"),
    [
        (
            "Two products follow",
            "For $n\\ge2$, two products follow",
            ["telescope", "square-telescope"],
        ),
        ("Up to a leading", "For odd orders, up to a leading", ["ASMasymp2", "ASMconst"]),
        ("Two products follow", "Here are two products", []),
        (r"=\frac{1}{n}\end", r"=\frac{1}{n}\\+1\end", ["telescope"]),
        (r"{conjecture}[theorem]{Conjecture}", "{conjecture}[theorem]{Lemma}", ["DSASMAsymptConj"]),
    ],
)
def test_a_range_or_a_further_row_belongs_to_the_statement(tmp_path, old, new, states):
    assert outcome(tmp_path, edited(old, new)) == (dict.fromkeys(states, "changed"), [])


def test_a_display_that_is_unknown_or_there_twice_is_reported(tmp_path):
    display = re.search(r"\\begin\{equation\*\}.*", NOTE)[0]
    assert outcome(tmp_path, edited("It only", r"\[1=2\] It only")) == ({}, ["A display"])
    states, unchecked = outcome(tmp_path, edited(display, display * 2))
    assert states == {"telescope": "changed"} and "The statement telescope" in unchecked
