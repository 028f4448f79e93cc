from collections import Counter
from contextlib import nullcontext

import pytest
from flint import fmpz
from support import DSASMS

import dsasm
from dsasm.algebra.polynomials import in_one_variable, t
from dsasm.counting.columns import column_counts
from dsasm.formulas import generating
from dsasm.objects import transfer
from dsasm.objects.matrices import dsasms
from dsasm.objects.statistics import T


def columns(X):
    return in_one_variable(X).coeffs()[1:]


@pytest.mark.parametrize("n", range(1, 8))
def test_agrees_with_the_listing(n):
    assert dict(enumerate(dsasm.count(n, by_column=True), 1)) == Counter(map(T, dsasms(n)))


@pytest.mark.parametrize("n", [2, 3, 20, 33, 60, pytest.param(81, marks=pytest.mark.slow)])
def test_agrees_with_theorem_4_3(n):
    values = dsasm.count(n, by_column=True)
    assert values == columns(generating.X(n, 1, 1))
    assert {type(value) for value in values} == {int}


def test_an_unlucky_prime_is_passed_over_and_the_progress_adds_up(monkeypatch):
    assert DSASMS[6] % 263 == 0
    fractions = []
    monkeypatch.setattr("dsasm.counting.modular.bar", lambda title: nullcontext(fractions.append))
    values = column_counts(12, fmpz(DSASMS[11]), primes_below=270)
    assert values == columns(transfer.X(12, 1, 1, t))
    assert sum(fractions) == pytest.approx(1)


def test_columns_that_miss_the_total_are_an_error():
    with pytest.raises(ValueError, match="do not add up"):
        column_counts(7, fmpz(2631))


@pytest.mark.parametrize(
    ("arguments", "options", "cause"),
    [
        ((0,), {}, "at least 1"),
        ((1001,), {}, "limit of 1000 for counts by column"),
        ((5, "asm"), {}, "dsasm alone, not asm"),
        ((5,), {"up_to": True}, "one order"),
    ],
)
def test_refuses(arguments, options, cause):
    with pytest.raises(ValueError, match=cause):
        dsasm.count(*arguments, by_column=True, **options)
