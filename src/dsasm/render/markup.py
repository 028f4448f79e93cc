"""Making text safe for HTML, with mathematics that a browser shows without a script or a font."""

import html
import re
from functools import cache

from markupsafe import Markup, escape


def html_prose(text: str) -> Markup:
    """The project's own prose, in which $...$ is mathematics."""
    pieces = re.split(r"\$([^$]+)\$", " ".join(text.split()))
    return Markup().join(_mathml(piece) if k % 2 else piece for k, piece in enumerate(pieces))


def html_value(text: str) -> Markup:
    """One side of a case, with its powers raised.

    >>> print(html_value("3*r^12 < t^-1"))
    3·r<sup>12</sup> &lt; t<sup>-1</sup>
    """
    return Markup(re.sub(r"\^(-?\d+)", r"<sup>\1</sup>", str(escape(text))).replace("*", "·"))


@cache
def _mathml(latex: str) -> Markup:
    # Imported here, since only one page of the many needs them.
    from xml.etree.ElementTree import tostring

    from latex2mathml.converter import convert_to_element

    try:
        formula = convert_to_element(latex)
    except Exception:  # its errors share no base class
        return Markup("<code>{}</code>").format(latex)
    # It leaves entities in the text, and its own writer would not escape a < in \text{}.
    for element in formula.iter():
        element.text = element.text and html.unescape(element.text)
    formula.attrib = {"alttext": latex}
    return Markup(tostring(formula, encoding="unicode", short_empty_elements=False))
