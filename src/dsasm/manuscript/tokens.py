"""LaTeX as a list of tokens, in which spacing and the spelling of a symbol leave no trace."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple


class Token(NamedTuple):
    """A character or a command, and the stretch of the source that it stands for."""

    text: str
    start: int
    end: int


# Commands that only space or size, by the number of arguments that go with them.
_ONLY_SPACING = (
    r"""\, \; \: \! \> \/ \- \@ \quad \qquad \enspace \thinspace \smallskip \medskip \bigskip \hfill
    \noindent \par \strut \mathstrut \displaystyle \textstyle \limits \nolimits \centering \relax
    \allowbreak \newline \newpage \clearpage \protect""",
    r"\hspace \vspace \phantom \hphantom \vphantom \psset",
    r"\setlength \addtolength \rule",
)
_SPACING = {name: count for count, names in enumerate(_ONLY_SPACING) for name in names.split()}
_SYNONYMS = {
    r"\leq": r"\le",
    r"\geq": r"\ge",
    r"\neq": r"\ne",
    r"\rightarrow": r"\to",
    r"\dots": r"\ldots",
    r"\dfrac": r"\frac",
    r"\tfrac": r"\frac",
    r"\lvert": "|",
    r"\rvert": "|",
    r"\nonumber": r"\notag",
    r"\(": "$",
    r"\)": "$",
    r"\[": r"\begin{equation*}",
    r"\]": r"\end{equation*}",
}
_ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303"}
_HEADINGS = (r"\section", r"\subsection", r"\subsubsection")
_DEFINITIONS = (r"\newcommand", r"\renewcommand", r"\providecommand", r"\def", r"\gdef")

_TOKEN = re.compile(
    r"""[\s~\ufeff]*+(?:
      (?P<plain> [^\\{}][\u0300-\u036f]* )
    | (?P<accent> \{\\["'`^~][a-zA-Z]\} | \\["'`^~]\s*(?:[a-zA-Z]|\{\s*[a-zA-Z]\s*\}) )
    | (?P<space> \\\s | \\mbox\s*\{\s*\}
        | \\(?:(?:no)?(?:line|page)break|displaybreak)(?![a-zA-Z])(?:\s*\[\d\])? )
    | (?P<size> \\(?:left|right|middle|[bB]igg?[lrm]?)(?![a-zA-Z]) )
    | (?P<row> \\\\\*?(?:\s*\[\s*-?\s*[\d.]+\s*(?:[a-z]{2}|\\[a-z]+)\s*\])? )
    | (?P<float> \\begin\s*\{\s*(?:table|figure)\*?\s*\} )(?:\s*\[[^]]*\])?
    | (?P<whole> \\(?:begin|end|label|ref|eqref|tag\*?|stepcounter)\s*\{[^{}]*\}
        | \\(?:setcounter|addtocounter|numberwithin|counterwithin)(?:\s*\{[^{}]*\}){2}
        | \\newtheorem\*?(?:\s*\{[^{}]*\}(?:\s*\[[^]]*\])?){2} )
    | (?P<command> \\[a-zA-Z]+ | \\. | [{}] ))""",
    re.VERBOSE,
)
_OPTIONS = re.compile(r"\s*\*?(?:\s*\[[^]]*\])*\s*")
_DEFINED = re.compile(r"\s*\*?\s*\{?\s*(\\[a-zA-Z@]+)\s*\}?[^{}]{0,80}(?=\{)")
_BRACE = re.compile(r"\\.|[{}]", re.DOTALL)
_NUMBER = re.compile(r"[-\d./]{1,500}")


def tokenize(text: str, macros: dict[str, str] | None = None) -> list[Token]:
    """The tokens of a text. Its definitions go into `macros`; one of a number is expanded."""
    macros = {} if macros is None else macros
    tokens: list[Token] = []
    position, sized_from = 0, None
    while found := _TOKEN.match(text, position):
        kind, position = str(found.lastgroup), found.end()
        word, start = found[kind], found.start(kind)
        if kind == "size":
            sized_from = start
            continue
        if sized_from is not None:  # nothing may come between \left and its bracket
            start, sized_from = sized_from, None
        if kind == "plain" and word.isascii():
            tokens.append(Token(word, start, position))
        elif word in _SPACING:
            position = after_arguments(text, position, _SPACING[word])
        elif word in _HEADINGS:
            star = "*" * text[position:][:20].lstrip().startswith("*")
            position = after_arguments(text, position, 1)
            tokens.append(Token(word + star, start, position))
        elif word in _DEFINITIONS and (defined := _DEFINED.match(text, position)):
            position = after_arguments(text, defined.end(), 1)
            macros[defined[1]] = text[defined.end() + 1 : position - 1]
        elif word in macros and _NUMBER.fullmatch(macros[word]):
            tokens += (Token(digit, start, position) for digit in macros[word])
        elif word == "}":
            _close_group(tokens, Token(word, start, position))
        elif kind != "space":
            tokens.append(Token(_spelling(kind, word), start, position))
    return tokens


def after_arguments(text: str, position: int, count: int) -> int:
    """Where the given number of arguments in braces end, with the options between them."""
    for _ in range(count):
        options = _OPTIONS.match(text, position)
        if not options or not text.startswith("{", options.end()):
            break
        depth, position = 0, len(text)
        for brace in _BRACE.finditer(text, options.end()):
            depth += {"{": 1, "}": -1}.get(brace[0], 0)
            if depth == 0:
                position = brace.end()
                break
    return position


def texts(tokens: Iterable[Token]) -> list[str]:
    return [token.text for token in tokens]


def _spelling(kind: str, word: str) -> str:
    if kind == "accent":
        bare = re.sub(r"[\\{}\s]", "", word)
        word = bare[1] + _ACCENTS[bare[0]]
    elif kind == "row":
        word = "\\\\"
    elif kind in ("whole", "float"):
        word = "".join(word.split())
    return _SYNONYMS.get(word) or unicodedata.normalize("NFC", word)


def _close_group(tokens: list[Token], brace: Token) -> None:
    """An empty group is nothing, and x^{2} is x^2."""
    last = texts(tokens[-3:])
    if last[-1:] == ["{"]:
        tokens.pop()
    elif last[:2] in (["^", "{"], ["_", "{"]):
        tokens[-2:] = [Token(last[2], tokens[-2].start, brace.end)]
    else:
        tokens.append(brace)
