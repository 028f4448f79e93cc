"""The Pfaffian expressions for partition functions in Sections 5.7 and 8.3.

The partition function Z_n(u_1, ..., u_n) is the total weight of the six-vertex configurations of
order n. `objects.weights` computes it from that definition. Theorem 5.7 expresses it through Z_1
and Z_2 alone, as a product times a Pfaffian.
"""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import combinations
from math import prod

from dsasm.algebra.notation import Scalar, even, odd, pairs, sigma, sigmah
from dsasm.algebra.pfaffian import pfaffian, with_last_column
from dsasm.arguments import dividing, in_a_field

Function = Callable[..., Scalar]


def pair_factor(q: Scalar, x: Scalar, y: Scalar) -> Scalar:
    """Return the factor that (5.31) has for a pair i < j, at u_i = x and u_j = y."""
    return sigmah(q**2 * x * y, q) * sigmah(q**2 / x / y, q) / sigmah(x / y, q)


def prefactor(q: Scalar, u: Sequence[Scalar]) -> Scalar:
    """Return the product over i < j that stands before the Pfaffian in (5.31)."""
    return prod(pair_factor(q, x, y) for x, y in combinations(u, 2))


@dividing("the Pfaffian (5.31)")
def Y(q: Scalar, Z1: Function, Z2: Function, u: Sequence[Scalar]) -> Scalar:
    """Return the Pfaffian expression (5.31) for the partition function Z_n(u).

    Z1 and Z2 are the partition functions of orders 1 and 2. The paper calls this expression Y_n.

    >>> from flint import fmpq
    >>> from dsasm.objects.weights import specialized
    >>> q, u = fmpq(2), [fmpq(3), fmpq(5), fmpq(7)]
    >>> Z = specialized(q, 1).Z
    >>> Y(q, Z, Z, u) == Z(*u)
    True
    """
    q, *u = in_a_field(*in_a_field(q), *u)
    factors = {(i, j): pair_factor(q, u[i - 1], u[j - 1]) for i, j in pairs(1, len(u))}

    def entry(i: int, j: int) -> Scalar:
        """Return an entry of the array. Row 0 is used only if n is odd."""
        return Z1(u[j - 1]) if i == 0 else Z2(u[i - 1], u[j - 1]) / factors[i, j]

    return prod(factors.values()) * pfaffian(entry, even(len(u)), len(u))


def Y_with_last_column(q: Scalar, Z1: Function, Z2: Function, u: Sequence[Scalar]) -> Scalar:
    """Return the value of `Y` from the array that has Z_1 in its last column, not its first row.

    Section 6.3 and (8.19) use this form.
    """
    q, *u = in_a_field(*in_a_field(q), *u)
    n = len(u)
    factors = {(i, j): pair_factor(q, u[i - 1], u[j - 1]) for i, j in pairs(1, n)}
    array = with_last_column(
        lambda i, j: Z2(u[i - 1], u[j - 1]) / factors[i, j], n + 1, lambda i: Z1(u[i - 1])
    )
    return prod(factors.values()) * pfaffian(array, 1, n + odd(n))


def Z_osasm_pfaffian(q: Scalar, u: Sequence[Scalar]) -> Scalar:
    """Return the Pfaffian expression (8.19) for the OSASM partition function."""
    return Y_with_last_column(q, lambda x: sigma(q) / sigma(q * x), lambda x, y: 1, u)


def shuffle_product(q: Scalar, factors: list[tuple[Function, int]], u: Sequence[Scalar]) -> Scalar:
    """Return the repeated shuffle product in (5.34), evaluated at u.

    Each factor is a pair of a function and its number of variables.
    """
    q, *u = in_a_field(*in_a_field(q), *u)
    cross = cache(lambda k, l: pair_factor(q, u[k], u[l]))

    @cache
    def from_factor(first: int, indices: tuple[int, ...]) -> Scalar:
        """Return the shuffle product of factors[first:], at the u with the given indices."""
        if first == len(factors):
            return 1
        (f, m), total = factors[first], 0
        for I in combinations(indices, m):
            J = tuple([l for l in indices if l not in I])
            between = prod([cross(k, l) for k in I for l in J])
            total += f(*[u[k] for k in I]) * from_factor(first + 1, J) * between
        return total

    return from_factor(0, tuple(range(len(u))))
