"""A macro with another definition changes the statements that use it."""

import pytest
from manuscripts import edited, read, saved
from respelling.note import outcome, with_preamble

USERS_OF_TRI = dict.fromkeys(["triangle", "odd", "even", "third"], "changed")


@pytest.mark.parametrize(
    "definition",
    [
        r"\let\tri\tau",
        r"\def\a{2T}\edef\tri{\a}\def\a{T}",
        r"\expandafter\def\csname tri\endcsname{U}",
        r"{\global\def\tri{U}}",
        r"\AtBeginDocument{\renewcommand\tri{U}}\renewcommand\tri{T}",
        r"\usepackage[other]{own}",
        r"\patchcmd{\tri}{T}{U}{}{}",
        r"\AddToHook{begindocument}{\renewcommand\tri{U}}",
        r"\PassOptionsToPackage{other}{own}\usepackage{own}",
        r"\usepackage{amslate}\def\tri{T}",
        r"\cslet{tri}\tau",
        r"\preto\tri{2}",
        r"\everymath{\def\tri{U}}",
        r"\DeclareMathSymbol{\tri}{\mathalpha}{letters}{85}",
    ],
)
def test_any_way_to_redefine_a_macro_changes_what_uses_it(tmp_path, definition):
    package = r"\DeclareOption{other}{\def\tri{U}}\DeclareOption{more}{\def\tri{T}}\ProcessOptions"
    packages = {"own.sty": package, "amslate.sty": r"\AtBeginDocument{\def\tri{U}}"}
    states, _ = outcome(tmp_path, {"note.tex": with_preamble(definition)} | packages)
    assert states == USERS_OF_TRI


def test_the_report_names_a_macro_that_differs_or_is_gone(tmp_path):
    for new in (r"\newcommand{\tri}{U}", ""):
        reading = read(saved(tmp_path, edited(r"\newcommand{\tri}{T}", new)))
        assert reading.redefined(reading.found["triangle"]) == [r"\tri"]
