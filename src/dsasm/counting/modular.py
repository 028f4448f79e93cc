"""Finding a list of integers from its residues modulo large primes, one prime at a time."""

from collections.abc import Callable
from math import prod

from flint import fmpz, fmpz_poly, nmod

from dsasm.counting.plan import MARGIN_BITS
from dsasm.progress import bar


def from_residues(
    title: str, residues: Callable[[int], list[nmod] | None], bits: int, primes_below: int = 2**62
) -> list[fmpz]:
    """Return the integers of at most `bits` bits, and of either sign, that have the given residues.

    `residues(prime)` gives them modulo a prime, or None if that prime is to be passed over. `title`
    is that of the progress bar.

    >>> from_residues("", lambda prime: [nmod(-(10**30), prime)], bits=100)
    [-1000000000000000000000000000000]
    """
    wanted, reached, length, found = bits + MARGIN_BITS, 0, 0, {}
    primes = (m for m in range(primes_below - 1, 2, -1) if fmpz(m).is_prime())
    with bar(title) as advance:
        while reached < wanted:
            prime = next(primes)
            if (values := residues(prime)) is not None:
                found[prime] = fmpz_poly([int(x) for x in values])
                length = max(length, len(values))
                gained = min(prime.bit_length() - 1, wanted - reached)
                reached += gained
                advance(gained / wanted)

    # Chinese remaindering of the whole list at once, as the coefficients of a polynomial.
    M, joined = prod(found, start=fmpz(1)), fmpz_poly()
    for prime, polynomial in found.items():
        joined += polynomial * (M // prime * pow(int(M // prime % prime), -1, prime))
    integers = [(joined[k] + M // 2) % M - M // 2 for k in range(length)]
    if any(x.bit_length() > bits for x in integers):
        raise ArithmeticError("the residues belong to no integers within the bound")
    return integers
