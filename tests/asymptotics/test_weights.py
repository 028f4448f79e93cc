"""The floating-point recurrence, the fit at any weight, and the conjectured formulae."""

from functools import cache

import pytest
from flint import arb, ctx, fmpq
from mpmath import mp
from support import expected_decimals

from dsasm.algebra.polynomials import s
from dsasm.asymptotics.digits import Digits
from dsasm.asymptotics.weights import bits_needed, fit_weight
from dsasm.comparisons.stated import against_formula
from dsasm.comparisons.weighted import conjectured
from dsasm.counting import floating
from dsasm.counting.recurrence import reduced_values
from dsasm.formulas import weighted_expansion
from dsasm.objects.transfer import X


@cache
def logarithms(s_squared, orders):
    return floating.logarithms(orders, fmpq(s_squared), bits_needed(orders))


def rows(s_squared, fitted):
    with ctx.workprec(500):
        formulae = conjectured(arb(fmpq(s_squared)).sqrt())
        return {
            name: against_formula("", name, fitted[name], formula, "slow")
            for name, formula in formulae.items()
        }


def assert_close_to_exact(s_squared, orders, bits):
    last = floating.logarithms(orders, s_squared, bits)[-1]
    with ctx.workprec(2 * bits):
        exact = arb(reduced_values(orders, s_squared)[-1]) * arb(s_squared).sqrt() ** (orders % 2)
        assert abs(last - exact.log()) < arb(2) ** -bits


@pytest.mark.parametrize(
    ("s_squared", "orders"), [("1", 70), ("1/100", 41), ("3", 40), ("100", 41)]
)
def test_floating_point_keeps_the_bits_that_it_promises(s_squared, orders):
    assert_close_to_exact(fmpq(s_squared), orders, bits=200)


def test_a_greater_loss_than_expected_is_made_good(monkeypatch):
    monkeypatch.setattr(floating, "_LOSS_PER_ORDER", 0.5)
    assert_close_to_exact(fmpq(2), 50, bits=60)


def test_the_moments_are_those_of_the_definition():
    polynomial = X(8, 1, s, 1)
    place = s.context().variable_to_index("s")
    total, first, second = (
        sum(c * powers[place] ** k for powers, c in polynomial.terms()) for k in range(3)
    )
    means, variances = floating.diagonal_moments(8, bits=100)
    with ctx.workprec(200):
        assert abs(means[-1] - fmpq(first, total)) < 1e-30
        assert abs(variances[-1] - (fmpq(second, total) - fmpq(first, total) ** 2)) < 1e-30


def test_an_ordinary_weight_gives_18_digits():
    fitted = fit_weight(logarithms("5/2", 320))
    assert fitted["C"]["digits"] >= 18 and "note" not in fitted
    assert {row["verdict"] for row in rows("5/2", fitted).values()} == {"agrees"}


# The special weights, two beside them, one at which b(s) nearly vanishes, and an imaginary psi.
@pytest.mark.parametrize(
    "s_squared", ["1", "3", "4", f"{10**30 + 1}/{10**30}", "3999/1000", "60657/100000", "6"]
)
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


def test_the_constant_at_1_is_the_one_that_the_search_finds():
    with ctx.workprec(400):
        assert abs(weighted_expansion.C(arb(1)) - arb(expected_decimals()["C"])) < 1e-95


@pytest.mark.parametrize("special", [1, 2])
def test_the_constant_is_continuous_where_its_formula_changes(special):
    with ctx.workprec(300):
        at = weighted_expansion.C(arb(special))
        for step in (-1e-20, 1e-20):
            assert abs(weighted_expansion.C(special + arb(step)) - at) < 1e-19


def test_the_imaginary_branch_is_the_stated_integral():
    with mp.workdps(30), ctx.workprec(100):
        F = 2 * mp.zeta(3) - mp.quad(lambda t: t**2 * mp.coth(t / 2), [0, 5]) / 2
        assert abs(weighted_expansion._F_imaginary(arb(5)) - arb(F)) < 1e-25
