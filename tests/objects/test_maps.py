from itertools import combinations, product

from dsasm.objects import maps
from dsasm.objects.matrices import asms, is_asm, matrix
from dsasm.objects.symmetry import SOURCE, act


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
