"""How a count is divided: orders into bands, primes into shards, bands into parts."""

from dataclasses import dataclass
from functools import cache, cached_property
from math import ceil, lgamma, log

# With a modulus this much above the bound, a wrong residue lands outside the bound.
SPARE_BITS = 64
BITS_PER_PRIME = 25.8

_BAND_BITS = 2 * 10**8  # the most that one CRT holds, which bounds its memory
_SHARD_RESIDUES = 4 * 10**7  # likewise for one shard


@cache
def bound_bits(n: int) -> int:
    """A number of bits that holds |DSASM(k)| for every k <= n.

    By (11.14) and (11.16), |DSASM(n)| <= |DASASM(n')|^2, with n' the odd one of n and n+1.
    One added bit covers the rounding of the logarithm many times over.
    """
    # The logarithm of (2.6) at n' = 2m+1. The Snakefile needs it, and may have no FLINT.
    m = n // 2
    logarithm = sum(lgamma(3 * i + 1) - lgamma(m + i + 1) for i in range(m + 1))
    return ceil(2 * logarithm / log(2)) + 1


def bits_per_shard(n: int, shards: int) -> int:
    """What each shard must contribute to the modulus for order n."""
    return ceil((bound_bits(n) + SPARE_BITS) / shards)


@dataclass(frozen=True)
class Plan:
    """The division of the counts of orders 1..n_max. It depends on nothing but n_max."""

    n_max: int

    @property
    def primes(self) -> int:
        """About how many primes the largest order needs."""
        return ceil((bound_bits(self.n_max) + SPARE_BITS) / BITS_PER_PRIME)

    @property
    def shards(self) -> int:
        """The number of jobs that run the kernel."""
        return max(2, ceil(self.n_max / 250), ceil(self.primes * self.n_max / _SHARD_RESIDUES))

    @cached_property
    def bands(self) -> list[range]:
        """Runs of orders that share a modulus, and so the work of inverting it."""
        width = max(1, min(50, _BAND_BITS // bound_bits(self.n_max)))
        starts = range(1, self.n_max + 1, width)
        return [range(start, min(start + width, self.n_max + 1)) for start in starts]

    @cached_property
    def parts(self) -> list[list[range]]:
        """The bands of each CRT job. Work up to order n grows as n^3, and is shared evenly."""
        jobs = self.shards // 2
        parts: list[list[range]] = [[] for _ in range(jobs)]
        for band in self.bands:
            parts[jobs * (band.start - 1) ** 3 // self.n_max**3].append(band)
        return [part for part in parts if part]
