"""Estimating the width at which TeX sets a line, in points, in Computer Modern at 10 pt.

The error is a few per cent. TeX scales a table that turns out too wide, or else the layout leaves
room for that error.
"""

import re
from collections.abc import Iterator
from functools import cache
from string import ascii_uppercase, digits

PICTURE = r"\\ifdefined\\tikz[\s\S]*?\\fi\b"  # with its fallback; see Table 2
TOKEN = re.compile(rf"{PICTURE}|\\[a-zA-Z]+\s*|\\.|.", re.DOTALL)


def _by_token(widths: dict[float, str]) -> dict[str, float]:
    """Return the width of each token, given the space-separated tokens that have each width."""
    return {token: width for width, tokens in widths.items() for token in tokens.split()}


_USUAL, _SPACE, _HYPHEN, _PICTURE = 5.5, 3.3, 2.8, 19.0
_SCRIPT_SIZE = 0.8
_GLYPHS = dict.fromkeys(ascii_uppercase, 7.3) | _by_token(
    {
        0.0: r"""\allowbreak \mathrm \mathbb \mathcal \text \texttt \hphantom \bar \widehat \not
        \hrulefill""",
        0.5: r"\bigl \bigr",
        1.7: r"\,",
        2.1: r"\Big",
        2.8: r"f i j l . , : ; ' [ ] | \lvert \rvert \cdot \mid",
        3.5: r"\biggl \biggr ~",
        3.9: "r s t I ( )",
        4.4: "c e z",
        5.0: " ".join(digits) + r" a g o / \{ \}",
        5.6: "S",
        7.8: r"m w + - = < > \times \pm \in \le \ne \equiv",
        10.0: r"M W \quad",
        15.0: r"\log \sin \cos \ldots",
        17.0: r"\exp",
        28.0: r"\arctan",
        36.0: r"\pmod",
    }
)
_SPACE_IN_FORMULAE = _by_token(
    {1.7: ",", 4.4: r"+ - \cdot \times", 5.6: r"= < > \in \le \ne \equiv \mid"}
)


@cache
def width(latex: str, displayed: bool = False) -> float:
    """Return the estimated width of text with $formulae$, in display style if `displayed`.

    >>> width("$4610624$")
    35.0
    """
    return _Line(TOKEN.findall(latex), displayed).group(in_script=False)


class _Line:
    """A reader that consumes the tokens of a line and adds up their widths."""

    def __init__(self, tokens: list[str], displayed: bool) -> None:
        self.tokens: Iterator[str] = iter(tokens)
        self.displayed = displayed
        self.in_formula = False

    def group(self, in_script: bool) -> float:
        """Read up to the next closing brace, and return the width of what was read."""
        total = 0.0
        while (token := next(self.tokens, "}")) != "}":
            total += self._atom(token, in_script)
        return total

    def _argument(self, in_script: bool) -> float:
        """Read one argument, and return its width, at the size of a subscript if `in_script`."""
        return self._atom(next(self.tokens), in_script) * (_SCRIPT_SIZE if in_script else 1)

    def _atom(self, token: str, in_script: bool) -> float:
        """Return the width of a token, with any arguments, which it reads."""
        token = token.strip()
        if token == "$":
            self.in_formula = not self.in_formula
            return 0
        if not token:
            return 0 if self.in_formula else _SPACE
        if token == "-" and not self.in_formula:
            return _HYPHEN
        if token == "{":
            return self.group(in_script)
        if token in ("^", "_"):
            return self._argument(in_script=True)
        if token in (r"\frac", r"\tfrac"):
            small = token == r"\tfrac" or not self.displayed
            return max(self._argument(small), self._argument(small)) + 2.4
        if token.startswith(r"\ifdefined"):
            return _PICTURE
        space = _SPACE_IN_FORMULAE.get(token, 0) if self.in_formula and not in_script else 0
        return _GLYPHS.get(token, _USUAL) + space
