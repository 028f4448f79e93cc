"""Each function that the docs show gives the same value for every type of argument, or refuses."""

# The calls are text, so that they name the tests.
# ruff: noqa: F401

import random
from fractions import Fraction
from operator import sub

import numpy as np
import pytest
import sympy
from flint import fmpq, fmpz, fmpz_poly, nmod

from dsasm.algebra import characters, field, pfaffian, polynomials
from dsasm.algebra.polynomials import r, s, t
from dsasm.algebra.series import Series, u, v
from dsasm.arguments import in_one_ring
from dsasm.counting.recurrence import reduced_values
from dsasm.formulas import (
    counts,
    entries,
    expansions,
    generating,
    kernels,
    partition,
    plane_partitions,
    products,
)
from dsasm.objects import (
    classes,
    involutions,
    maps,
    matrices,
    networks,
    six_vertex,
    statistics,
    symmetry,
    tilings,
    transfer,
    weights,
)

OF_AN_ORDER = [
    *("matrices.asms(n)", "matrices.dsasms(n)", "matrices.osasms(n)", "matrices.dspms(n)"),
    *("transfer.X(n, r, s, t)", "transfer.X_osasm(n, r, t)", "six_vertex.configurations(n)"),
    *("classes.class_count('ASM', n)", "classes.class_members('VSASM', n)"),
    *("classes.first_row_polynomial('ASM', n, t)", "tilings.off_diagonal_domino_tilings(n, 1)"),
    *("tilings.rhombus_tiling_counts(n)", "tilings.toroidal_ice(n)", "generating.X(n)"),
    *("generating.X_at_t_1(n)", "generating.X_bar_at_t_1(n)", "generating.X_osasm(n)"),
    *("generating.X_osasm_at_t_1(n)", "generating.X_permutations(n)", "field.root_of_unity(n)"),
    *("counts.dsasm_counts(n, True)", "counts.osasm_counts(n, False)", "reduced_values(n, 2)"),
    *("products.asm(n).value()", "products.vsasm(n).value()", "products.vhsasm(n).value()"),
    *("products.htsasm(n).value()", "products.qtsasm(n).value()", "products.dasasm(n).value()"),
    *("products.osasm(n).value()", "list(products.sequence(products.asm, n))"),
    *("entries.count_entry(n, 70)", "expansions.expand(expansions.ASM, n)"),
    *("plane_partitions.tilings('PP', n).value()", "characters.tableaux([n, 1], n)"),
    *("pfaffian.pfaffian(entries.count_entry, 0, n)", "pfaffian.determinant(pow, 1, n)"),
]
OF_A_WEIGHT = [
    *("transfer.X(9, x, x, x)", "transfer.X(4, x, s, t)", "transfer.X_bar(7, x, 1, x, 2, x)"),
    *("transfer.X_osasm(7, x, x)", "classes.first_row_polynomial('ASM', 6, x)"),
    *("classes.weighted_count('ASM', 4, lambda orbit, entry: x)", "generating.X(5, x)"),
    *("generating.X(5, p=x, t=x)", "generating.X(9, x, x, t=x)", "generating.X_at_t_1(6, s=x)"),
    *("generating.X_bar_at_t_1(4, x, x)", "generating.X_osasm(5, x, t=x)", "field.element(x)"),
    *("kernels.F(u, v, x, s).coefficient(2, 3)", "kernels.F(x, 3, x, x)", "reduced_values(7, x)"),
    *("(1 / (1 - u * x - v)).coefficient(20, 1)", "characters.symplectic_character([9], [x, 2])"),
    *("pfaffian.pfaffian(lambda i, j: x if i * j % 3 else i + j, 1, 8)", "Z(2)(x, 3, 5)"),
    *("pfaffian.determinant(lambda i, j: x if i == j else j, 1, 12)", "Z(x)(2, 3, 5)"),
    *("list(pfaffian.leading_pfaffians(lambda i, j: x if i else j, 0, 3))[1][0]", "Z(2, x)(3, 5)"),
    *("weights.Weights(2, x, 1, x, 3, lambda y: 1 / y).Z(3, x)", "weights.Z_osasm(2, x, 3, 5)"),
    "Series({(0, 0): x}, {(0, 0): 1, (1, 0): x}).coefficient(20)",
    *("weights.Weights(2, 1, 2, 3, 4, lambda y: x).Z(3, 5)", "kernels.F(2, 3, x, x)"),
    "partition.Y(2, Z(2), Z(2), [x, 3, 5])",
    "networks.tensor(networks.reflection(2, x, 5)[0], weights.specialized(2, 7).W)",
]
OF_A_MATRIX = [
    *(statistics.R, statistics.S, statistics.T, statistics.M, statistics.P, statistics.I),
    *(statistics.S_plus, statistics.S_minus, statistics.U),
    *(six_vertex.from_dsasm, involutions.star, involutions.dagger, maps.E),
    lambda A: maps.theta(A, {2}),
]


