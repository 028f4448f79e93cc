"""Tokenising and outlining a manuscript as it was done for an index of format 1.

That release read the source without expanding its macros. The fingerprints in such an index depend
on every detail here, so the behaviour must not change.
"""

import re
import sys
import unicodedata
from collections.abc import Iterator

from dsasm.manuscript.latex.source import Source
from dsasm.manuscript.latex.tokens import BRACE_DEPTH, Token, Tokens, texts
from dsasm.manuscript.normalise.structure import STOPS, Outline, Piece, Unit, argument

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
_INPUT = re.compile(
    r"""\\(?:input|include|subfile)(?![a-zA-Z@])\s*(?:\{[^{}]*\}|[\w./-]+)
    | (?P<last>\\end\s*\{\s*document\s*\} | \\endinput(?![a-zA-Z@]))""",
    re.VERBOSE,
)
_COUNTING = re.compile(
    r"\\(appendix$|(step|set|addto)counter\{|(number|counter)within\{|newtheorem)"
)
_ONE_NUMBER = ("equation", "multline", "displaymath")
_DISPLAYS = (*_ONE_NUMBER, "align", "gather", "eqnarray", "flalign", "alignat")
_UNITS = "table table* figure figure* theorem lemma proposition corollary conjecture definition"
_BREAKS = (r"\item", *_HEADINGS, *(f"{heading}*" for heading in _HEADINGS))
_NUMBER = re.compile(r"[-\d./]{1,500}")


def read(source: Source, name: str, macros: dict[str, str]) -> Tokens:
    """Return the tokens of a file and its inputs, and add their definitions to `macros`."""
    position, tokens = source.starts[name], []
    end = position + len(source.files[name].text)
    for command in _INPUT.finditer(source.text, position, end):
        if command["last"] or command.start() in source.inputs:
            tokens += tokenise(source.text, macros, position, command.start())
            if command["last"]:
                return tokens
            tokens += read(source, source.inputs[command.start()], macros)
            position = command.end()
    return tokens + tokenise(source.text, macros, position, end)


def tokenise(
    text: str, macros: dict[str, str], position: int = 0, end: int = sys.maxsize
) -> Tokens:
    """Return the normalised tokens of text[position:end].

    Its definitions are added to `macros`. A macro is expanded only if it stands for a number.
    """
    tokens: Tokens = []
    while found := _TOKEN.match(text, position, end):
        kind, position = str(found.lastgroup), found.end()
        word, start = found[kind], found.start(kind)
        if word in _SPACING:
            position = _after_arguments(text, position, _SPACING[word])
        elif word in _HEADINGS:
            star = "*" if text[position : position + 20].lstrip().startswith("*") else ""
            position = _after_arguments(text, position, 1)
            tokens.append(Token(word + star, start, position))
        elif word in _DEFINITIONS and (defined := _DEFINED.match(text, position)):
            position = _after_arguments(text, defined.end(), 1)
            macros[defined[1]] = text[defined.end() + 1 : position - 1]
        elif word in macros and _NUMBER.fullmatch(macros[word]):
            tokens += (Token(digit, start, position) for digit in macros[word])
        elif word == "}":
            _close_group(tokens, Token(word, start, position))
        elif kind not in ("space", "size"):
            tokens.append(Token(_normalised(kind, word), start, position))
    return tokens


def _after_arguments(text: str, position: int, count: int) -> int:
    """Return the offset after a number of arguments in braces, and any options between them."""
    for _ in range(count):
        options = _OPTIONS.match(text, position)
        if not options or not text.startswith("{", options.end()):
            break
        depth, position = 0, len(text)
        for brace in _BRACE.finditer(text, options.end()):
            depth += BRACE_DEPTH.get(brace[0], 0)
            if depth == 0:
                position = brace.end()
                break
    return position


def _normalised(kind: str, word: str) -> str:
    if kind == "accent":
        bare = re.sub(r"[\\{}\s]", "", word)
        word = bare[1] + _ACCENTS[bare[0]]
    elif kind == "row":
        word = "\\\\"
    elif kind in ("whole", "float"):
        word = "".join(word.split())
    return _SYNONYMS.get(word) or unicodedata.normalize("NFC", word)


