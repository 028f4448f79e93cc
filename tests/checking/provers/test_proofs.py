"""The provers: what is true goes through, and what is true only so far does not."""

import random
from dataclasses import replace
from itertools import starmap
from math import prod

import pytest
from flint import fmpq, nmod_poly
from mpmath import mpf

from dsasm.algebra.field import PRIME, element
from dsasm.algebra.notation import binomial, delta, fraction, product, sign, span, total
from dsasm.algebra.polynomials import r
from dsasm.algebra.series import u, v
from dsasm.checking.cases import AtMost, Case, Near
from dsasm.checking.errata import Misprint
from dsasm.checking.harness import claim, proved, run_check
from dsasm.checking.provers.binomial_sums import ABOVE, all_positions
from dsasm.checking.provers.indices import NotProved
from dsasm.checking.provers.term_ratios import all_orders, limit
from dsasm.formulas import products
from dsasm.formulas.entries import ballot_difference, ballot_quotient
from dsasm.formulas.products import factorial


@pytest.fixture
def verdict(limits):
    """The record of a check whose sizes reach 50."""

    def run(cases, misprint=None):
        check = claim("key", misprint)(proved("So.", rests_on=["other"])(cases))
        return run_check(check, replace(limits, product_order=50))[0]

    return run


@pytest.fixture
def outcome(verdict):
    def run(cases):
        record = verdict(cases)
        if record["status"] != "failed":
            assert (record["proof"], record["rests_on"]) == ("So.", ["other"])
            return "proved"
        assert (record["proof"], record["rests_on"]) == (None, [])
        return "evidence only" if record["reason"].startswith("the proof failed") else "false"

    return run


def vanishing_to_50(n):
    return prod(n - k for k in span(0, 50))


def test_a_finite_statement_may_depend_on_no_size(outcome):
    assert outcome(lambda limits: [Case(left=2 + 2, right=4)]) == "proved"
    assert outcome(lambda limits: [Case(left=2 + 2, right=5)]) == "false"

    def so_far(limits):
        return (Case(left=vanishing_to_50(n), right=0) for n in span(1, limits.product_order))

    assert outcome(so_far) == "evidence only"


@pytest.mark.parametrize(
    "case",
    [
        Near(left=1.00001, right=1, digits=3),
        AtMost(left=1, right=2),
        Case(left=[element(PRIME)], right=[0]),
        Case(left=1e99 + 1, right=1e99),
        Case(left=nmod_poly([PRIME], PRIME), right=0),
        Case(left={"x": element(PRIME)}, right={"x": 0}),
        Case(left=mpf(10) ** 99 + 1, right=mpf(10) ** 99),
        Case(left=1e99j + 1j, right=1e99j),
    ],
)
def test_only_exact_equations_make_a_proof(outcome, case):
    assert outcome(lambda limits: [case]) == "evidence only"


def test_a_proof_needs_a_case(outcome):
    assert outcome(lambda limits: [Case(left=1, right=1)] * (not limits.proving)) == "evidence only"


def test_a_misprint_is_never_proved(verdict):
    record = verdict(lambda limits, x: [Case(left=4, right=x)], Misprint(wrong=5, right=4))
    assert (record["status"], record["proof"]) == ("misprint", None)


def test_an_identity_that_holds_at_every_point_of_the_field_may_still_fail(outcome):
    def square(error):
        def cases(limits):
            x, y = limits.points("x y")
            yield Case(left=(x**2 - y**2) / (x - y), right=x + y + error(x))

        return cases

    assert outcome(square(lambda x: 0)) == "proved"
    assert outcome(square(lambda x: PRIME / x)) == "evidence only"
    assert outcome(square(vanishing_to_50)) == "false"


def test_points_of_one_name_are_independent(outcome):
    def cases(limits):
        x, y = (limits.points("x")[0] for _ in range(2))
        yield Case(left=PRIME * x, right=PRIME * y)

    assert outcome(cases) == "evidence only"


def odd_numbers(factor):
    """1 * 3 * ... * (2n-1) = (2n)! / (2^n n!), times a factor."""

    def cases(limits):
        for n in limits.orders(1, limits.product_order):
            right = (factorial(2 * n) / factorial(n)).value() / 2**n
            yield Case(n=n, left=product(lambda i: 2 * i - 1, 1, n), right=right * factor(n))

    return cases


