"""LaTeX that hides or alters a formula is understood or reported, and is never passed over."""

import re

import pytest
from manuscripts import COMPUTED, KNOWN, NOTE, edited, needs_tex, read, saved, unlike
from support import ROOT

from dsasm.errors import InputError
from dsasm.files import read_json
from dsasm.manuscript.latex import source
from dsasm.manuscript.matching.indexing import cells_in
from dsasm.manuscript.matching.reading import paths_of
from dsasm.manuscript.proofread.report import proofread
from dsasm.manuscript.typeset.tex import typeset
from dsasm.statements import places

OPENING = r"\begin{document}"
RIGHT = r"\begin{equation}\label{triangle}\tri_n=1+2+\ldots+n.\end{equation}"
WRONG = RIGHT.replace("+2", "-2")
BOXED = r"\begin{empheq}[box=\fbox]{equation}\label{triangle}\tri_n=1+2+\ldots+n.\end{empheq}"
USERS_OF_TRI = dict.fromkeys(["triangle", "odd", "even", "third"], "changed")


def with_preamble(preamble, *pairs):
    return edited(OPENING, preamble + OPENING, *pairs)


def outcome(tmp_path, files):
    """The states that are not `same`, and what was left unchecked."""
    reading = read(saved(tmp_path, files) / "note.tex")
    return unlike(reading), [row["what"] for row in proofread(reading, [], COMPUTED)["unchecked"]]


@pytest.mark.parametrize(
    ("preamble", "hiding"),
    [
        ("", "\\if0\nTEXT\\fi"),
        (r"\newif\iflong\longtrue\longfalse", r"\iflong TEXT\fi"),
        (r"\newif\iflong", r"{\longtrue}\iflong TEXT\fi"),
        (r"\def\version{2}", r"\ifthenelse{\version>2\or\equal{a}{b}}{TEXT}{}"),
        ("", r"\expandafter\ifx\csname longer\endcsname\relax\else TEXT\fi"),
        (r"\NewEnviron{hidden}{}", r"\begin{hidden}TEXT\end{hidden}"),
        (r"\newenvironment{old}{\comment}{\endcomment}", r"\begin{old}TEXT\end{old}"),
        (r"\long\def\off#1\on{}", r"\off TEXT\on"),
        ("", r"\replaced{}{TEXT}"),
        ("", r"\ifx\pdfoutput\undefined TEXT\fi"),
        ("", r"\comment TEXT\endcomment"),
        ("", r"\begin{center}\comment[id=A]{TEXT}\end{center}"),
    ],
)
def test_text_that_is_switched_off_neither_vouches_nor_alarms(tmp_path, preamble, hiding):
    for hidden, printed, states in ((RIGHT, WRONG, {"triangle": "changed"}), (WRONG, RIGHT, {})):
        text = with_preamble(preamble, RIGHT, hiding.replace("TEXT", hidden) + printed)
        assert outcome(tmp_path, text) == (states, [])


@pytest.mark.parametrize(
    ("what", "preamble", "text"),
    [
        (r"The conditional \ifdim", "", rf"\ifdim\textwidth>1pt {RIGHT}\fi"),
        (r"The conditional \ifpdf", r"\newif\ifa\ifpdf\atrue\fi", rf"\ifa{RIGHT}\fi"),
        ("The environment aside", "", rf"\begin{{aside}}{RIGHT}\end{{aside}}"),
        (r"The command \only", "", rf"\only[long]{{{RIGHT}}}"),
        (r"The conditional \IfFileExists", "", rf"\IfFileExists{{bm.sty}}{{}}{{{RIGHT}}}"),
        (r"The conditional \@ifpackageloaded", "", rf"\@ifpackageloaded{{amsmath}}{{}}{{{RIGHT}}}"),
        (r"The conditional \ifdefined", r"\usepackage{xy}", rf"\ifdefined\xy\else{RIGHT}\fi"),
        (r"The conditional \ifcase", "", rf"\ifcase1 \or{RIGHT}\fi"),
        (r"The conditional \unless", "", rf"\unless\ifnum1<2 {RIGHT}\fi"),
        ("The label triangle", "", RIGHT + RIGHT),
        (r"The conditional \ifdefined", "", rf"\ifdefined\cref{RIGHT}\fi"),
    ],
)
def test_what_is_not_understood_is_reported_and_is_not_the_same(tmp_path, what, preamble, text):
    states, unchecked = outcome(tmp_path, with_preamble(preamble, RIGHT, text))
    assert (states["triangle"], unchecked) == ("changed", [what])


