import random

import pytest
from flint import arb, ctx
from support import expected_decimals, verdicts

from dsasm import bfile
from dsasm.asymptotics.closed_forms import find_closed_forms
from dsasm.asymptotics.constants import constant, describe, fit_ratio
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.digits import Digits, reliable_digits
from dsasm.asymptotics.fit import fit
from dsasm.asymptotics.growth import Growth, find_growth
from dsasm.asymptotics.models import WITH_FREE_TERMS, WITH_LOGARITHMS, Term
from dsasm.asymptotics.search import search
from dsasm.comparisons.expressions import as_latex, evaluate
from dsasm.comparisons.next_terms import against_stated_terms
from dsasm.counting.api import counts
from dsasm.errors import InputError

# These tests share one count to n = 1000.
pytestmark = pytest.mark.xdist_group("asymptotics")


def constants_of(data):
    growth = Growth.from_record(find_growth(data, WITH_LOGARITHMS))
    return describe(fit_ratio(data, growth, WITH_LOGARITHMS), data.n_max)


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    path = tmp_path_factory.mktemp("full") / "dsasm.txt"
    bfile.write(path, counts(1000, "dsasm", up_to=True))
    return Counts.read(path)


@pytest.fixture(scope="module")
def constants(data):
    return constants_of(data)


def test_the_full_size_gives_50_digits_of_C_and_30_of_a_and_b(constants):
    for name, fewest in (("C", 50), ("a", 30), ("b", 30)):
        assert constants[name]["digits"] >= fewest
        assert expected_decimals()[name].startswith(constants[name]["value"])


@pytest.mark.parametrize("n_max", [1, 30, 149, 163, 197, 250, 331])
def test_every_printed_digit_is_right(data, n_max):
    fitted, expected = constants_of(data.up_to(n_max)), expected_decimals()
    assert all(
        expected[name].startswith(fitted[name]["value"] or "") for name in ("C", "a", "b", "b/a")
    )
    assert (fitted["C"]["digits"] > 15) or n_max < 160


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


def test_the_full_size_confirms_the_stated_forms(constants):
    results = against_stated_terms(constants)
    assert verdicts(results) == {"agrees"}
    assert [form["digits_confirmed"] for form in results["forms"].values()] == [20, 19, 17, 7]


def test_without_zeta_3_it_finds_nothing_for_C(constants, pool):
    smaller = [name for name in pool if name != "zeta(3)/pi^2"]
    assert not search(Digits(constants["C"]["value"]).ball(), smaller)["found"]


def test_a_relation_that_fails_on_the_held_back_digits_is_dropped(constants, pool):
    value = constants["C"]["value"]
    wrong_at_the_end = value[:-3] + str(9 - int(value[-3])) + value[-2:]
    assert not search(Digits(wrong_at_the_end).ball(), pool)["found"]


@pytest.mark.parametrize("digits", [12, 20, 33, 51])
def test_it_finds_nothing_in_random_numbers(pool, digits):
    generator = random.Random(digits)
    for _ in range(5):
        number = Digits(f"0.{generator.randrange(10 ** (digits - 1), 10**digits)}")
        assert not search(number.ball(), pool)["found"]


@pytest.mark.parametrize("expression", ["-5/72", "7", "1 - sqrt(2)", "2^(1/3)", "sqrt(3)/7"])
def test_it_writes_the_root_that_it_found(expression):
    with ctx.workprec(200):
        number = evaluate(expression)
        found = search(arb(number.mid(), 1e-40), [])
        assert evaluate(found["expression"]).overlaps(number)


@pytest.mark.parametrize("expression", ["1 - sqrt(2)", "-1/2 + 3*sqrt(5)/2", "-2*sqrt(3)/7"])
def test_it_writes_a_quadratic_root_in_lowest_terms(expression):
    with ctx.workprec(200):
        assert search(arb(evaluate(expression).mid(), 1e-40), [])["expression"] == expression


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


def test_a_planted_term_would_show():
    def planted(n):
        return 2 + Term(6).at(n) / 1000 + (1 + Term(4).at(n)).log()

    result = fit(planted, WITH_FREE_TERMS, 200)
    with ctx.workprec(200):
        assert result.estimate(constant).contains(2)
        coefficient = result.estimate(lambda _, x: x[Term(6)])
        assert coefficient.overlaps(arb("0.001")) and not coefficient.contains(0)


@pytest.mark.parametrize(
    ("ball", "digits"),
    [
        ("0.12345 +/- 0.00002", "0.1234"),
        ("-0.012999 +/- 0.00001", "-0.01"),
        ("1.00001 +/- 0.0001", None),
        ("12.7 +/- 0.2", "12"),
        ("0.001 +/- 0.01", None),
        ("nan", None),
    ],
)
def test_only_digits_common_to_the_interval_are_vouched_for(ball, digits):
    assert reliable_digits(arb(ball)).value == digits
