"""Reading the exact expressions that the paper prints."""

import pytest

from dsasm.comparisons.expressions import as_latex, evaluate
from dsasm.errors import InputError


@pytest.mark.parametrize(
    ("expression", "latex"),
    [
        ("-385/31104", r"- \frac{385}{31104}"),
        ("2*3 - (1 - pi)", r"\pi + 5"),
        ("-2*(1 + pi^3)", r"- 2 \pi^{3} - 2"),
        ("(3/4)^(3/4)", r"\frac{\sqrt{2} \cdot 3^{\frac{3}{4}}}{4}"),
    ],
)
def test_an_expression_keeps_its_meaning_in_latex(expression, latex):
    assert as_latex(expression) == latex


@pytest.mark.parametrize(
    "expression",
    [
        "",
        "1 +",
        "x",
        "exp(1)",
        "sqrt(-1)",
        "1/0",
        "0/0",
        "7 % 2",
        "7//2",
        "2(3)",
        "(1",
        "()",
        "sqrt",
        "2e",
        "1.2.3",
        "...",
    ],
)
def test_what_is_no_real_number_is_refused(expression):
    with pytest.raises(InputError, match="not a real number"):
        evaluate(expression)
