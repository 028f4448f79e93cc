"""The search, on the constants that the counts to n = 1000 give."""

import pytest

from dsasm.asymptotics.closed_forms import find_closed_forms
from dsasm.asymptotics.digits import Digits
from dsasm.asymptotics.search import search

# These tests share one count to n = 1000.
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("asymptotics")]


def test_the_search_finds_the_expected_forms(constants, pool):
    forms = find_closed_forms(constants, pool)["forms"]
    assert forms["C"]["exponents"] == {
        "log(2)": "1/12",
        "log(3)": "-13/72",
        "log(pi)": "1/6",
        "log(Gamma(1/3))": "-1/3",
        "zeta'(-1)": "1/6",
        "zeta(3)/pi^2": "-7/48",
    }
    names = ("a^2+b^2", "b/a", "arctan(a/b)/pi", "n^-2", "n^-4 log n")
    expected = ["32/(243*pi)", "1 + sqrt(2)", "1/8", "-385/31104", "8/(243*pi^2)"]
    assert [forms[name]["expression"] for name in names] == expected
    assert all(forms[name]["digits_confirmed"] >= 8 for name in ("C", *names))
    assert forms["C"]["digits_used"] + forms["C"]["digits_confirmed"] == constants["C"]["digits"]


def test_without_zeta_3_the_search_finds_nothing_for_C(constants, pool):
    smaller = [name for name in pool if name != "zeta(3)/pi^2"]
    assert not search(Digits(constants["C"]["value"]).ball(), smaller)["found"]


def test_a_relation_that_fails_on_the_held_back_digits_is_dropped(constants, pool):
    value = constants["C"]["value"]
    wrong_at_the_end = value[:-3] + str(9 - int(value[-3])) + value[-2:]
    assert not search(Digits(wrong_at_the_end).ball(), pool)["found"]