def test_unicode_is_read_as_its_commands(tmp_path):
    changes = (r"n\ge1", "n\u2265\u00a01", r"+\ldots+", "+...+", r"$9\times9$", "$9\u00d79$")
    assert outcome(tmp_path, edited(*changes, r"\"{o}", "o\u0308")) == ({}, [])


def test_a_doubt_about_the_layout_alone_is_none(tmp_path):
    preamble = r"\ifpdf\usepackage{color}\else\def\unused{}\fi"
    assert outcome(tmp_path, with_preamble(preamble, "Write", r"\ifvmode\noindent\fi Write")) == (
        {},
        [],
    )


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


@pytest.mark.parametrize(
    "changes",
    [
        (r"\pdfstringdefDisableCommands{\def\tri{U}}",),
        (r"\unknown{a}\def\a{}{\def\tri{U}}",),
        (r"\let\oldleft\left\def\left{\mathopen{}\mathclose\bgroup\oldleft}", r"\biggl", r"\left"),
        ("", r"\binom", r"\genfrac(){0pt}{}", r"\frac{n+1}", r"\genfrac{}{}{}{0}{n+1}"),
        ("", "{lcl}", r"{@{\extracolsep{\fill}}l>{$}c<{$}@{\quad}l}"),
        (r"\usepackage{cleveref}", RIGHT, rf"\ifdefined\cref{RIGHT}\else{WRONG}\fi"),
        (r"\newcolumntype{L}{>{\raggedright\let\newline\\\arraybackslash}l}", "{lcl}", "{LcL}"),
        (r"\sisetup{round-mode = none}", "0.07834", r"\textcolor{red}{\num{0.07834}}"),
        ("", "Class", r"\noalign{\vskip2pt\hrule height 1pt}Class"),
        ("", RIGHT, BOXED),
        ("", "Class", r"\multicolumn{1}{c}{Class}"),
        (r"\def\input@path{{parts/}}", RIGHT, r"\input{\jobname-sum}"),
    ],
)
def test_a_usual_idiom_raises_no_alarm(tmp_path, changes):
    files = {"note.tex": with_preamble(*changes), "parts/note-sum.tex": RIGHT}
    assert outcome(tmp_path, files) == ({}, [])


@pytest.mark.parametrize(
    ("what", "changes"),
    [
        (r"\catcode", (r"{\catcode`\+=13 }",)),
        (r"\mathcode", ("", RIGHT, rf'{{\mathcode`\+="2200 {RIGHT}}}')),
        (r"\setbox", ("", RIGHT, rf"\setbox0=\vbox{{{RIGHT}}}")),
        ("Rounding by siunitx", (r"\sisetup{round-mode=places}",)),
        ("Rounding by siunitx", (r"\usepackage[round-mode=places]{siunitx}",)),
        ("Rounding by siunitx", ("", "0.07834", r"\num[round-mode=figures]{0.07834}")),
    ],
)
def test_a_command_whose_effect_is_not_followed_is_listed(tmp_path, what, changes):
    assert outcome(tmp_path, with_preamble(*changes))[1] == [what]


@pytest.mark.parametrize("plus", [r"\mathchoice{+}{-}{+}{+}", r"+\noalign{not}"])
def test_a_command_that_prints_more_changes_its_statement(tmp_path, plus):
    states, _ = outcome(tmp_path, edited(RIGHT, RIGHT.replace("+", plus, 1)))
    assert states == {"triangle": "changed"}


