"""The prime factors of the numbers of DSASMs, which argue against a product formula."""

from functools import cache

from flint import fmpz

from dsasm.formulas.counts import dsasm_counts


@cache
def dsasm_factorisations(largest: int) -> dict[int, list[tuple[int, int]]]:
    """For n = 1..largest, the pairs (prime, exponent) of |DSASM(n)|. FLINT proves each prime.

    >>> dsasm_factorisations(6)[6]
    [(2, 4), (23, 1)]
    """
    factorisations = {}
    for n, count in dsasm_counts(largest, exact=True).items():
        factors = sorted((int(p), e) for p, e in fmpz(count).factor())
        if not all(fmpz(p).is_prime() for p, _ in factors):
            raise ArithmeticError(f"a factor of |DSASM({n})| is not prime")
        factorisations[n] = factors
    return factorisations
