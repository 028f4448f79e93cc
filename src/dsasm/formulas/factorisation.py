"""The factorisations of the numbers of DSASMs into primes.

A product of factorials like that for |ASM(n)| has only small prime factors. The large ones found
here are the paper's evidence that DSASMs have no such formula.
"""

from functools import cache

from flint import fmpz

from dsasm.formulas.counts import dsasm_counts


@cache
def dsasm_factorisations(largest: int) -> dict[int, list[tuple[int, int]]]:
    """Return, for n = 1..largest, the pairs (prime, exponent) of |DSASM(n)| in increasing order.

    FLINT proves that each factor is prime.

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
