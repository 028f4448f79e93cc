"""Escaping text for HTML."""

from dsasm.render.markup import html_prose


def test_mathematics_becomes_mathml_and_the_rest_is_escaped():
    assert "<msup><mi>x</mi><mn>2</mn></msup>" in html_prose("$x^2$")
    assert "<b>" not in html_prose(r"<b> and $\text{<b>}$")
    assert html_prose("$x^1^2$") == "<code>x^1^2</code>"
