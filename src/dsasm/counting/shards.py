"""Computing one shard: the residues of |DSASM(n)| modulo one share of the primes."""

from collections.abc import Callable, Iterator
from itertools import islice
from math import ceil, log2, prod

import numpy as np
from flint import fmpz
from numpy.typing import NDArray

from dsasm.counting.crt import Residues
from dsasm.counting.kernel import PRIME_LIMIT, kernel
from dsasm.counting.lanes import LANES
from dsasm.counting.plan import bits_per_shard

_BLOCK = 64


def shard_primes(index: int, shards: int, above: int, below: int) -> Iterator[int]:
    """Yield the odd primes of one shard, strictly between `above` and `below`, from the largest.

    Blocks of consecutive integers are dealt to the shards in turn, so no two shards share a prime.
    """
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
    """Return one shard's residues for each band, modulo as many primes as that band needs.

    An unlucky prime, which divides an earlier count, is replaced by the next. After each call of
    the counting kernel, `advance` is called with the fraction of the shard that the call completed.
    """
    n_max = bands[-1][-1]
    candidates = shard_primes(index, shards, above=2 * n_max + 5, below=prime_limit)
    most_at_once = LANES * ceil(kernel().terms_per_call / LANES / n_max**2)
    all_bits = bits_per_shard(n_max, shards)

    primes: list[int] = []
    modulus, result = fmpz(1), []
    pieces: list[list[NDArray[np.uint32]]] = [[] for _ in bands]
    for k, band in enumerate(bands):
        # These primes serve this band and the later ones. The earlier ones have enough.
        orders = range(band.start, n_max + 1)
        while (missing := bits_per_shard(band[-1], shards) - _bits(modulus)) > 0:
            wanted = LANES * ceil(missing / log2(prime_limit) / LANES)
            offered = list(islice(candidates, min(wanted, most_at_once)))
            if not offered:
                raise ArithmeticError(f"too few lucky primes below {prime_limit} for n = {n_max}")
            lucky, rows = kernel().residues(orders, offered)
            for later, piece in zip(bands[k:], pieces[k:], strict=True):
                piece.append(rows[:, later.start - band.start : later.stop - band.start].copy())
            primes += lucky
            done = _bits(modulus)
            modulus *= prod(lucky)
            advance((min(_bits(modulus), all_bits) - done) / all_bits)
        result.append(Residues(np.array(primes, np.uint32), np.vstack(pieces[k])))
        pieces[k].clear()
    return result


def _bits(modulus: fmpz) -> int:
    """Return the logarithm of the modulus to base 2, rounded down."""
    return int(modulus.bit_length()) - 1
