"""The exact numbers |DSASM(n,k)| of DSASMs of order n whose first row has its 1 in column k.

They come from the recurrence of `first_row` modulo many primes, by Chinese remaindering.
"""

from collections import deque
from collections.abc import Callable
from math import prod

from flint import fmpz, fmpz_poly, nmod_poly

from dsasm.counting.first_row import first_rows
from dsasm.counting.plan import MARGIN_BITS
from dsasm.errors import InputError

LARGEST_ORDER_BY_COLUMN = 1000


def column_counts(
    n: int, total: fmpz, advance: Callable[[float], object], primes_below: int = 2**62
) -> list[fmpz]:
    """Return |DSASM(n,k)| for k = 1..n.

    `total` is |DSASM(n)|, found by another method. It bounds the results, and `InputError` is
    raised unless they add up to it. `advance` is called with fractions of the work, which add up to
    1.
    """
    wanted = total.bit_length() + MARGIN_BITS
    residues, bits = {}, 0
    candidates = (m for m in range(primes_below - 1, 2, -1) if fmpz(m).is_prime())
    while bits < wanted:
        prime = next(candidates)
        try:
            (last,) = deque(first_rows(n, nmod_poly([0, 1], prime)), maxlen=1)
        except ZeroDivisionError:  # the prime divides an earlier count
            continue
        residues[prime] = fmpz_poly([int(x) for x in last.by_column()])
        gained = min(prime.bit_length() - 1, wanted - bits)
        bits += gained
        advance(gained / wanted)

    # Chinese remaindering, of all columns at once.
    M, joined = prod(residues, start=fmpz(1)), fmpz_poly()
    for prime, columns in residues.items():
        joined += columns * (M // prime * pow(int(M // prime % prime), -1, prime))
    counts = [joined[k] % M for k in range(n)]
    if sum(counts) != total:
        raise InputError(f"the counts by column do not add up to the count of order {n}")
    return counts
