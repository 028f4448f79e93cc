"""Chinese remaindering of a whole band of orders at once."""

from math import prod
from typing import NamedTuple

import numpy as np
from flint import fmpz, fmpz_mat, fmpz_poly
from numpy.typing import NDArray

from dsasm.counting.plan import SPARE_BITS, bound_bits
from dsasm.errors import InputError

_LEAF = 16  # primes joined by one matrix product, below the tree


class Residues(NamedTuple):
    """`values[i, k]` is the k-th count of a band modulo `primes[i]`."""

    primes: NDArray[np.uint32]
    values: NDArray[np.uint32]


def reconstruct(band: range, shards: list[Residues]) -> list[fmpz]:
    """The counts of a band from the residues of all shards, checked against the proved bound."""
    primes = [int(p) for shard in shards for p in shard.primes]
    if len(set(primes)) < len(primes):
        raise InputError("two shards hold the same prime")
    modulus, counts = chinese_remainders(primes, np.vstack([shard.values for shard in shards]))
    bound = bound_bits(band[-1])
    if modulus.bit_length() <= bound + SPARE_BITS:
        raise InputError(f"the shards hold too few primes for n = {band[-1]}")
    for n, count in zip(band, counts, strict=True):
        if count.bit_length() > bound:
            raise InputError(f"a residue for n = {n} is wrong: the result exceeds the proved bound")
    return counts


def chinese_remainders(primes: list[int], values: NDArray[np.uint32]) -> tuple[fmpz, list[fmpz]]:
    """The product M of the primes and, for each column, the x in [0, M) with those residues.

    x is the sum of c_p M/p, where c_p = residue / (M/p) modulo p. The sum is formed in a
    binary tree. The columns travel as the coefficients of a polynomial, so that FLINT loops
    over them.
    """
    products = _product_tree(primes)

    def weighted_sum(low: int, high: int, cofactor: fmpz) -> fmpz_poly:
        # `cofactor` is the product of all primes outside low..high, modulo those inside.
        if high - low <= _LEAF:
            return _leaf_sum(primes[low:high], values[low:high], products[low, high], cofactor)
        middle = (low + high) // 2
        left, right = products[low, middle], products[middle, high]
        left_sum = weighted_sum(low, middle, cofactor * right % left)
        right_sum = weighted_sum(middle, high, cofactor * left % right)
        return left_sum * right + right_sum * left

    modulus = products[0, len(primes)]
    total = weighted_sum(0, len(primes), fmpz(1))
    return modulus, [total[k] % modulus for k in range(values.shape[1])]


def _product_tree(primes: list[int]) -> dict[tuple[int, int], fmpz]:
    products = {}

    def product(low: int, high: int) -> fmpz:
        if high - low <= _LEAF:
            products[low, high] = fmpz(prod(primes[low:high]))
        else:
            middle = (low + high) // 2
            products[low, high] = product(low, middle) * product(middle, high)
        return products[low, high]

    product(0, len(primes))
    return products


def _leaf_sum(
    primes: list[int], values: NDArray[np.uint32], product: fmpz, cofactor: fmpz
) -> fmpz_poly:
    others = [product // p for p in primes]
    weights = [
        other * pow(int(cofactor * other % p), -1, p)
        for p, other in zip(primes, others, strict=True)
    ]
    return fmpz_poly((fmpz_mat([weights]) * fmpz_mat(values.tolist())).entries())
