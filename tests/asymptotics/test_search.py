"""The search for closed forms, on numbers made for the test."""

import random

import pytest
from flint import arb, ctx

from dsasm.asymptotics.digits import Digits
from dsasm.asymptotics.search import search
from dsasm.comparisons.expressions import evaluate


@pytest.mark.parametrize("digits", [12, 20, 33, 51])
def test_the_search_finds_nothing_in_random_numbers(pool, digits):
    generator = random.Random(digits)
    for _ in range(5):
        number = Digits(f"0.{generator.randrange(10 ** (digits - 1), 10**digits)}")
        assert not search(number.ball(), pool)["found"]


@pytest.mark.parametrize("expression", ["-5/72", "7", "1 - sqrt(2)", "2^(1/3)", "sqrt(3)/7"])
def test_the_search_writes_the_root_that_it_found(expression):
    with ctx.workprec(200):
        number = evaluate(expression)
        found = search(arb(number.mid(), 1e-40), [])
        assert evaluate(found["expression"]).overlaps(number)


@pytest.mark.parametrize("expression", ["1 - sqrt(2)", "-1/2 + 3*sqrt(5)/2", "-2*sqrt(3)/7"])
def test_the_search_writes_a_quadratic_root_in_lowest_terms(expression):
    with ctx.workprec(200):
        assert search(arb(evaluate(expression).mid(), 1e-40), [])["expression"] == expression
