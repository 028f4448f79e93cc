"""The author is told of each kind of text that is packed and not printed."""

import re

import pytest
from manuscripts import NOTE, edited, read, saved

from dsasm.manuscript.submission.unprinted import notes_on_unprinted_text


def notes(tmp_path, preamble, body, **files):
    """The notes for a copy with something added on lines 10 and 12, and with no comment."""
    text = re.sub("% A small.*", "", NOTE)
    text = edited(r"\begin{doc", preamble + r"\begin{doc", "Write", body + " Write", text=text)
    copy = saved(tmp_path, {"note.tex": text} | {f"{k}.sty": v for k, v in files.items()})
    return list(notes_on_unprinted_text(read(copy)))


@pytest.mark.parametrize(
    ("preamble", "body", "words"),
    [
        ("", "% wrong\n", "Comments"),
        ("", r"\begin{comment}x\end{comment}", "Comments"),
        (r"\newcommand{\aside}[1]{}", r"\aside{nobody has checked}", "never printed"),
        (r"\newcommand{\aside}[1]{}", r"\aside{wrong?}", "never printed"),
        (r"\newif\ifdraft\def\aside#1{\ifdraft#1\fi}", r"\aside{so, no}", "never printed"),
        (r"\newtoggle{draft}", r"\iftoggle{draft}{a secret}{}", "never printed"),
        (r"\excludecomment{private}", r"\begin{private}$1$\end{private}", "never printed"),
        ("", r"\newcommand{\old}{an old proof}", "never printed"),
        ("", r"\iffalse\begin{multline*}a=b\end{multline*}\fi", "never printed"),
        (r"\def\ignore#1{}", r"\ignore{x^2}", "never printed"),
        ("", r"\phantom{a secret}", "never printed"),
        ("", r"\textcolor{white}{a secret}", "never printed"),
        ("", r"\fxnote{a secret}", "cannot tell"),
        (r"\usepackage[disable]{todonotes}", r"\todo{x}", "margin notes"),
        (r"\def\remark#1{\marginpar{#1}}", r"\remark{x}", "margin notes"),
        ("", r"\replaced{new}{old}", "highlighted"),
    ],
)
def test_each_kind_is_told_with_its_line(tmp_path, preamble, body, words):
    (note,) = notes(tmp_path, preamble, body)
    assert words in note and note.endswith(": note.tex, line 12.")


def test_the_authors_own_package_is_read_too(tmp_path):
    (note,) = notes(tmp_path, r"\usepackage{own}", "", own="\n% as the referee wants")
    assert note.endswith("own.sty, line 2.")


def test_printed_text_is_not_told(tmp_path):
    preamble = r"\title{A fine title}\newtheorem*{main}{Main Theorem}\def\so#1{and so #1}"
    preamble += r"\renewcommand{\proofname}{Proof of it}\def\unused{$x^2$}"
    body = r"\so{it is} \verb|so it is| \iftrue we see\fi $\phantom{-x}$" + "%%%\n"
    assert notes(tmp_path, preamble, body) == []