def Z(q, diagonal=1):
    return weights.specialized(q, diagonal).Z


def printed(call, **arguments):
    value = eval(call, globals() | arguments)
    return str(list(map(str, value)) if isinstance(value, list) else value)


@pytest.mark.parametrize("call", OF_AN_ORDER)
def test_an_order_may_be_any_integer_and_nothing_else(call):
    for bad in (-3, 2.5, Fraction(5, 2), "3"):
        with pytest.raises(ValueError, match=r"whole number|backwards"):
            printed(call, n=bad)
    assert len({printed(call, n=kind(3)) for kind in (np.int8, np.uint64, sympy.S, fmpz, int)}) == 1


@pytest.mark.parametrize("call", OF_A_WEIGHT)
def test_a_weight_may_be_any_integer_or_fraction(call):
    integers = [kind(100) for kind in (int, np.int8, np.int64, sympy.Integer, fmpz, fmpq, Fraction)]
    fractions = [kind(-7, 3) for kind in (fmpq, Fraction, sympy.Rational)]
    for same in (integers, [*fractions, Fraction(np.int8(-7), np.int8(3))]):
        (value,) = {printed(call, x=x) for x in same}
        assert "." not in value


@pytest.mark.parametrize("function", OF_A_MATRIX)
def test_a_matrix_may_be_of_any_library_but_must_be_an_asm(function):
    A = matrices.parse("0+0 +-+ 0+0")
    for same in (list(map(list, A)), np.array(A, np.int8), np.array(A, float), sympy.Matrix(A)):
        assert repr(function(same)) == repr(function(A))
        assert matrices.is_asm(same) and matrices.is_dsasm(same) and matrices.is_osasm(same)
        assert symmetry.act("R+", same) == symmetry.act("R+", A) or isinstance(same, sympy.Matrix)
    with pytest.raises(ValueError, match="no alternating sign matrix"):
        function([[2, -1], [-1, 2]])


def test_the_tests_of_a_matrix_agree_with_the_listings():
    generator = np.random.default_rng(1)
    candidates = [*matrices.asms(3), *generator.integers(-1, 2, (3000, 3, 3))]
    for A in candidates:
        rows = tuple(map(tuple, A))
        assert matrices.is_asm(A) == (rows in matrices.asms(3))
        assert matrices.is_dsasm(A) == (rows in matrices.dsasms(3))
    assert set(filter(matrices.is_osasm, matrices.asms(4))) == set(matrices.osasms(4))
    assert not matrices.is_osasm(((0, 0), (0, 0)))