def _close_group(tokens: Tokens, brace: Token) -> None:
    """Append a closing brace, but drop an empty group, and turn x^{2} into x^2."""
    last = texts(tokens[-3:])
    if last[-1:] == ["{"]:
        tokens.pop()
    elif last[:2] in (["^", "{"], ["_", "{"]):
        tokens[-2:] = [Token(last[2], tokens[-2].start, brace.end)]
    else:
        tokens.append(brace)


class OutlineBuilder:
    """A pass that outlines some tokens as format 1 did. Constructing it fills `outline`.

    It cuts them into pieces (clauses, and rows of displays), and groups those into units (theorems,
    equations and floats).
    """

    def __init__(self, tokens: Tokens) -> None:
        self.outline = Outline()
        self._units = set(_UNITS.split())
        self._open: list[Unit] = []
        self._pending: Tokens = []
        self._at = self._from = 0
        self._stream = self._counted(tokens)
        self._read_prose()

    def _counted(self, tokens: Tokens) -> Iterator[Token]:
        """Yield the tokens, keeping the index of the current one and of the first in its piece."""
        for at, token in enumerate(tokens):
            self._at, self._from = at, self._from if self._pending else at
            yield token

    def _read_prose(self) -> None:
        depth, in_maths, previous = 0, False, ""
        for token in self._stream:
            text = token.text
            if text.startswith(r"\label{"):
                self._label(token, of_an_item=previous == r"\item")
                if depth == 0 and not in_maths:
                    self._cut()
            elif text == ")" and previous == "." and not self._pending:
                self.outline.pieces[-1].tokens.append(token)
            elif len(text) > 1 and self._structure(token, in_maths or depth > 0):
                depth, in_maths = 0, False
            elif text != r"\qed":
                self._pending.append(token)
                depth = max(0, depth + BRACE_DEPTH.get(text, 0))
                in_maths ^= depth == 0 and text == "$"
                if depth == 0 and not in_maths and text in STOPS:
                    self._cut()
            previous = text
        self._cut()

    def _structure(self, token: Token, nested: bool) -> bool:
        """Act on a token that starts or ends a part of the text, and return whether it does."""
        command, name = token.text.partition("{")[0], argument(token)
        if command.startswith(r"\newtheorem"):
            self._units.add(name.partition("}")[0])
        if command == r"\begin" and name.rstrip("*") in _DISPLAYS:
            self._read_display(token)
        elif command == r"\begin" and name in self._units:
            self._begin(token.start)
        elif command == r"\end" and name in self._units and self._open:
            self._end()
        elif (command in (r"\begin", r"\end") and not nested) or command in _BREAKS:
            self._cut()
        else:
            return bool(_COUNTING.match(token.text))
        return True

    def _read_display(self, opening: Token) -> None:
        name = argument(opening)
        counted = not name.endswith("*") and name != "displaymath"
        by_row = name.rstrip("*") not in _ONE_NUMBER
        self._begin(opening.start)
        depth, numbered, tagged = 0, counted, False
        for token in self._stream:
            text = token.text
            is_last = text == rf"\end{{{name}}}"
            if is_last or (text == "\\\\" and depth == 0 and by_row):
                if is_last or numbered or tagged:
                    if self._pending and self._pending[-1].text in STOPS:
                        self._pending.pop()
                    self._end()
                    if is_last:
                        return
                    self._begin(token.end)
                self._cut()
                numbered, tagged = counted, False
            elif text.startswith(r"\label{"):
                self._label(token, of_an_item=False)
            elif text.startswith((r"\tag{", r"\tag*{")):
                tagged = True
            elif text == r"\notag":
                numbered = False
            elif depth > 0 or text not in ("&", "\\\\"):
                self._pending.append(token)
                depth += BRACE_DEPTH.get(text, 0)
                depth += text.startswith(r"\begin{") - text.startswith(r"\end{")
                if depth == 0 and text == "}" and self._pending[0].text == r"\intertext":
                    self._cut()

    def _begin(self, start: int) -> None:
        self._cut()
        self._open.append(Unit("", self._at, start))
        self.outline.units.append(self._open[-1])

    def _end(self) -> None:
        self._cut()
        self._open.pop()

    def _label(self, token: Token, of_an_item: bool) -> None:
        at = self._at
        if self._open and not of_an_item:
            self._open[-1].labels.append(token)
            at = self._open[-1].at
        self.outline.label_positions.setdefault(argument(token), at)

    def _cut(self) -> None:
        """End the current piece."""
        if self._pending:
            self.outline.pieces.append(Piece(self._pending, tuple(self._open), self._from))
            self._pending = []
