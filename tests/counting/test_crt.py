import random
from math import prod

import numpy as np
import pytest
import sympy

from dsasm.counting.crt import chinese_remainders, reconstruct
from dsasm.counting.kernel import PRIME_LIMIT
from dsasm.counting.shards import compute_shard
from dsasm.errors import InputError

LARGE_PRIMES = list(sympy.primerange(PRIME_LIMIT - 4000, PRIME_LIMIT))


@pytest.mark.parametrize("size", [1, 2, 64, 65, 200])
def test_chinese_remainders(size):
    primes = LARGE_PRIMES[-size:]
    numbers = [random.Random(size).randrange(prod(primes)), prod(primes) - 1, 1, 0]
    values = np.array([[x % p for x in numbers] for p in primes], np.uint32)
    assert chinese_remainders(primes, values) == (prod(primes), numbers)


def test_a_wrong_or_missing_residue_is_never_folded_in():
    band = range(1, 61)
    shards = [compute_shard([band], index, 2)[0] for index in range(2)]
    with pytest.raises(InputError, match="too few primes"):
        reconstruct(band, shards[:1])
    shards[1].values[0, 6] ^= 1
    with pytest.raises(InputError, match="n = 7 is wrong"):
        reconstruct(band, shards)