def test_a_statement_in_an_unused_box_cannot_stand_in_for_the_printed_one(tmp_path):
    text = edited(RIGHT, rf"\begin{{lrbox}}{{\old}}{RIGHT}\end{{lrbox}}{WRONG}")
    states, unchecked = outcome(tmp_path, text)
    assert (states["triangle"], unchecked) == ("changed", ["The label triangle"])


def test_the_text_ends_where_tex_stops(tmp_path):
    files = {"note.tex": edited(RIGHT, r"\input{sum}"), "sum.tex": f"\\endinput {RIGHT} \n{WRONG}"}
    assert outcome(tmp_path, files) == ({}, [])
    text = edited(RIGHT, "", r"\end{document}", rf"\enddocument{RIGHT}\end{{document}}")
    assert outcome(tmp_path, text)[0]["triangle"] == "missing"


def test_an_input_that_the_paper_writes_is_reported(tmp_path):
    text = with_preamble(r"\begin{filecontents}{own.tex}\end{filecontents}\input{own}")
    assert outcome(tmp_path, text) == ({}, ["The input own"])


def test_a_number_counts_in_the_column_in_which_it_is_printed(tmp_path):
    text = edited("&1&2&5&16&67", r"&\multicolumn{2}{c}{1}&2&5&16&67")
    states, unchecked = outcome(tmp_path, text)
    assert states == {"card": "changed"} and unchecked == [f"Table 1, |DSASM({n})|" for n in "2?"]
    states, unchecked = outcome(tmp_path, edited("{lcl}", "{lc@{0}l}"))
    assert states == {"symmclass": "changed"} and "Table 2, |G| for ASMs" in unchecked


def test_the_report_names_a_macro_that_differs_or_is_gone(tmp_path):
    for new in (r"\newcommand{\tri}{U}", ""):
        reading = read(saved(tmp_path, edited(r"\newcommand{\tri}{T}", new)))
        assert reading.redefined(reading.found["triangle"]) == [r"\tri"]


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


@pytest.mark.parametrize(
    ("old", "new", "unread"),
    [
        (r"$a\approx0.07834$", "$a$ about $0.07934$", ["Conjecture 2.1, a"]),
        (r"$a\approx", r"$2a\approx", ["Conjecture 2.1, a"]),
        ("0.18915", "0.18915^2", ["Conjecture 2.1, b"]),
        ("0.774669", "1/0.774669", ["(2.2), its value"]),
        ("0.07834$ and $b", r"0.07834\qquad b", []),
        ("&16&67", "&16", ["Table 1, |DSASM(5)|"]),
        (r"\frac{67}{144n}", "67/(145n)", ["(2.3), odd n, coefficient of n^-1"]),
        (r"\approx0.07834", r"\approx7.834\times10^{-2}", []),
        (r"\frac{115}{15552n^2}", r"\tfrac{115}{15552}\,n^{-2}", []),
        (r"K\approx0.774669", r"K\text{\cite[Eq.~2.6]{k}}", ["(2.2), its value"]),
        ("n^{-5/36}", r"n^{-\frac5{36}}", []),
    ],
)
def test_each_known_value_is_compared_or_listed(tmp_path, old, new, unread):
    report = proofread(read(saved(tmp_path, edited(old, new))), [], COMPUTED)
    assert [row["what"] for row in report["unchecked"] if row["line"]] == unread
    assert [row["verdict"] for row in report["values"]] == ["agrees"] * (
        len(COMPUTED) - len(unread)
    )


