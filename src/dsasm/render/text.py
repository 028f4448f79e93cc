"""Making text safe for LaTeX and Markdown."""

import re
import unicodedata

_LATEX = {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': "''",
    "[": "{[}",  # after a line break it would open an optional argument
    "]": "{]}",
} | {character: "\\" + character for character in "{}$&#%_"}

_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
# A fraction that is the whole form, but for a sign and a factor exp(...).
_LONE_FRACTION = re.compile(rf"(- ?)?\\frac{_GROUP}{_GROUP}(\\,\\exp.*)?")


def tex(text: object) -> str:
    """Any text as LaTeX that prints it. What is not ASCII appears as its code point."""

    def character(c: str) -> str:
        return _LATEX.get(c, c) if " " <= c <= "~" else f"(U+{ord(c):04X})"

    return "".join(map(character, " ".join(unicodedata.normalize("NFC", str(text)).split())))


def tex_prose(text: str) -> str:
    """The project's own prose, in which $...$ is mathematics."""
    quoted = re.sub(r'(?<![^\s(])"', "``", " ".join(text.split()))
    formula_or_word = r"(?P<formula>\$[^$]+\$)|[^ $]+|\$"
    return re.sub(formula_or_word, lambda match: match["formula"] or tex(match[0]), quoted)


def breakable(text: object) -> str:
    """As `tex`, and a long run without a space may break at the end of a line."""

    def word(match: re.Match[str]) -> str:
        runs = re.findall(".{1,8}", match[0]) if len(match[0]) > 20 else [match[0]]
        return r"\allowbreak{}".join(map(tex, runs))

    return re.sub(r"\S+", word, " ".join(str(text).split()))


def number(value: str) -> str:
    """A number for a table. A decimal is text, in which Spanish babel leaves its point alone."""
    if "." in value:
        return value.replace("-", "$-$")
    return f"${value}$" if value else ""


def with_breaks(formula: str) -> str:
    """A closed form that may break before each term, and before its factor exp(...)."""
    return re.sub(r"(?<=[\w)} ])(?<!allowbreak)(?=[+-]|\\,\\exp)", r"\\allowbreak", formula)


def in_a_row(formula: str) -> str:
    r"""A closed form that is no taller than text, and may break before a term or a factor.

    >>> print(in_a_row(r"\frac{32}{243\,\pi}"))
    32/\allowbreak(243\,\pi)
    """
    lone = _LONE_FRACTION.fullmatch(formula)
    if lone:
        sign, above, below, factor = lone.groups(default="")
        above = f"({above})" if re.search("[+-]", above) else above
        below = below if below.isdigit() else rf"\allowbreak({below})"
        formula = f"{sign}{above}/{below}" + factor.replace(r"\,\exp", r"\allowbreak\times\exp")
    return with_breaks(formula).replace(r"\Big", r"\big")


def cell(text: object) -> str:
    """The project's own prose, for a cell of a Markdown table."""
    pieces = re.split(r"(\$[^$]+\$)", " ".join(str(text).split()))
    return "".join(
        piece.replace("|", r"\vert ") if k % 2 else re.sub(r"([|*_])", r"\\\1", piece)
        for k, piece in enumerate(pieces)
    )


def code(text: object) -> str:
    """Any text as Markdown code that is safe inside a table."""
    plain = " ".join(str(text).split()).replace("`", "'").replace("|", "\u2223")
    return f"`{plain}`" if plain else ""
