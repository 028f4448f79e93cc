"""Section 1: the large prime factors that argue against a product formula for DSASMs."""

from itertools import islice

from flint import fmpz

from dsasm import bfile
from dsasm.algebra.notation import span
from dsasm.checking import AtMost, Cases, Limits, claim
from dsasm.formulas.factorisation import dsasm_factorisations

_ORDERS = (*span(11, 100), 200, 500, 1000)  # few large ones, as they are expensive


def smooth_part(count: fmpz, bound: int) -> fmpz:
    """Return the largest divisor of a positive integer with no prime factor above the bound.

    >>> smooth_part(fmpz(368), 22)
    16
    """
    # No prime divides the count more often than the count has bits.
    return count.gcd(pow(fmpz.primorial_ui(bound), count.bit_length(), count))


@claim("no-product-formula", conjecture=True)
def no_product_formula(limits: Limits) -> Cases:
    """The prime factors of the numbers of DSASMs are not bounded by a polynomial in $n$.

    No finite range can refute this. From order 5 on, each count that is factorised must have a
    prime factor above the bound $3n-2$ of ASMs. And at each order from 11 to 100, and at 200, 500
    and 1000, the part made of primes up to $n^2$ must have at most half of the count's digits.
    """
    for n, factors in dsasm_factorisations(limits.factor_order).items():
        if n >= 5:
            yield AtMost(n=n, left=3 * n - 1, right=max(prime for prime, _ in factors))
    decimals = bfile.decimals(limits.counts_file) if limits.counts_file else ()
    for n, decimal in enumerate(islice(decimals, max(_ORDERS)), 1):
        if n in _ORDERS:
            smooth = smooth_part(fmpz(decimal), n**2)
            yield AtMost(n=n, left=len(str(smooth)), right=len(decimal) // 2)
