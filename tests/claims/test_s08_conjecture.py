from dataclasses import replace

import pytest

from dsasm.formulas import third_column


@pytest.mark.parametrize("factor", [0, 2])
@pytest.mark.parametrize("sampled", [4, 12])
def test_a_fault_common_to_both_sides_of_the_conjecture_is_seen(
    rerun, limits, monkeypatch, factor, sampled
):
    def faulty(last, right=third_column._in_r_squared):
        *earlier, (leading, neighbour), final = right(last)
        return [*earlier, (factor * leading, factor * neighbour), final]

    sizes = replace(limits, conjecture_exact=12, conjecture_sampled=sampled)
    assert rerun("s08_conjecture", "XO3conj", sizes)["status"] == "supported"
    monkeypatch.setattr(third_column, "_in_r_squared", faulty)
    assert "each side, exact order = 12" in rerun("s08_conjecture", "XO3conj", sizes)["reason"]
