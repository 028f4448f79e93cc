"""Writing text and values as HTML. Formulae become MathML, which needs no script."""

import html
import re
from functools import cache
from textwrap import wrap
from typing import Any

from markupsafe import Markup, escape

_GREEK = "alpha beta gamma delta phi rho sigma tau Psi"
# Replacements that turn program text into mathematics, in the order in which they are made.
_AS_IN_PRINT: list[tuple[str, Any]] = [
    (r"\b(?=\d*[a-f])([0-9a-f]{12})[0-9a-f]{52}\b", r"\1…"),  # a hash
    (r"(?<=\d\.)\d{25,}", lambda places: "\N{THIN SPACE}".join(wrap(places[0], 5))),
    (r"\[(\S*) ?\+/- (\S+)\]", r"\1 ± \2"),
    (r"(?<![\w.])([\d.]+)e\+?(-?\d+)\b", r"\1*10^\2"),
    (r"(?<![\d.])1\*(?=10\^)", ""),
    (r"(?:\^|\*\*)(?:(-?\d+)|\((-?[\d/]+)\))", r"<sup>\1\2</sup>"),
    (r"\*", "·"),
    (r"sqrt\((\d+)\)", r"√\1"),
    (r"\.\.\.", "…"),
    (r"\.\.", "\N{EN DASH}"),
    (r"([{,] ?\d+): ", r"\1 ↦ "),
    (r"\b([a-z])(\d)\b", r"\1<sub>\2</sub>"),
    # The names that the checks give to their parameters.
    (r"gamma_delta", "(gamma, delta)"),
    (r"\b(plus|minus) =", r"s_\1 ="),
    (r"\bof = ", "for "),
    (r"_plus\b", "<sub>+</sub>"),
    (r"_minus\b", "<sub>-</sub>"),
    (r"(?<!\w)-", "\N{MINUS SIGN}"),
    *((rf"\b{name}\b", html.unescape(f"&{name};")) for name in _GREEK.split()),
]


def html_prose(text: str) -> Markup:
    """Return prose as HTML, with each $formula$ as MathML and all other text escaped."""
    pieces = re.split(r"\$([^$]+)\$", " ".join(text.split()))
    return Markup().join(_mathml(piece) if k % 2 else piece for k, piece in enumerate(pieces))


def html_value(text: object) -> Markup:
    """Return a value or a range, given as plain text, as HTML that is written as in print.

    Markdown takes the result too.

    >>> print(html_value("3*r^12 < phi(t**2)"))
    3·r<sup>12</sup> &lt; φ(t<sup>2</sup>)
    >>> print(html_value("[0.5 +/- 2e9]"))
    0.5 ± 2·10<sup>9</sup>
    """
    written = str(escape(text))
    for pattern, replacement in _AS_IN_PRINT:
        written = re.sub(pattern, replacement, written)
    return Markup(written)


@cache
def _mathml(latex: str) -> Markup:
    """Return a formula as MathML, or as its source if latex2mathml cannot convert it."""
    # Imported here, since the rules import this module and may run without latex2mathml.
    from xml.etree.ElementTree import tostring

    from latex2mathml.converter import convert_to_element

    try:
        formula = convert_to_element(latex)
    except Exception:  # its errors share no base class
        return Markup("<code>{}</code>").format(latex)
    # latex2mathml leaves entities in the text, and its own writer would not escape a < in \text{}.
    for element in formula.iter():
        element.text = element.text and html.unescape(element.text)
    formula.attrib = {"alttext": latex}
    return Markup(tostring(formula, encoding="unicode", short_empty_elements=False))
