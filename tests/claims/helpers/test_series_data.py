from dsasm.algebra.limits import homogeneous_limit
from dsasm.checking.size_limits import Limits
from dsasm.claims.helpers.generic import random_series
from dsasm.claims.helpers.series_data import random_data


def test_the_limit_by_truncated_series_is_that_by_rational_ones():
    limits = Limits()
    for data in random_data(limits, 2):
        h, k, direction = random_series(limits), random_series(limits), limits.points(data.m)
        expected = homogeneous_limit(data.substituted(h, k).value, 2 * data.n, direction)
        assert data.limit(direction, h, k) == expected
