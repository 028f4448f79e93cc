"""How the count of DSASMs is divided into jobs.

- A band is a run of consecutive orders, whose counts are found modulo the same primes.
- A shard is a share of the primes. One job computes the residues of all bands modulo these.
- A part is a run of bands. One job reconstructs their counts from all the shards.
"""

from dataclasses import dataclass
from functools import cache, cached_property
from math import ceil, lgamma, log

# The modulus exceeds the bound on the counts by this many bits, so that a wrong residue almost
# surely gives a result above the bound.
MARGIN_BITS = 64
BITS_PER_PRIME = 25.8  # on average, for primes a little below 2^26

_BAND_BITS = 2 * 10**8  # the most bits in all counts of a band, which bounds a CRT's memory
_SHARD_RESIDUES = 4 * 10**7  # bounds the memory of one shard


@cache
def bound_bits(n: int) -> int:
    """Return a number of bits that is enough for |DSASM(k)|, for every k <= n.

    By (11.14) and (11.16), |DSASM(n)| <= |DASASM(n')|^2, where n' is the odd one of n and n+1. One
    bit is added, which is far more than the rounding error of the logarithm.
    """
    # The logarithm of (2.6) at n' = 2m+1. The Snakefile needs it, and may have no FLINT.
    m = n // 2
    logarithm = sum(lgamma(3 * i + 1) - lgamma(m + i + 1) for i in range(m + 1))
    return ceil(2 * logarithm / log(2)) + 1


def bits_per_shard(n: int, shards: int) -> int:
    """Return how many bits the product of each shard's primes must have, for order n."""
    return ceil((bound_bits(n) + MARGIN_BITS) / shards)


@dataclass(frozen=True)
class Plan:
    """The bands, shards and parts for the counts of orders 1..n_max.

    They depend on nothing but n_max, so every job arrives at the same plan.

    >>> plan = Plan(120)
    >>> plan.shards, plan.bands
    (2, [range(1, 51), range(51, 101), range(101, 121)])
    """

    n_max: int

    @property
    def primes(self) -> int:
        """The approximate number of primes that the largest order needs."""
        return ceil((bound_bits(self.n_max) + MARGIN_BITS) / BITS_PER_PRIME)

    @property
    def shards(self) -> int:
        """The number of shards, each of which is a job that runs the counting kernel."""
        return max(2, ceil(self.n_max / 250), ceil(self.primes * self.n_max / _SHARD_RESIDUES))

    @cached_property
    def bands(self) -> list[range]:
        """The bands, which together hold the orders 1..n_max.

        The orders of a band share one modulus, and so share the work of preparing its CRT.
        """
        width = max(1, min(50, _BAND_BITS // bound_bits(self.n_max)))
        starts = range(1, self.n_max + 1, width)
        return [range(start, min(start + width, self.n_max + 1)) for start in starts]

    @cached_property
    def parts(self) -> list[list[range]]:
        """The bands of each job that reconstructs counts.

        The work up to order n is taken to grow as n^3, and is shared evenly between the jobs.
        """
        jobs = self.shards // 2
        parts: list[list[range]] = [[] for _ in range(jobs)]
        for band in self.bands:
            parts[jobs * (band.start - 1) ** 3 // self.n_max**3].append(band)
        return [part for part in parts if part]
