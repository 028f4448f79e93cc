"""Each fast method in `objects` against the plain definition."""

from itertools import combinations, product
from math import prod

import pytest
import sympy

from dsasm.algebra.field import Sampler
from dsasm.algebra.notation import sigma
from dsasm.algebra.polynomials import r, t
from dsasm.objects import classes, maps, six_vertex, statistics, tilings, transfer, weights
from dsasm.objects.matrices import asms, dsasms, dspms, is_asm, is_osasm, matrix, osasms
from dsasm.objects.six_vertex import DOWN, UP, Vertex, configurations
from dsasm.objects.statistics import P, R, T
from dsasm.objects.symbolic_weights import symbolic_weight, weight_table
from dsasm.objects.symmetry import GROUPS, SOURCE, act

ORDERS = pytest.mark.parametrize("n", range(1, 6))


@ORDERS
def test_pruned_listings_are_the_filtered_ones(n):
    assert dsasms(n) == tuple(A for A in asms(n) if act("D", A) == A)
    assert osasms(n) == tuple(filter(is_osasm, dsasms(n)))
    assert dspms(n) == tuple(A for A in dsasms(n) if statistics.M(A) == 0)


@ORDERS
def test_the_transfer_matrix_sums_over_the_listed_osasms(n):
    assert transfer.X_osasm(n, r, t) == sum(r ** R(A) * t ** T(A) for A in osasms(n))


@pytest.mark.parametrize("name", GROUPS)
def test_weighted_counts_sum_over_the_invariant_matrices(name):
    def weight(orbit, entry):
        return 1 if orbit[0][0] == 2 else 2 + entry * sum(orbit[0])

    for n in (3, 4, 5):
        invariant = [A for A in asms(n) if all(act(g, A) == A for g in GROUPS[name])]
        assert classes.first_row_polynomial(name, n, t) == sum(t ** T(A) for A in invariant)
        orbits = classes.cell_orbits(GROUPS[name], n)
        assert classes.weighted_count(name, n, weight) == sum(
            prod(weight(orbit, A[orbit[0][0] - 1][orbit[0][1] - 1]) for orbit in orbits)
            for A in invariant
        )


@pytest.mark.parametrize("n", range(6))
def test_partition_functions_sum_over_the_listed_configurations(n):
    q, alpha, beta, gamma, delta, *u = Sampler(f"{n}").points(5 + n)
    model = weights.Weights(q, alpha, beta, gamma, delta, phi=lambda x: x + 2)
    assert model.Z(*u) == sum(weights.configuration_weights(model.W, u, configurations(n)))

    def W(vertex, x):
        if vertex in six_vertex.BULK:
            return model.W(vertex, x)
        return sigma(q) / sigma(q * x) if vertex in (UP, DOWN) else 1

    chosen = [C for C in configurations(n) if six_vertex.number_of(C, UP, DOWN) == n % 2]
    assert weights.Z_osasm(q, *u) == sum(weights.configuration_weights(W, u, chosen))


def test_inversions_are_the_sums_over_all_pairs_of_cells():
    for A in asms(4):
        terms = {(i, j, k, l): A[i][j] * A[k][l] for i, j, k, l in product(range(4), repeat=4)}
        assert statistics.I(A) == sum(x for (i, j, k, l), x in terms.items() if i < k and l <= j)
        assert P(A) == sum(x for (i, j, k, l), x in terms.items() if i < k < j and l <= j)


def test_maps_agree_with_their_entries():
    A = matrix(3, lambda i, j: 3 * i + j)
    for g, source in SOURCE.items():
        cells = product((1, 2, 3), repeat=2)
        assert sum(act(g, A), ()) == tuple(3 * k + l for k, l in (source(3, *c) for c in cells))
    assert maps.replace(A, {(1, 3): 0}) == ((4, 5, 0), (7, 8, 9), (10, 11, 12))
    for B in asms(4):
        upper, lower = maps.E(B)
        assert is_asm(upper) and is_asm(lower)
        for i, j in combinations(range(4), 2):
            assert upper[i][j] == upper[j][i] == B[i][j] and lower[i][j] == lower[j][i] == B[j][i]


def test_known_numbers_of_tilings_and_orientations():
    assert list(tilings.rhombus_tiling_counts(2).values()) == [20, 10, 5, 5, 4, 2, 2, 1, 1, 1]
    assert list(tilings.rhombus_tiling_counts(3).values()) == [980, 112, 20, 16] + [0] * 6
    assert [tilings.toroidal_ice(n) for n in range(1, 6)] == [4, 18, 148, 2970, 143224]


def test_the_table_of_weights_prints_what_sympy_does():
    cells = [cell for row in weight_table() for cell in row.values() if cell]
    assert len(cells) == len(Vertex)
    for cell in cells:
        assert cell["weight"] == sympy.sstr(symbolic_weight(Vertex(cell["arrows"])))
