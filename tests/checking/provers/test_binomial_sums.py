import random
from itertools import starmap

import pytest

from dsasm.algebra.field import PRIME
from dsasm.algebra.notation import binomial, delta, fraction, sign, total
from dsasm.algebra.polynomials import r
from dsasm.algebra.series import u, v
from dsasm.checking.cases import Case
from dsasm.checking.provers.binomial_sums import ABOVE, all_positions
from dsasm.checking.provers.indices import NotProved
from dsasm.formulas.entries import ballot_difference, ballot_quotient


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