@pytest.mark.parametrize(
    ("factor", "expected"),
    [
        (lambda n: 1, "proved"),
        (lambda n: product(lambda i: fraction(i + 1, i), 1, n) / (n + 1), "proved"),
        (lambda n: 1 + vanishing_to_50(n), "evidence only"),
        (lambda n: 2 if n > 50 else 1, "evidence only"),
        (lambda n: 2 if n == 52 else 1, "evidence only"),
        (lambda n: 2 if n == fmpq(52) else 1, "evidence only"),
        (lambda n: 2 if n in range(51, 99) else 1, "evidence only"),
        (lambda n: 2 ** (n // 51), "evidence only"),
        (lambda n: 2 ** vanishing_to_50(n), "evidence only"),
        (lambda n: fraction(n - 51, n - 51), "evidence only"),
        (lambda n: product(lambda i: fraction(i - 51, i - 51), 1, n), "evidence only"),
        (lambda n: product(lambda i: 2, 1, n - 50), "evidence only"),
        (lambda n: factorial(abs(50 - n)).value() / factorial(50 - n).value(), "evidence only"),
    ],
)
def test_products_for_all_n(outcome, factor, expected):
    assert outcome(odd_numbers(factor)) == expected


@pytest.mark.parametrize(
    "factor", [lambda n: 2, lambda n: 2**n, lambda n: 2 ** (n * (n - 1) // 2), lambda n: n]
)
def test_the_ratio_and_each_first_case_count(factor):
    for n in all_orders(1, 1):
        with pytest.raises(NotProved):
            assert products.asm(n) == products.asm(n) * factor(n)


@pytest.mark.parametrize("name", ["asm", "vsasm", "vhsasm", "htsasm", "dasasm", "osasm"])
def test_a_product_for_all_n_has_the_values_of_its_code(name):
    formula = getattr(products, name)
    for start, n in zip((1, 3), all_orders(1, 2), strict=True):
        symbolic = formula(n)
        for m in range(5):
            above, below = symbolic._at(symbolic._variable(), m).polynomials()
            assert fmpq(above[0], below[0]) == formula(start + 4 * m).value()


def test_limits_are_exact_and_need_one_value():
    assert limit(lambda n: fraction(3 * n**2 + 3 * n, (2 * n + 1) ** 2), 1) == fmpq(3, 4)
    for term in (lambda n: n, lambda n: 2 + sign(n), lambda n: 2**n, products.asm):
        with pytest.raises(NotProved):
            limit(term, 1)


def pascal(error, region="square"):
    """The coefficients of 1/(1-u-v), by the Chu-Vandermonde sum, plus an error."""

    f = 1 / (1 - u - v)

    def case(i, j):
        right = total(lambda k: binomial(i, k) * binomial(j, k), 0, min(i, j))
        return Case(i=i, j=j, left=f.coefficient(i, j), right=right + error(i, j))

    return lambda limits: starmap(case, getattr(limits, region)(12))


def test_coefficients_for_all_i_and_j(outcome):
    assert outcome(pascal(lambda i, j: 0)) == "proved"


@pytest.mark.parametrize(
    "error",
    [
        lambda i, j: binomial(j, 51),
        lambda i, j: delta(i, 51) * delta(j, 52),
        lambda i, j: delta(i + 51, j) * r**i,
        lambda i, j: total(lambda k: 1, 51, i),
        lambda i, j: int(j > 50),
        lambda i, j: j // 51,
        lambda i, j: 1 if binomial(j, 51) else 0,
        lambda i, j: (v**51).coefficient(i, j),
        lambda i, j: fraction(j - 51, j - 51) * binomial(j, 0) - 1,
    ],
)
def test_coefficients_that_differ_only_beyond_50(outcome, error):
    assert outcome(pascal(error)) == outcome(pascal(error, "pairs")) == "evidence only"


@pytest.mark.parametrize(("i", "j"), [(51, 51), (52, 51)])
def test_a_statement_for_i_less_than_j_is_not_one_for_all(outcome, i, j):
    def error(a, b):
        return delta(a, i) * delta(b, j)

    assert outcome(pascal(error, "pairs")) == "proved"
    assert outcome(pascal(error)) == "evidence only"


def test_a_series_in_one_variable(outcome):
    def geometric(error):
        def cases(limits):
            (x,) = limits.points("x")
            for i in limits.indices(50):
                right = total(lambda k: x**k, 0, i) + error(i)
                yield Case(left=(x**0 / (1 - u) / (1 - x * u)).coefficient(i), right=right)

        return cases

    assert outcome(geometric(lambda i: 0)) == "proved"
    assert outcome(geometric(lambda i: binomial(i, 51))) == "evidence only"
    for first in (0, 1):
        assert outcome(geometric(lambda i: PRIME * delta(i, first))) == "evidence only"  # noqa: B023


def test_a_binomial_with_a_negative_top_is_zero(outcome):
    # With binomial(-1, 0) = 1, as elsewhere, the series would be 1/((1-u)(1-v)).
    def cases(limits):
        f = u / ((1 - u) * (1 - v))
        for i, j in limits.square(3):
            yield Case(left=f.coefficient(i, j), right=binomial(i - 1, 0))

    assert outcome(cases) == "proved"


def test_a_fraction_is_absorbed_only_where_its_denominator_is_not_zero():
    i, j = all_positions(ABOVE)
    assert ballot_quotient(i, j, 0) == ballot_difference(i, j, 0)
    with pytest.raises(NotProved):
        total(lambda k: ballot_quotient(i, j, k), 0, j)


@pytest.mark.parametrize("seed", range(20))
def test_random_sums_are_proved_equal_only_if_they_are(seed):
    """The prover's verdict on two shifted sums, against their values."""
    draw = random.Random(seed).randrange
    shifts = [[draw(2) for _ in range(3)] for _ in range(2)]

    def formula(i, j, a, b, first):
        return total(lambda k: binomial(i - a, k) * binomial(j - b, k) * sign(k), first, i)

    def sides(i, j):
        return [formula(i, j, *shift) for shift in shifts]

    equal = all(len(set(sides(i, j))) == 1 for j in range(7) for i in range(j))
    left, right = sides(*all_positions(ABOVE))
    if equal:
        assert left == right
    else:
        with pytest.raises(NotProved):
            assert left == right
