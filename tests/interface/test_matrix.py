import copy
import pickle
import tracemalloc
from collections import Counter
from itertools import islice
from types import SimpleNamespace

import numpy as np
import pytest
import sympy
from flint import fmpz_mat
from matplotlib.figure import Figure
from mpmath import gammainc

import dsasm
from dsasm.objects import classes, statistics
from dsasm.objects.matrices import is_dsasm, is_osasm
from dsasm.objects.sampling import _Board

ROWS = [[0, 1, 0], [1, -1, 1], [0, 1, 0]]


@pytest.mark.parametrize(
    "convert", [list, np.array, lambda A: np.array(A, float), sympy.Matrix, sympy.ImmutableMatrix]
)
def test_other_libraries_give_and_take_an_asm(convert):
    A = dsasm.ASM(convert(ROWS))
    assert {type(entry) for row in A for entry in row} == {int}
    assert A == dsasm.ASM(convert(A)) == dsasm.ASM(fmpz_mat(ROWS)) == tuple(map(tuple, ROWS))


def test_sages_matrices_are_read_by_their_rows_and_its_asms_by_their_matrix():
    class SageMatrix(list):
        def to_matrix(self):
            return np.kron(self, np.eye(len(self), dtype=int))

    sage_asm = SimpleNamespace(to_matrix=lambda: SageMatrix(ROWS))
    assert dsasm.ASM(SageMatrix(ROWS)) == dsasm.ASM(sage_asm) == dsasm.ASM(ROWS)


def test_the_quick_counts_of_inversions_agree_with_the_definitions():
    for A in [*dsasm.matrices(5, "asm"), dsasm.sample(20, seed=1)]:
        assert (statistics.P(A), statistics.I(A)) == (A.P, A.I)


def test_an_asm_is_a_value():
    A = dsasm.ASM(ROWS)
    assert pickle.loads(pickle.dumps(A)) == copy.deepcopy(A) == dsasm.ASM(eval(repr(A))) in {A}
    assert r"0 & 1 & 0 \\ 1 & -1 & 1" in A._repr_latex_()
    assert np.array_equal(A.plot(Figure().add_subplot()).images[0].get_array(), ROWS)
    with pytest.raises(TypeError, match="arithmetic"):
        2 * A


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([[1, 0]], "not square"),
        ([[0, 1], [0, 1]], "column 1"),
        ([[1, 0], [1, -1]], "row 2"),
        ([[1.5]], "row 1"),
        ([["1"]], "real numbers"),
        ([1], "list of rows"),
    ],
)
def test_any_other_matrix_is_refused_with_its_fault(rows, cause):
    with pytest.raises(ValueError, match=cause):
        dsasm.ASM(rows)


@pytest.mark.parametrize("n", range(1, 7))
def test_the_listing_agrees_with_the_transfer_matrix_of_each_class(n):
    for kind, members in {
        "asm": classes.class_members("ASM", n),
        "dsasm": classes.class_members("DSASM", n),
        "osasm": filter(is_osasm, classes.class_members("DSASM", n)),
    }.items():
        assert sorted(dsasm.matrices(n, kind)) == sorted(members)


def test_a_listing_with_long_rows_is_complete():
    found = set(dsasm.matrices(10, "osasm"))
    assert len(found) == dsasm.count(10, "osasm")
    assert all(map(is_osasm, islice(found, 500)))


@pytest.mark.parametrize("kind", ["asm", "dsasm", "osasm"])
def test_a_listing_of_a_large_order_starts_at_once_and_keeps_little(kind):
    tracemalloc.start()
    first = set(islice(dsasm.matrices(61, kind), 100))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert len(set(map(dsasm.ASM, first))) == 100 and peak < 10**7


def p_value(observed, weights):
    """The chance of a chi-squared statistic at least as large."""
    assert set(observed) <= set(weights)
    scale = observed.total() / sum(weights.values())
    chi = sum((observed[k] - scale * w) ** 2 / (scale * w) for k, w in weights.items())
    return gammainc((len(weights) - 1) / 2, chi / 2, regularized=True)


@pytest.mark.slow
@pytest.mark.parametrize(("n", "kind"), [(3, "asm"), (4, "asm"), (4, "dsasm"), (5, "dsasm")])
@pytest.mark.parametrize("sweeps", [64, 2])  # with 2, most samples need several periods
def test_each_matrix_is_equally_likely(n, kind, sweeps, monkeypatch):
    monkeypatch.setattr("dsasm.objects.sampling._SWEEPS_AT_ONCE", sweeps)
    monkeypatch.setattr("dsasm.objects.sampling._sweeps_in_a_period", lambda n: 2 * n)
    observed = Counter(dsasm.sample(n, kind, seed) for seed in range(2500))
    assert p_value(observed, dict.fromkeys(dsasm.matrices(n, kind), 1)) > 0.001


@pytest.mark.slow
def test_samples_of_a_larger_order_have_the_exact_distributions():
    samples = [dsasm.sample(17, seed=seed) for seed in range(1000)]
    for statistic in "RSTMP":
        exact, groups = dsasm.distribution(17, statistic), {}
        total, so_far, weights = sum(exact.values()), 0, Counter()
        for value, number in exact.items():  # into tenths, so that no group is nearly empty
            groups[value] = min(10 * so_far // total, 8)
            weights[groups[value]] += number
            so_far += number
        observed = Counter(groups[getattr(A, statistic)] for A in samples)
        assert p_value(observed, weights) > 0.001, statistic


@pytest.mark.parametrize("symmetric", [True, False])
def test_every_matrix_ends_where_the_two_extremes_meet(symmetric):
    board = _Board(12, symmetric)
    others = [state for seed in range(20) for state in board.run(board.extremes, seed, 1)]
    met = board.run(board.extremes, 0, 0)
    assert len(met) == 1 and len(set(others)) >= 20 and board.run(others, 0, 0) == met


def test_a_seed_gives_the_same_matrix_everywhere():
    A = dsasm.sample(40, seed=np.int64(2026))
    assert is_dsasm(A) and (A.R, A.S, A.T, A.P) == (174, 14, 22, 153)
    assert dsasm.sample(12) != dsasm.sample(12)
    assert dsasm.sample(1) == dsasm.sample(1, "asm") == ((1,),)