def test_our_macros_and_a_table_in_blocks_change_nothing(tmp_path):
    blocks = r"""\begin{lrbox}{\b}\begin{tabular}{lrrrr}\toprule $n$&1&2&3&4\\
    $|\ASM(n)|$&1&2&7&42\\ $|\DSASM(n)|$&1&2&5&16\\\end{tabular}\end{lrbox}\usebox{\b}
    \begin{tabular}{lr}$n$&5\\ $|\ASM(n)|$&$42$\\&$9$\\ $|\DSASM(n)|$&67\end{tabular}"""
    array = re.search(r"(?s)\$\\begin\{array\}.*\\end\{array\}\$", NOTE)[0]
    for digits in ("0.7235285213", "0.723"):
        macro = rf"\providecommand{{\dsasmC}}{{{digits}}}"
        text = edited("0.7235285", r"\dsasmC", array, blocks, OPENING, macro + OPENING)
        assert outcome(tmp_path, text) == ({}, [])
    assert outcome(tmp_path, text.replace("0.723", "0.724"))[0] == {"DSASMAsymptConj": "changed"}


def test_a_table_in_a_display_and_a_delimited_argument_keep_their_numbers(tmp_path):
    changes = (r"$\begin{array}", r"\[\begin{array}", r"\end{array}$\\[2mm]", r"\end{array}\]")
    quotient = (r"\frac{115}{15552n^2}", r"\quot(115;15{,}552n^2)")
    text = with_preamble(r"\def\quot(#1;#2){\frac{#1}{#2}}", *changes, *quotient)
    assert outcome(tmp_path, text) == ({}, [])


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("card", "1_counts"),
        ("weights", "2_weights"),
        ("cardO", "3_osasm"),
        ("symmclass", "4_symmetry"),
    ],
)
def test_our_tables_count_as_the_papers(tmp_path, label, name):
    """After redrawing one, run scripts/index_statements.py with --table LABEL=FILE."""
    tex = read(saved(tmp_path, NOTE)).copy.tex
    cells = cells_in(ROOT / "paper_tables" / f"table{name}.tex", tex)
    assert set(cells) <= set(places()[label]["cells"])


@needs_tex
@pytest.mark.parametrize(
    "changes",
    [
        (
            r"\begin{align}",
            r"\begin{subequations}\begin{align}",
            r"\end{align}",
            r"\end{align}\end{subequations}",
        ),
        (
            r"\label{first}",
            r"\tag{\theequation a}\label{first}",
            r"\section{Counts}",
            r"\appendix\section{A}",
        ),
        (RIGHT, rf"{{\renewcommand\theequation{{\Roman{{equation}}}}{RIGHT}}}"),
        (OPENING, r"\usepackage{mathtools}\mathtoolsset{showonlyrefs}" + OPENING),
        ("{amsart}", r"{report}\usepackage{amsmath}", OPENING, OPENING + r"\chapter{One}"),
        (r"\section{Counts}", r"\begin{table}x\end{table}\setcounter{equation}{\value{theorem}}"),
    ],
)
def test_the_numbers_are_those_that_tex_prints(tmp_path, changes):
    text = edited(*changes)
    aux = typeset({"note.tex": text.encode()}, "note.tex", pdf=False).written[".aux"]
    printed = dict(re.findall(r"\\newlabel\{([^{}]*)\}\{\{+([^{}]*)\}", aux))
    reading = read(saved(tmp_path, text))
    ours = {key: f.unit.number for key, f in reading.found.items() if f.unit and f.unit.number}
    assert unlike(reading) == {} and "triangle" in ours and ours.items() <= printed.items()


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


def test_a_file_past_the_limit_is_not_read(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "MAX_CHARACTERS", 2 * len(NOTE))
    files = {"note.tex": with_preamble(r"\input{big}"), "big.tex": r"\iffalse " + NOTE}
    with pytest.raises(InputError, match=r"with big\.tex, has more than the limit"):
        paths_of(saved(tmp_path, files) / "note.tex", **KNOWN)


def test_a_later_format_is_refused(tmp_path):
    later = KNOWN["statements"].read_text().replace('"format": 2', '"format": 3')
    assert read_json(KNOWN["statements"], "format")["format"] == 2
    saved(tmp_path, {"later.json": later, "note.tex": NOTE})
    with pytest.raises(InputError, match="has format 3"):
        paths_of(tmp_path / "note.tex", tmp_path / "later.json", KNOWN["corrections"])
