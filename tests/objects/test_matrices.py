from itertools import product

import pytest

from dsasm.objects import statistics
from dsasm.objects.matrices import asms, dsasms, dspms, is_asm, is_osasm, osasms
from dsasm.objects.symmetry import act


def test_the_listing_is_the_definition():
    rows = list(product((-1, 0, 1), repeat=3))
    assert sorted(asms(3)) == sorted(filter(is_asm, product(rows, repeat=3)))


@pytest.mark.parametrize("n", range(1, 6))
def test_pruned_listings_are_the_filtered_ones(n):
    assert dsasms(n) == tuple(A for A in asms(n) if act("D", A) == A)
    assert osasms(n) == tuple(filter(is_osasm, dsasms(n)))
    assert dspms(n) == tuple(A for A in dsasms(n) if statistics.M(A) == 0)
