"""The fit at any diagonal weight, compared with the conjectured formulae."""

from functools import cache

import pytest
from flint import arb, ctx, fmpq

from dsasm.asymptotics.digits import Digits
from dsasm.asymptotics.weights import bits_needed, fit_weight
from dsasm.comparisons.stated import against_formula
from dsasm.comparisons.weighted import conjectured
from dsasm.counting import floating


@cache
def logarithms(s_squared, orders):
    return floating.at_weight(orders, fmpq(s_squared), bits_needed(orders)).log_X


def rows(s_squared, fitted):
    with ctx.workprec(500):
        formulae = conjectured(arb(fmpq(s_squared)).sqrt())
        return {
            name: against_formula("", name, fitted[name], formula, "slow")
            for name, formula in formulae.items()
        }


@pytest.mark.slow
def test_an_ordinary_weight_gives_18_digits():
    fitted = fit_weight(logarithms("5/2", 320))
    assert fitted["C"]["digits"] >= 18 and "note" not in fitted
    assert {row["verdict"] for row in rows("5/2", fitted).values()} == {"agrees"}


# The special weights, two beside them, one at which b(s) nearly vanishes, and an imaginary psi.
@pytest.mark.parametrize(
    "s_squared", ["1", "3", "4", f"{10**30 + 1}/{10**30}", "3999/1000", "60657/100000", "6"]
)
@pytest.mark.slow
def test_no_digit_is_wrong(s_squared):
    fitted = fit_weight(logarithms(s_squared, 150))
    verdicts = {name: row["verdict"] for name, row in rows(s_squared, fitted).items()}
    assert "MISMATCH" not in verdicts.values()
    assert [verdicts[name] for name in ("C", "linear", "exponent", "first_order")] == ["agrees"] * 4


def test_a_weight_with_few_digits_says_so():
    fitted = fit_weight(logarithms("6", 150))
    assert fitted["note"].endswith(f"150 orders settle only {fitted['C']['digits']} digits")


def test_a_term_that_vanishes_is_bounded():
    fitted = fit_weight(logarithms("3", 150))
    assert fitted["a"]["value"] is None
    assert rows("3", fitted)["a"]["scope"].startswith("within 1e-")


@pytest.mark.parametrize(("s_squared", "orders"), [("1/100", 100), ("100", 100), ("2", 1)])
def test_a_weight_that_does_not_settle_gives_no_digit(s_squared, orders):
    fitted = fit_weight(logarithms(s_squared, orders))
    assert "too slowly" in fitted["note"]
    assert {row["verdict"] for row in rows(s_squared, fitted).values()} == {"not reached"}


def test_the_fit_follows_its_data_and_not_the_conjecture():
    """An irrational exponent has no name, so this also takes the first fit alone."""
    with ctx.workprec(600):
        values = logarithms("3", 150)
        altered = [x + arb(n).log() / arb.pi() + arb(2).log() for n, x in enumerate(values, 1)]
    fitted = fit_weight(altered)
    wrong = {name for name, row in rows("3", fitted).items() if row["verdict"] == "MISMATCH"}
    assert wrong == {"C", "exponent"}
    assert Digits(fitted["C"]["value"]).ball().overlaps(2 * conjectured(arb(3).sqrt())["C"])
