"""Other ways to name things, and to switch text off."""

import re

from respelling.draft import CARDINALITY, DISPLAY, WORD_ENDS, braced

DEFINITION = re.compile(rf"^\\newcommand\{{(\\[a-zA-Z]+)\}}\{{({braced()})\}}$", re.MULTILINE)
DEFINERS = (
    r"\newcommand NAME{BODY}",
    r"\newcommand*{NAME}{BODY}",
    r"\providecommand{NAME}{BODY}\providecommand{NAME}{0}",
    r"\newcommand{NAME}{0}\renewcommand{NAME}{BODY}",
    r"\DeclareRobustCommand{NAME}{BODY}",
    r"\def NAME{BODY}",
    r"\gdef NAME{BODY}",
    r"\edef NAME{\unexpanded{BODY}}",
    r"\def\temporary{BODY}\let NAME\temporary\def\temporary{0}",
    r"\def\temporary{BODY}\let NAME=\temporary",
    r"\NewDocumentCommand{NAME}{}{BODY}",
    r"\expandafter\def\csname WORD\endcsname{BODY}",
    r"\def NAME{BODY}{\def NAME{0}}",
    r"\makeatletter\def\my@WORD{BODY}\def NAME{\my@WORD}\makeatother",
)
# What the preamble needs, and a text in which TeX reads ON and skips OFF.
SWITCHES = (
    ("", r"\iffalse OFF\fi ON"),
    ("", r"\iffalse\iftrue OFF\else\fi OFF\else ON\fi "),
    ("", r"\iftrue ON\else OFF\fi "),
    (r"\newcommand{\figref}{}", r"\iffalse$\iff$\figref OFF\fi ON"),
    ("", "\\if0\nOFF\n\\fi ON"),
    (r"\newif\ifold", r"\ifold OFF\else ON\fi "),
    (r"\newif\iflong\longtrue", r"\iflong ON\else OFF\fi "),
    (r"\newif\ifnew", r"\newtrue\ifnew ON\fi\newfalse\ifnew OFF\fi "),
    ("", r"\ifdefined\nowhere OFF\else ON\fi "),
    ("", r"\ifx\nowhere\undefined ON\else OFF\fi "),
    (r"\def\edition{2}", r"\ifnum\edition>1 ON\else OFF\fi "),
    (r"\usepackage{ifthen}\newboolean{early}", r"\ifthenelse{\boolean{early}}{OFF}{ON}"),
    (r"\usepackage{etoolbox}\newtoggle{late}\toggletrue{late}", r"\iftoggle{late}{ON}{OFF}"),
    (r"\usepackage{comment}", "\n\\begin{comment}\nOFF\n\\end{comment}\nON"),
    (r"\usepackage{comment}\excludecomment{old}", "\n\\begin{old}\nOFF\n\\end{old}\nON"),
    (r"\newcommand{\ignore}[1]{}", r"\ignore{OFF}ON"),
    ("", r"\IfFileExists{nowhere.tex}{OFF}{ON}"),
)


def switched(draft, on, off):
    """Return text in which TeX prints `on` and skips `off`, by a random kind of conditional."""
    preamble, text = draft.pick(*SWITCHES)
    draft.define(preamble)
    return re.sub("ON|OFF", lambda found: on if found[0] == "ON" else off, text)


def dead_branches(draft):
    """Beside a display stands a wrong one with the same labels, which TeX skips."""
    draft.vary(DISPLAY, lambda m: switched(draft, m[0], m[0].replace("=", "=7+")), 0.2)


def macros_with_arguments(draft):
    ways = (
        (r"\newcommand{\ratio}[2]{\frac{#1}{#2}}", r"\\ratio{\1}{\2}"),
        (r"\newcommand{\under}[2]{\frac{#2}{#1}}", r"\\under{\2}{\1}"),
        (r"\newcommand{\share}[2][1]{\frac{#1}{#2}}", r"\\share[{\1}]{\2}"),
        (r"\NewDocumentCommand{\parts}{O{1} m}{\frac{#1}{#2}}", r"\\parts[{\1}]{\2}"),
        (r"\def\quot(#1;#2){\frac{#1}{#2}}", r"\\quot({\1};{\2})"),
    )
    definition, call = draft.pick(*ways)
    draft.define(definition)
    draft.vary(rf"\\frac\{{({braced()})\}}\{{({braced()})\}}", call)
    draft.body = re.sub(r"(\\share|\\parts)\[\{1\}\]", r"\1", draft.body)


