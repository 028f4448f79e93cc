from math import prod

import pytest
from flint import fmpq, fmpz

from dsasm.algebra.limits import homogeneous_limit
from dsasm.checking.size_limits import Limits
from dsasm.claims.helpers import exchange
from dsasm.claims.helpers.fixed_points import candidates, fixed_counts
from dsasm.claims.helpers.generic import random_series
from dsasm.claims.helpers.series_data import random_data
from dsasm.claims.s01_prime_factors import smooth_part
from dsasm.objects.involutions import dagger, star, star_dagger
from dsasm.objects.matrices import dsasms, is_osasm
from dsasm.objects.six_vertex import I
from dsasm.objects.weights import Weights


@pytest.mark.parametrize("n", range(1, 8))
def test_the_candidates_and_the_counts_are_the_fixed_points_of_the_full_listing(n):
    fixed = {f: [A for A in dsasms(n) if f(A) == A] for f in (star, dagger, star_dagger)}
    assert sorted(candidates(n)) == sorted(fixed[star_dagger])
    for f in (star, dagger):
        assert fixed_counts(n) == (len(fixed[f]), len(fixed[star_dagger]))
        osasms = [sum(map(is_osasm, fixed[g])) for g in (f, star_dagger)]
        assert fixed_counts(n, osasms=True) == tuple(osasms)


def test_the_smooth_part_is_that_of_the_factorisation():
    for count in map(fmpz, [*range(1, 400), 2**40 * 7**5 * 11]):
        assert smooth_part(count, 7) == prod(p**e for p, e in count.factor() if p <= 7)


def test_the_limit_by_truncated_series_is_that_by_rational_ones():
    limits = Limits()
    for data in random_data(limits, 2):
        h, k, direction = random_series(limits), random_series(limits), limits.points(data.m)
        expected = homogeneous_limit(data.substituted(h, k).value, 2 * data.n, direction)
        assert data.limit(direction, h, k) == expected


def test_the_diagrams_differ_where_the_reflection_equation_fails():
    class Altered(Weights):
        def W(self, vertex, u):
            return super().W(vertex, u) + (u if vertex.name == "UP" else 0) ** 2

    model, u = Altered(fmpq(2), 1, 2, 3, 4, phi=lambda u: 1), [fmpq(k) for k in (3, 5, 7, 11)]
    values = [exchange.value(diagram, model, 4) for diagram in exchange.diagrams(model.q, u, 2)]
    assert len(values) == 4 and values[0] == values[1] != values[2] == values[3]
    assert values[0] == model.W(I, 4 * u[2] / u[1]) * model.Z(*u)
