import pytest

from dsasm.algebra.polynomials import r, s, s_plus, t
from dsasm.formulas.generating import X
from dsasm.render.layout import alignments, number
from dsasm.render.polynomials import as_latex, as_text
from dsasm.render.text import cell, code, tex, tex_prose


def test_every_special_character_is_escaped():
    assert tex("#$%&_{}") == r"\#\$\%\&\_\{\}"
    assert tex("a^b~\\") == r"a\textasciicircum{}b\textasciitilde{}\textbackslash{}"
    assert tex("\u03b6\n\n(3)") == "(U+03B6) (3)"


def test_prose_keeps_its_mathematics():
    assert tex_prose("n_max and $n_1$ $x$, 5%") == r"n\_max and $n_1$ $x$, 5\%"
    assert tex_prose('"a" and ("$b$")') == "``a'' and (``$b$'')"


def test_nothing_breaks_a_markdown_table():
    assert "|" not in cell("$|G|$") + code("a|b\n`c`")
    assert cell("a|b") == r"a\|b"


def test_only_a_long_number_is_marked_as_breakable():
    assert number("-0.5") == "$-0.5$" and number("") == ""
    assert number(30 * "7") == rf"\({30 * '7'}\)"


def test_a_column_that_cannot_be_fitted_is_refused():
    with pytest.raises(ValueError, match="only columns l, c and r"):
        alignments(r"\begin{tabular}{lp{3cm}}")


def test_polynomials_in_latex():
    assert as_latex(2 * r**10 * s_plus * t + s * t) == "t (s + 2 r^{10} s_+)"


def test_a_large_polynomial_survives_the_parser_of_python():
    polynomial = X(15)
    assert len(polynomial) > 3500
    assert eval(as_text(polynomial), {"r": r, "s": s, "t": t}) == polynomial
