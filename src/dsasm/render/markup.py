"""Escaping text for HTML. Formulae become MathML, which a browser shows without a script."""

import html
import re
from functools import cache

from markupsafe import Markup, escape


def html_prose(text: str) -> Markup:
    """Return prose as HTML, with each $formula$ as MathML and all other text escaped."""
    pieces = re.split(r"\$([^$]+)\$", " ".join(text.split()))
    return Markup().join(_mathml(piece) if k % 2 else piece for k, piece in enumerate(pieces))


def html_value(text: str) -> Markup:
    """Return a computed value as escaped HTML, with its exponents as superscripts.

    >>> print(html_value("3*r^12 < t^-1"))
    3·r<sup>12</sup> &lt; t<sup>-1</sup>
    """
    return Markup(re.sub(r"\^(-?\d+)", r"<sup>\1</sup>", str(escape(text))).replace("*", "·"))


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
