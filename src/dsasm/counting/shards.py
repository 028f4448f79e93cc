"""One shard of a count: the residues of |DSASM(n)| modulo that shard's own primes."""

from collections.abc import Callable, Iterator

import numpy as np
from flint import fmpz

from dsasm.counting.crt import Residues
from dsasm.counting.kernel import PRIME_LIMIT, even_order_residues
from dsasm.counting.plan import bits_per_shard

_BLOCK = 64


def shard_primes(index: int, shards: int, above: int, below: int) -> Iterator[int]:
    """Primes in descending order. Shards take blocks of integers in turn, so share no prime."""
    for top in range(below - index * _BLOCK, above, -shards * _BLOCK):
        for candidate in range(top - 1, max(top - _BLOCK - 1, above), -1):
            if candidate % 2 and fmpz(candidate).is_prime():
                yield candidate


def compute_shard(
    bands: list[range],
    index: int,
    shards: int,
    advance: Callable[[float], object] = lambda fraction: None,
    prime_limit: int = PRIME_LIMIT,
) -> list[Residues]:
    """For each band of consecutive orders, its residues modulo as many primes as it needs.

    An unlucky prime is passed over, and the next takes its place. `advance` is told what
    fraction of the shard each prime completes.
    """
    orders = np.arange(bands[0].start, bands[-1].stop)
    m = max(1, int(orders[-1]) // 2)
    # |DSASM(2k)| = X_2k(1,1,1), and |DSASM(2k+1)| = X_2k(1,2,1) by (5.10).
    s_squared, row_of_order = np.unique(np.where(orders % 2, 4, 1), return_inverse=True)
    needed = [bits_per_shard(band[-1], shards) for band in bands]

    candidates = shard_primes(index, shards, above=max(4 * m, 3), below=prime_limit)
    primes, rows = [], []
    modulus, bits_after = fmpz(1), [0]
    X = np.ones((len(s_squared), m + 1), np.uint32)  # column 0 stays X_0 = 1
    while bits_after[-1] < needed[-1]:
        p = next(candidates, None)
        if p is None:
            raise ArithmeticError(f"too few lucky primes below {prime_limit} for n = {orders[-1]}")
        residues = even_order_residues(m, s_squared.tolist(), p)
        if residues is None:
            continue
        X[:, 1:] = residues
        primes.append(p)
        rows.append(X[row_of_order, orders // 2])
        modulus *= p
        bits_after.append(modulus.bit_length() - 1)
        advance((min(bits_after[-1], needed[-1]) - bits_after[-2]) / needed[-1])

    table = np.array(rows)
    result = []
    for band, bits in zip(bands, needed, strict=True):
        used = int(np.searchsorted(bits_after, bits))
        columns = slice(band.start - orders[0], band.stop - orders[0])
        result.append(Residues(np.array(primes[:used], np.uint32), table[:used, columns]))
    return result
