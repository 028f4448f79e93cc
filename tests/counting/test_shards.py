from math import prod

import pytest
import sympy

from dsasm.counting.crt import reconstruct
from dsasm.counting.plan import bound_bits
from dsasm.counting.shards import compute_shard, shard_primes
from dsasm.formulas.counts import dsasm_counts


def test_a_shard_holds_only_the_primes_and_orders_that_a_band_needs():
    bands = [range(1, 51), range(51, 101)]
    for band, (primes, values) in zip(bands, compute_shard(bands, 0, 1), strict=True):
        assert values.shape == (len(primes), len(band))
        assert 0 < prod(primes.tolist()).bit_length() - bound_bits(band[-1]) - 64 < 9 * 26


def test_unlucky_primes_are_replaced():
    band, limit = range(1, 41), 1000
    shards = [compute_shard([band], index, 2, prime_limit=limit)[0] for index in range(2)]
    used = shards[0].primes.tolist()
    offered = [p for p in shard_primes(0, 2, 85, limit) if p >= used[-1]]
    assert set(used) < set(offered)
    assert reconstruct(band, shards) == list(dsasm_counts(40, exact=True).values())


def test_running_out_of_primes_is_an_error():
    with pytest.raises(ArithmeticError, match="too few lucky primes"):
        compute_shard([range(1, 41)], 0, 1, prime_limit=200)


def test_shards_share_no_prime_and_miss_none():
    primes = [p for index in range(3) for p in shard_primes(index, 3, 10, 1000)]
    assert sorted(primes) == list(sympy.primerange(11, 1000))
