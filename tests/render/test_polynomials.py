"""Writing polynomials as text and as LaTeX."""

from flint import fmpq_mpoly

from dsasm.algebra.polynomials import r, s, s_plus, t
from dsasm.formulas.generating import X
from dsasm.render.polynomials import as_latex, as_text


def test_polynomials_in_latex():
    assert as_latex(2 * r**10 * s_plus * t + s * t) == "t (s + 2 r^{10} s_+)"
    assert as_latex(fmpq_mpoly(r * t - 2 * t - 2) / 2) == r"-1 + t (-1 + \frac{1}{2} r)"


def test_a_large_polynomial_survives_the_parser_of_python():
    polynomial = X(15)
    assert len(polynomial) > 3500
    assert eval(as_text(polynomial).replace("^", "**"), {"r": r, "s": s, "t": t}) == polynomial
