from itertools import product

import pytest

from dsasm.algebra.polynomials import p, r, s_minus, s_plus, t
from dsasm.objects import statistics as stat
from dsasm.objects.classes import class_count, class_members
from dsasm.objects.matrices import asms, dsasms, is_asm
from dsasm.objects.six_vertex import configurations, from_dsasm, to_dsasm
from dsasm.objects.symmetry import GROUPS, act, compose
from dsasm.objects.tilings import toroidal_ice
from dsasm.objects.transfer import X_bar


def test_the_listing_is_the_definition():
    rows = list(product((-1, 0, 1), repeat=3))
    assert sorted(asms(3)) == sorted(filter(is_asm, product(rows, repeat=3)))


@pytest.mark.parametrize("name", GROUPS)
def test_a_class_is_the_asms_that_its_group_fixes(name):
    for n in range(1, 6):
        fixed = [A for A in asms(n) if all(act(g, A) == A for g in GROUPS[name])]
        assert sorted(class_members(name, n)) == sorted(fixed)
        assert class_count(name, n) == len(fixed)


def test_rotations_are_counterclockwise():
    assert act("R+", ((1, 2), (3, 4))) == ((2, 4), (1, 3))
    assert (compose("R+", "R+"), compose("R+", "R-")) == ("R", "I")


@pytest.mark.parametrize("n", range(1, 7))
def test_the_transfer_matrix_sums_the_five_statistics(n):
    listed = sum(
        p ** stat.P(A)
        * r ** stat.R(A)
        * s_plus ** stat.S_plus(A)
        * s_minus ** stat.S_minus(A)
        * t ** stat.T(A)
        for A in dsasms(n)
    )
    assert X_bar(n, p, r, s_plus, s_minus, t) == listed


def test_the_bijection_round_trips():
    assert all(from_dsasm(to_dsasm(C)) == C for n in range(1, 7) for C in configurations(n))


def test_ice_on_a_small_torus_by_brute_force():
    # Edge (0, i, j) leaves (i, j) rightwards and edge (1, i, j) downwards, where its bit is 1.
    edges = list(product(range(2), repeat=3))
    orientations = (dict(zip(edges, bits, strict=True)) for bits in product(range(2), repeat=8))
    balanced = sum(
        all(
            e[0, i, j] + e[1, i, j] == e[0, i, 1 - j] + e[1, 1 - i, j]
            for i, j in product(range(2), repeat=2)
        )
        for e in orientations
    )
    assert toroidal_ice(2) == balanced