@pytest.mark.parametrize("seed", range(5))
def test_the_pfaffians_hold_at_every_weight_as_the_definition_does(seed):
    choose = random.Random(seed).choice
    numbers = [0, 1, 1, -1, 2, Fraction(1, 2), Fraction(1, 3)]  # t - 1 + rt is 0 at some
    for _ in range(60):
        ring = choose([[], [r, s, t], [nmod(k, 7) for k in (0, 1, 4)], [fmpz_poly([1, 1])]])
        n, p_, r_, s_, t_ = choose(range(7)), *(choose(numbers + ring) for _ in range(4))
        for left, right in [
            (generating.X(n, r_, s_, p=p_, t=t_), transfer.X_bar(n, p_, r_, s_, s_, t_)),
            (generating.X_bar_at_t_1(n, p_, r_, s_, t_), transfer.X_bar(n, p_, r_, s_, t_, 1)),
            (generating.X_osasm(n, r_, t=t_), transfer.X_osasm(n, r_, t_)),
        ]:
            assert sub(*in_one_ring(left, right)) == 0, (n, p_, r_, s_, t_)


def test_fractions_give_a_fraction_from_either_side():
    half = Fraction(1, 2)
    assert generating.X(5, half, 2, t=half) == transfer.X(5, half, 2, half)
    assert type(Z(half)(half, 3)) is type(reduced_values(3, half)[-1]) is Fraction


def test_sympys_expressions_give_true_values_although_a_zero_may_hide_in_them():
    root = sympy.sqrt(2)
    value = generating.X(4, root, 1, t=1 / (1 + root))  # where t - 1 + rt = 0
    assert value.equals(transfer.X(4, root, 1, root - 1))
    zero = (1 + root) * (1 - root) + 1
    value = pfaffian.pfaffian(lambda i, j: zero if (i, j) == (1, 2) else i + j * j, 1, 6)
    assert value.equals(pfaffian.pfaffian(lambda i, j: (i + j * j) * ((i, j) != (1, 2)), 1, 6))


def test_an_array_of_weights_does_not_overflow():
    assert list(transfer.X(12, np.arange(3, 5), 1, 1)) == [transfer.X(12, k, 1, 1) for k in (3, 4)]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("generating.X(3, r, s, t)", "positional"),
        ("generating.X(8, 1, 1, t=sympy.Float(0.999))", "no exact number"),
        ("pfaffian.determinant(lambda i, j: 1 / (i + j), 1, 3)", "no exact number"),
        ("generating.X(3, sympy.sqrt(2))", "different rings"),
        ("transfer.X(3, nmod(2, 7), sympy.sqrt(2), 1)", "different rings"),
        ("plane_partitions.tilings('SCPP', 3)", "empty at the odd side"),
        ("products.osasm_at_minus_one(5)", "even orders"),
        ("polynomials.in_one_variable(r + t)", "more than one variable"),
        ("polynomials.coefficient(r, 2 * r, 1)", "must be one of"),
        ("entries.count_entry(2, 1)", "at least 3"),
        ("tilings.off_diagonal_domino_tilings(4, 1)", "odd n"),
        ("characters.symplectic_character([1, 1, 1], [2])", "at most 1 nonzero"),
        ("characters.tableaux([1, 3], 2)", "never increase"),
        ("classes.class_count('dsasm', 3)", "must be one of ASM"),
        ("maps.theta([[0, 1], [1, 0]], {1})", "nonzero diagonal"),
        ("involutions.star(matrices.parse('0+0 00+ +00'))", "no DSASM"),
        ("symmetry.act('V', [[1, 2, 3], [4, 5, 6]])", "square"),
        ("matrices.parse('01 10')", "written with"),
        ("(1 / (2 - u)).coefficient(1)", "must lie in a field"),
        ("Z(Fraction(2))(fmpq(3), 5)", "different rings"),
        ("six_vertex.to_dsasm({(1, 1): six_vertex.IN})", "no alternating sign matrix"),
        ("field.element(nmod(3, 7))", "no integer or fraction"),
        ("Z(1)", "divides by 0"),
        ("reduced_values(5, 0)", "divides by 0"),
        ("list(pfaffian.leading_pfaffians(lambda i, j: i * j, 0, 5))", "Pfaffian that is 0"),
    ],
)
def test_what_has_no_true_value_is_refused_in_our_own_words(call, cause):
    with pytest.raises((ValueError, TypeError, ZeroDivisionError), match=cause):
        printed(call)
