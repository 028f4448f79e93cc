"""The estimated widths of LaTeX."""

import pytest

from dsasm.render.widths import width


# The widths are those that TeX gives in article.
@pytest.mark.parametrize(
    ("latex", "points"),
    [
        (r"$\lvert\mathrm{DSASM}(n)\rvert$", 54.8),
        ("whole powers of $1/n$", 88.9),
        (r"$\{n\in\mathbb{N}\mid n\not\equiv 2\pmod{4}\}$", 107.8),
        (r"$n^{-13/2}(\log n)^{2}$", 61.7),
        ("even 2--1000", 52.8),
    ],
)
def test_an_estimate_is_near_the_true_width(latex, points):
    assert width(latex) == pytest.approx(points, rel=0.07)
