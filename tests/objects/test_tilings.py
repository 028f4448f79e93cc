from itertools import product

from dsasm.objects import tilings
from dsasm.objects.tilings import toroidal_ice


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


def test_known_numbers_of_tilings_and_orientations():
    assert list(tilings.rhombus_tiling_counts(2).values()) == [20, 10, 5, 5, 4, 2, 2, 1, 1, 1]
    assert list(tilings.rhombus_tiling_counts(3).values()) == [980, 112, 20, 16] + [0] * 6
    assert [tilings.toroidal_ice(n) for n in range(1, 6)] == [4, 18, 148, 2970, 143224]
