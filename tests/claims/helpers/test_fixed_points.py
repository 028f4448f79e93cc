import pytest

from dsasm.claims.helpers.fixed_points import candidates, fixed_counts
from dsasm.objects.involutions import dagger, star, star_dagger
from dsasm.objects.matrices import dsasms, is_osasm


@pytest.mark.parametrize("n", range(1, 8))
def test_the_candidates_and_the_counts_are_the_fixed_points_of_the_full_listing(n):
    fixed = {f: [A for A in dsasms(n) if f(A) == A] for f in (star, dagger, star_dagger)}
    assert sorted(candidates(n)) == sorted(fixed[star_dagger])
    for f in (star, dagger):
        assert fixed_counts(n) == (len(fixed[f]), len(fixed[star_dagger]))
        osasms = [sum(map(is_osasm, fixed[g])) for g in (f, star_dagger)]
        assert fixed_counts(n, osasms=True) == tuple(osasms)
