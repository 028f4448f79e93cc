"""Where a command that mostly just lays out changes what is printed."""

import re
from collections.abc import Callable

from dsasm.manuscript.latex.tokens import Directive, Stream, Tokens, as_latex, texts, tokenise

_WHITE = re.compile(
    r"white(!\d+)?|.*!0|gray1(\.0*)?|rgb(1(\.0*)?,?){3}|rgb(255,?){3}|htmlf{6}|cmyk(0,?){4}", re.I
)
_ROUNDING = re.compile(r"round-mode *= *(?! |none|off)")
_ZERO = re.compile(r"[0.]+ ?[a-z]{2}|\\z@|0")
_LINE = re.compile(r"\\hrule((height|depth|width)[\d.]*(\\[a-z]+|[a-z]{2}))*")
_NEWLINE_IN_CELLS = r"\let\newline\\"  # a usual part of a column type


class Alterations:
    """`spell` gives what some LaTeX prints."""

    def __init__(self, normalise: Callable[..., Tokens]) -> None:
        self.normalise = normalise
        self.printing_types: set[str] = set()  # of columns, that do not just print their cells
        self.rounds = False  # whether siunitx does

    def declare(self, token: Directive) -> None:
        """Take note of a new type of column, or of options for siunitx."""
        if token.text == r"\newcolumntype":
            columns = tokenise(token.arguments[2].replace(_NEWLINE_IN_CELLS, ""))
            if self.prints_text(columns):
                self.printing_types.add(token.arguments[0])
        elif _ROUNDING.search(",".join(token.arguments)):
            self.rounds = True
            self.printing_types.add("S")

    def prints_text(self, columns: Tokens) -> bool:
        """Whether the columns of an array put something between or around its cells."""
        stream, added = Stream(columns), []
        while stream.peek():
            letter = stream.next().text
            if letter in self.printing_types:
                return True
            if letter in "@!<>":
                added += self.normalise(stream.argument())
        return any(token.text != "$" for token in added) or bool(
            _ROUNDING.search(as_latex(columns))
        )

    def of(self, name: str, arguments: list[Tokens], maths: bool) -> str | None:
        """Why a command that mostly just lays out may here change what is printed."""
        match name:
            case r"\color" | r"\textcolor":
                colour = as_latex(arguments[0] + arguments[1]).replace(" ", "")
                if _WHITE.fullmatch(colour):
                    return "white text may not be seen"
            case r"\num" | r"\tablenum":
                if self.rounds or _ROUNDING.search(as_latex(arguments[0])):
                    return "its rounding is not followed"
            case r"\rule":
                is_a_strut = any(_ZERO.fullmatch(as_latex(size)) for size in arguments[1:])
                if maths and not is_a_strut:
                    return "it draws in a formula"
            case r"\noalign":
                if _LINE.sub("", "".join(texts(self.normalise(arguments[0])))):
                    return "it may print between the rows"
            case r"\mathchoice":
                if (
                    len({tuple(texts(self.normalise(branch, maths=True))) for branch in arguments})
                    > 1
                ):
                    return "its branches differ"
            case r"\empheq@options":
                if re.search(r"(left|right) *=", as_latex(arguments[0])):
                    return "what it sets beside the display is not followed"
        return None
