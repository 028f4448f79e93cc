"""Each typed value is compared with the computed one, or is listed as not read."""

import pytest
from manuscripts import COMPUTED, edited, read, saved

from dsasm.manuscript.proofread.report import proofread


@pytest.mark.parametrize(
    ("old", "new", "unread"),
    [
        (r"$a\approx0.07834$", "$a$ about $0.07934$", ["Conjecture 2.1, a"]),
        (r"$a\approx", r"$2a\approx", ["Conjecture 2.1, a"]),
        ("0.18915", "0.18915^2", ["Conjecture 2.1, b"]),
        ("0.774669", "1/0.774669", ["(2.2), its value"]),
        ("0.07834$ and $b", r"0.07834\qquad b", []),
        ("&16&67", "&16", ["Table 1, |DSASM(5)|"]),
        (r"\frac{67}{144n}", "67/(145n)", ["(2.3), odd n, coefficient of n^-1"]),
        (r"\approx0.07834", r"\approx7.834\times10^{-2}", []),
        (r"\frac{115}{15552n^2}", r"\tfrac{115}{15552}\,n^{-2}", []),
        (r"K\approx0.774669", r"K\text{\cite[Eq.~2.6]{k}}", ["(2.2), its value"]),
        ("n^{-5/36}", r"n^{-\frac5{36}}", []),
    ],
)
def test_each_known_value_is_compared_or_listed(tmp_path, old, new, unread):
    report = proofread(read(saved(tmp_path, edited(old, new))), [], COMPUTED)
    assert [row["what"] for row in report["unchecked"] if row["line"]] == unread
    assert [row["verdict"] for row in report["values"]] == ["agrees"] * (
        len(COMPUTED) - len(unread)
    )
