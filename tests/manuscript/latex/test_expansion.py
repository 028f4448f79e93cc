"""A source that TeX could not finish is refused with one line, but a package is only reported."""

import re

import pytest
from manuscripts import KNOWN, edited, saved
from respelling.note import outcome, with_preamble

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


def test_a_call_that_fails_in_a_package_is_listed_and_the_rest_is_read(tmp_path):
    package = r"\def\a{\a}\a\def\tri{U}"
    files = {"note.tex": with_preamble(r"\usepackage{own}"), "own.sty": package}
    states, unchecked = outcome(tmp_path, files)
    assert (states["triangle"], unchecked) == ("changed", ["A command of this package"])
