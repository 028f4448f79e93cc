"""The fitted constants, from the counts to n = 1000 and from fewer."""

import pytest
from support import expected_decimals, verdicts

from dsasm.comparisons.next_terms import against_stated_terms

# These tests share one count to n = 1000.
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("asymptotics")]


def test_the_full_size_gives_50_digits_of_C_and_30_of_a_and_b(constants):
    for name, fewest in (("C", 50), ("a", 30), ("b", 30)):
        assert constants[name]["digits"] >= fewest
        assert expected_decimals()[name].startswith(constants[name]["value"])


@pytest.mark.parametrize("n_max", [1, 30, 149, 163, 197, 250, 331])
def test_every_printed_digit_is_right(constants_of, data, n_max):
    fitted, expected = constants_of(data.up_to(n_max)), expected_decimals()
    assert all(
        expected[name].startswith(fitted[name]["value"] or "") for name in ("C", "a", "b", "b/a")
    )
    assert (fitted["C"]["digits"] > 15) or n_max < 160


def test_the_full_size_confirms_the_stated_forms(constants):
    results = against_stated_terms(constants)
    assert verdicts(results) == {"agrees"}
    assert [form["digits_confirmed"] for form in results["forms"].values()] == [20, 19, 17, 7]
