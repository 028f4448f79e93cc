import random
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest
import sympy
from flint import fmpq, nmod

import dsasm
from dsasm.formulas import generating
from dsasm.objects import transfer

KINDS = ["dsasm", "osasm"]
WEIGHTS = [None, None, 1, 1, 0, -1, 2, -3, Fraction(1, 2), Fraction(-2, 3), sympy.sqrt(2)]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("n", range(1, 8))
def test_a_distribution_is_that_of_the_listed_matrices(n, kind):
    for statistic in "RSTMP":
        listed = Counter(getattr(A, statistic) for A in dsasm.matrices(n, kind))
        assert list(dsasm.distribution(n, statistic, kind).items()) == sorted(listed.items())


@pytest.mark.parametrize("seed", range(12))
def test_a_generating_function_is_the_sum_over_the_listed_matrices(seed):
    choose = random.Random(seed).choice
    for _ in range(20):
        n, kind = choose(range(1, 7)), choose(KINDS)
        given = {name: choose(WEIGHTS) for name in "rst"}
        r, s, t = (sympy.Symbol(x) if w is None else sympy.sympify(w) for x, w in given.items())
        if kind == "osasm" and given["s"] is None:
            s = sympy.Integer(1)
        values = dsasm.generating_function(n, kind, **given, up_to=True)
        assert len(values) == n and values[-1] == dsasm.generating_function(n, kind, **given)
        for order, value in enumerate(values, 1):
            exponents = Counter((A.R, A.S, A.T) for A in dsasm.matrices(order, kind))
            listed = sum(c * r**R * s**S * t**T for (R, S, T), c in exponents.items())
            assert isinstance(value, sympy.Poly) == any(x.is_Symbol for x in (r, s, t))
            assert sympy.expand(sympy.sympify(value).as_expr() - listed) == 0, (order, kind, given)


@pytest.mark.parametrize(
    ("r", "s", "t"),
    [(-1, 1, 1), (-4, 2, 1), (1, 0, 1), (1, 2, Fraction(1, 2)), (2, 3, 0), (10**30, -7, 1)],
)
def test_weights_at_which_a_method_would_divide_by_0_or_overflow(r, s, t):
    expected = [transfer.X(n, r, s, t) for n in range(1, 11)]
    assert dsasm.generating_function(10, r=r, s=s, t=t, up_to=True) == expected


@pytest.mark.parametrize("n", [29, 30, 31, 32, 65])
def test_the_methods_agree_beyond_one_block(n):
    r, s = Fraction(-2, 3), Fraction(5, 7)
    value = dsasm.generating_function(n, r=r, s=s, t=1)
    assert value == generating.X_at_t_1(n, r, s) == dsasm.generating_function(n, r=r, t=1).eval(s)
    assert sum(dsasm.distribution(n, "S").values()) == dsasm.count(n)


def test_symbols_are_put_in_all_at_once():
    r, s = sympy.symbols("r s")
    assert dsasm.generating_function(2, r=s, s=r, t=1) == s + r**2
    with pytest.raises(ValueError, match="must be a polynomial"):
        dsasm.generating_function(2, t=sympy.sqrt(s))


def test_the_type_of_a_number_depends_on_its_value_alone():
    for two in (2, np.int8(2), fmpq(2), Fraction(2), sympy.Integer(2)):
        value = dsasm.generating_function(np.int8(14), r=two, s=1, t=1)
        assert (type(value), value) == (int, 93065445368937309915)
    half = dsasm.generating_function(6, r=sympy.Rational(1, 2), s=1, t=1)
    assert (type(half), half) == (Fraction, Fraction(11769, 256))


@pytest.mark.parametrize(
    "weight", [0.5, sympy.Float(1), 0.5 * sympy.sqrt(2), sympy.oo, "2", nmod(2, 7), np.arange(3)]
)
def test_a_weight_that_is_no_exact_number_is_refused(weight):
    with pytest.raises(ValueError, match="exact"):
        dsasm.generating_function(3, r=weight)


@pytest.mark.parametrize(
    ("weights", "limit"),
    [
        ({}, 30),
        ({"s": 2}, 60),
        ({"r": sympy.sqrt(2), "s": 2, "up_to": True}, 50),
        ({"r": 2}, 120),
        ({"r": 2, "t": 1}, 400),
        ({"r": 2, "s": 1, "t": 3}, 300),
        ({"r": 2, "s": 1, "t": 1}, 500),
        ({"r": 2**63, "s": 1, "t": 1}, 250),
        ({"r": Fraction(1, 2), "s": 1, "t": 1}, 434),
        ({"r": 1, "s": 10**3000, "t": 1}, 236),
        ({"r": 1, "s": 1}, 1000),
    ],
)
def test_an_order_beyond_reach_is_refused_with_the_limit(weights, limit):
    with pytest.raises(ValueError, match=f"limit of {limit} "):
        dsasm.generating_function(limit + 1, **weights)
