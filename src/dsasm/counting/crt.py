"""Reconstructing counts from their residues, by the Chinese remainder theorem (CRT).

A band is a run of consecutive orders. Its counts have residues modulo the same primes, so they are
reconstructed together.
"""

from functools import lru_cache
from math import ceil, prod
from typing import NamedTuple

import numpy as np
from flint import fmpz
from numpy.typing import NDArray

from dsasm.counting.plan import MARGIN_BITS, bound_bits
from dsasm.errors import InputError

# The most primes in a leaf of the tree. This many products of a residue below 2^26 and a digit
# below 2^32 add up to less than 2^64.
_LEAF = 64


class Residues(NamedTuple):
    """The residues of the counts of one band.

    `values[i, k]` is the band's k-th count modulo `primes[i]`.
    """

    primes: NDArray[np.uint32]
    values: NDArray[np.uint32]


def reconstruct(band: range, shards: list[Residues]) -> list[fmpz]:
    """Return the counts of a band, from its residues in all shards.

    Raises `InputError` if a prime is repeated, if there are too few primes, or if a result exceeds
    the proved bound on the counts. A wrong residue almost surely causes the last of these.
    """
    # Take a prime from each shard in turn. Then a band's list starts with the primes of the band
    # before, and the leaves of its tree can be reused.
    ranks = np.concatenate([np.arange(len(shard.primes)) for shard in shards])
    turns = np.argsort(ranks, kind="stable")
    primes = np.concatenate([shard.primes for shard in shards])[turns].tolist()
    if len(set(primes)) < len(primes):
        raise InputError("two shards hold the same prime")
    values = np.vstack([shard.values for shard in shards])[turns]
    modulus, counts = chinese_remainders(primes, values)
    bound = bound_bits(band[-1])
    if modulus.bit_length() <= bound + MARGIN_BITS:
        raise InputError(f"the shards hold too few primes for n = {band[-1]}")
    for n, count in zip(band, counts, strict=True):
        if count.bit_length() > bound:
            raise InputError(f"a residue for n = {n} is wrong: the result exceeds the proved bound")
    return counts


def chinese_remainders(primes: list[int], values: NDArray[np.uint32]) -> tuple[fmpz, list[fmpz]]:
    """Return the product M of the primes, and the x in [0, M) with each column of residues.

    x is the sum of c_p M/p modulo M, where c_p = residue / (M/p) modulo p. The sum is formed in a
    binary tree, whose leaves are matrix products.

    >>> chinese_remainders([3, 5], np.array([[2, 1], [3, 1]], np.uint32))
    (15, [8, 1])
    """
    tree = _tree(primes)
    return tree.product, [total % tree.product for total in tree.sums(values, fmpz(1))]


def _tree(primes: list[int]) -> "_Fork | _Leaf":
    return _Fork(primes) if len(primes) > _LEAF else _shared_leaf(tuple(primes))


class _Fork:
    """An inner node of the tree: primes with the product L, split into two halves."""

    def __init__(self, primes: list[int]) -> None:
        self.middle = _LEAF * (ceil(len(primes) / _LEAF) // 2)
        self.left, self.right = _tree(primes[: self.middle]), _tree(primes[self.middle :])
        self.product: fmpz = self.left.product * self.right.product

    def sums(self, values: NDArray[np.uint32], cofactor: fmpz) -> list[fmpz]:
        """Return the sum of c_p L/p over these primes, for each column of residues.

        `cofactor` is M/L modulo L. See `chinese_remainders` for M and the c_p.
        """
        left, right = self.left.product, self.right.product
        left_sums = self.left.sums(values[: self.middle], cofactor * right % left)
        right_sums = self.right.sums(values[self.middle :], cofactor * left % right)
        return [x * right + y * left for x, y in zip(left_sums, right_sums, strict=True)]


class _Leaf:
    """A leaf of the tree: a few primes with the product L.

    For each prime p it holds the inverse of L/p modulo p, and the digits of L/p to base 2^32.
    """

    def __init__(self, primes: tuple[int, ...]) -> None:
        L = prod(primes)
        self.product, self.primes = fmpz(L), np.array(primes, np.uint64)
        self.inverses = np.array([pow(L // p, -1, p) for p in primes], np.uint64)
        size = 4 * ceil((_LEAF * L).bit_length() / 32)  # room for the sum
        digits = b"".join((L // p).to_bytes(size, "little") for p in primes)
        self.digits = np.frombuffer(digits, "<u4").reshape(len(primes), -1)

    def sums(self, values: NDArray[np.uint32], cofactor: fmpz) -> list[fmpz]:
        """Return the sums of `_Fork.sums`, as one product of matrices followed by the carries."""
        inverse = int(pow(cofactor, -1, self.product))
        weights = np.array([inverse % p for p in self.primes.tolist()], np.uint64)
        c = values.T * (weights * self.inverses % self.primes) % self.primes
        digits = np.einsum("np,pk->nk", c, self.digits.astype(np.uint64), order="C")
        while (carries := digits >> 32).any():
            digits &= 2**32 - 1
            digits[:, 1:] += carries[:, :-1]
        rows = digits.astype("<u4").view(f"V{self.digits[0].nbytes}").ravel().tolist()
        return [fmpz(int.from_bytes(row, "little")) for row in rows]


_shared_leaf = lru_cache(maxsize=4096)(_Leaf)  # bands share leaves; the cache stays within 70 MB
