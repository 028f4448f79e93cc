"""A source that TeX could not finish is refused with one line."""

import re

import pytest
from manuscripts import KNOWN, edited, saved

from dsasm.errors import InputError
from dsasm.manuscript.matching.reading import paths_of


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (r"\def\a{\a}\a", r"line 12: the macro \a expands without end"),
        (r"\def\a#1{\a{#1#1}}\a x", "without end"),
        (r"\def\a{{\a}}\a", r"nest more than 255 deep, as the macro \a may"),
        (r"\def\a{\csname\a}\a", "without end"),
        (r"\iffalse", r"line 12: \iffalse has no \fi"),
    ],
)
def test_what_would_stop_tex_gets_one_line(tmp_path, text, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        paths_of(saved(tmp_path, edited("This note", text + " This note")), **KNOWN)