def paired_delimiters(draft):
    draft.use("mathtools")
    draft.define(r"\DeclarePairedDelimiter{\card}{\lvert}{\rvert}")
    draft.vary(CARDINALITY, r"\\card" + draft.pick("", "*", r"[\\big]") + r"{\1}")


def symbols_named(draft):
    symbol = draft.pick(r"\sum", r"\prod", r"\sim", r"\approx")
    name = "\\" + draft.new_name()
    draft.define(draft.pick(rf"\let{name}{symbol}", rf"\def{name}{{{symbol}}}"))
    draft.vary(re.escape(symbol) + WORD_ENDS, lambda _: name)


def display_shorthands(draft):
    ways = (
        (r"\newcommand{\be}{\begin{equation}}\newcommand{\ee}{\end{equation}}", r"\\be \1\\ee "),
        (r"\def\beq#1\eeq{\begin{equation}#1\end{equation}}", r"\\beq \1\\eeq "),
        (r"\newcommand{\eqn}[1]{\begin{equation}#1\end{equation}}", r"\\eqn{\1}"),
        (r"\newenvironment{eq}{\begin{equation}}{\end{equation}}", r"\\begin{eq}\1\\end{eq}"),
    )
    definition, call = draft.pick(*ways)
    draft.define(definition)
    draft.vary(r"(?s)\\begin\{equation\}((?:(?!\\begin\{split).)*?)\\end\{equation\}", call)
    draft.define(r"\def\bal#1\eal{\begin{align}#1\end{align}}")
    draft.vary(r"(?s)\\begin\{align\}(.*?)\\end\{align\}", r"\\bal \1\\eal ")


def revision_marks(draft):
    draft.use("xcolor")
    mark = draft.pick(r"{\color{red}#1}", r"\textcolor{blue}{#1}", "#1")
    draft.define(rf"\newcommand{{\rev}}[1]{{{mark}}}")
    draft.vary(r"n\+1(?=\))|(?<= )we have(?=\s)", r"\\rev{\g<0>}")


def macros_written_out(draft):
    for name, body in DEFINITION.findall(draft.preamble):
        if re.fullmatch(r"\\mathrm\{\w+\}|[A-Z]", body):
            draft.vary(re.escape(name) + WORD_ENDS, lambda _, body=body: f"{{{body}}}", 0.3)


def upright_names(draft):
    def rewritten(found):
        name, letters = found.groups()
        return draft.pick(
            rf"\newcommand{{{name}}}{{{{\rm {letters}}}}}",
            rf"\newcommand{{{name}}}{{\operatorname{{{letters}}}}}",
            rf"\let{name}\relax\DeclareMathOperator{{{name}}}{{{letters}}}",
            rf"\newcommand{{{name}}}{{\ensuremath{{\mathrm{{{letters}}}}}\xspace}}",
        )

    draft.use("xspace")
    upright = r"\\newcommand\{(\\(?:DS|O)?ASM)\}\{\\mathrm\{(\w+)\}\}"
    draft.preamble = re.sub(upright, rewritten, draft.preamble)


def macros_renamed(draft):
    names = [name for name, _ in DEFINITION.findall(draft.preamble)]
    for name in draft.chance.sample(names, (len(names) + 1) // 2):
        pattern = rf"(?<!\\)((?:\\\\)*){re.escape(name)}{WORD_ENDS}"
        new = rf"\1\\{draft.new_name()}"
        draft.preamble = re.sub(pattern, new, draft.preamble)
        draft.body = re.sub(pattern, new, draft.body)


def macros_defined_late(draft):
    for found in list(DEFINITION.finditer(draft.preamble))[:: draft.pick(2, 3)]:
        draft.preamble = draft.preamble.replace(found[0] + "\n", "")
        draft.body = f"\n{found[0]}{draft.body}"


def other_definers(draft):
    def rewritten(found):
        parts = {"NAME": found[1], "WORD": found[1][1:], "BODY": found[2]}
        return re.sub("NAME|WORD|BODY", lambda part: parts[part[0]], draft.pick(*DEFINERS))

    draft.preamble = DEFINITION.sub(rewritten, draft.preamble)


RESPELLINGS = (
    dead_branches,
    macros_with_arguments,
    paired_delimiters,
    symbols_named,
    display_shorthands,
    revision_marks,
    macros_written_out,
    upright_names,
    macros_renamed,
    macros_defined_late,
    other_definers,
)
