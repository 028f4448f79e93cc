"""Inputs and classes are read as far as TeX reads them, and within the limits."""

import re

import pytest
from manuscripts import KNOWN, NOTE, edited, needs_tex, read, saved, unlike
from respelling.note import RIGHT, WRONG, outcome, with_preamble

from dsasm.errors import InputError
from dsasm.manuscript.latex import inputs, source
from dsasm.manuscript.matching.reading import paths_of


def test_the_text_ends_where_tex_stops(tmp_path):
    files = {"note.tex": edited(RIGHT, r"\input{sum}"), "sum.tex": f"\\endinput {RIGHT} \n{WRONG}"}
    assert outcome(tmp_path, files) == ({}, [])
    text = edited(RIGHT, "", r"\end{document}", rf"\enddocument{RIGHT}\end{{document}}")
    assert outcome(tmp_path, text)[0]["triangle"] == "missing"


def test_an_input_that_the_paper_writes_is_reported(tmp_path):
    text = with_preamble(r"\begin{filecontents}{own.tex}\end{filecontents}\input{own}")
    assert outcome(tmp_path, text) == ({}, ["The input own"])


@needs_tex
def test_a_file_of_the_tex_installation_is_not_refused(tmp_path):
    assert outcome(tmp_path, with_preamble(r"\input{size11.clo}\input glyphtounicode ")) == ({}, [])
    assert outcome(tmp_path, edited("Write", r"\input{null}Write")) == ({}, ["The input null"])
    with pytest.raises(InputError, match="'no-such-macros' is missing"):
        outcome(tmp_path, with_preamble(r"\input{no-such-macros}"))


def test_without_tex_only_an_input_in_the_body_must_exist(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(inputs, "_is_installed", inputs._is_installed.__wrapped__)
    assert outcome(tmp_path, with_preamble(r"\input{xy}")) == ({}, ["The input xy"])
    with pytest.raises(InputError, match="'xy' is missing"):
        outcome(tmp_path, edited("Write", r"\input{xy}Write"))


def test_a_class_declares_theorems_and_counters(tmp_path):
    declaration = re.search(r"\\newtheorem\{conjecture\}.*", NOTE)[0]
    numbering = r"\numberwithin{equation}{section}"
    own = rf"""\LoadClass{{amsart}}\newtheorem{{theorem}}{{Theorem}}[section]{declaration}
    {numbering}\def\appendix{{\def\theequation{{A\arabic{{equation}}}}}}"""
    text = re.sub(
        r"\\newtheorem\{(theorem|conjecture)\}.*", "", edited("{amsart}", "{own}", numbering, "")
    )
    reading = read(saved(tmp_path, {"note.tex": text, "own.cls": own}))
    assert unlike(reading) == {}
    assert reading.found["DSASMAsymptConj"].unit.number == "2.1"
    assert reading.found["ASMconst"].unit.number == "2.2"


def test_a_publishers_class_does_no_harm(tmp_path):
    own = r"""\LoadClass{amsart}\def\section{\@startsection{section}1}\def\label#1{}
    \def\spin#1{\ifdim#1>\z@\expandafter\spin\fi\spin{#1}}\spin{1pt}\DeclareMathSymbol{\sum}{1}{a}{80}
    \renewenvironment{table}{\@float{table}}{\end@float}\def\theequation{\@arabic\c@equation}"""
    text = edited("{amsart}", "{journal}", r"\numberwithin{equation}{section}", "")
    reading = read(saved(tmp_path, {"note.tex": text, "journal.cls": own}))
    assert unlike(reading) == {} and reading.found["ASMconst"].unit.number == "7"


def test_a_file_past_the_limit_is_not_read(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "MAX_CHARACTERS", 2 * len(NOTE))
    files = {"note.tex": with_preamble(r"\input{big}"), "big.tex": r"\iffalse " + NOTE}
    with pytest.raises(InputError, match=r"with big\.tex, has more than the limit"):
        paths_of(saved(tmp_path, files) / "note.tex", **KNOWN)
