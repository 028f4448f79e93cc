from math import prod

from flint import fmpz

from dsasm.claims.s01_prime_factors import smooth_part


def test_the_smooth_part_is_that_of_the_factorisation():
    for count in map(fmpz, [*range(1, 400), 2**40 * 7**5 * 11]):
        assert smooth_part(count, 7) == prod(p**e for p, e in count.factor() if p <= 7)
