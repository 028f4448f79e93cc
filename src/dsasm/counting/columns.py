"""The exact numbers |DSASM(n,k)| of DSASMs of order n whose first row has its 1 in column k.

They come from the recurrence of `first_row` modulo many primes, by Chinese remaindering.
"""

from collections import deque

from flint import fmpz, nmod, nmod_poly

from dsasm.counting.first_row import first_rows
from dsasm.counting.modular import from_residues
from dsasm.errors import InputError

LARGEST_ORDER_BY_COLUMN = 1000


def column_counts(n: int, total: fmpz, primes_below: int = 2**62) -> list[fmpz]:
    """Return |DSASM(n,k)| for k = 1..n.

    `total` is |DSASM(n)|, found by another method. It bounds the results, and `InputError` is
    raised unless they add up to it.
    """

    def residues(prime: int) -> list[nmod] | None:
        """Return the numbers modulo a prime, or None if the prime divides an earlier count."""
        try:
            (last,) = deque(first_rows(n, nmod_poly([0, 1], prime)), maxlen=1)
        except ZeroDivisionError:
            return None
        return last.by_column()

    counts = from_residues("Columns", residues, total.bit_length(), primes_below)
    if sum(counts) != total:
        raise InputError(f"the counts by column do not add up to the count of order {n}")
    return counts
