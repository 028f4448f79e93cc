"""The Pfaffian expressions for partition functions in Sections 5.7 and 8.3."""

from collections.abc import Callable, Sequence
from itertools import combinations
from math import prod

from dsasm.algebra.notation import Scalar, even, odd, sigma, sigmah
from dsasm.algebra.pfaffian import pfaffian, with_last_column

Function = Callable[..., Scalar]


def pair_factor(q: Scalar, x: Scalar, y: Scalar) -> Scalar:
    """The factor that (5.31) has for each i < j, at u_i = x and u_j = y."""
    return sigmah(q**2 * x * y, q) * sigmah(q**2 / x / y, q) / sigmah(x / y, q)


def prefactor(q: Scalar, u: Sequence[Scalar]) -> Scalar:
    """The product over i < j in (5.31)."""
    return prod(pair_factor(q, x, y) for x, y in combinations(u, 2))


def Y(q: Scalar, Z1: Function, Z2: Function, u: Sequence[Scalar]) -> Scalar:
    """The Pfaffian expression (5.31) for the partition function Z_n(u), from the partition
    functions Z1 and Z2 of orders 1 and 2. Its proof calls it Y_n.

    >>> from flint import fmpq
    >>> from dsasm.objects.weights import specialized
    >>> q, u = fmpq(2), [fmpq(3), fmpq(5), fmpq(7)]
    >>> Z = specialized(q, 1).Z
    >>> Y(q, Z, Z, u) == Z(*u)
    True
    """

    def entry(i: int, j: int) -> Scalar:
        if i == 0:
            return Z1(u[j - 1])
        return Z2(u[i - 1], u[j - 1]) / pair_factor(q, u[i - 1], u[j - 1])

    return prefactor(q, u) * pfaffian(entry, even(len(u)), len(u))


def Y_with_last_column(q: Scalar, Z1: Function, Z2: Function, u: Sequence[Scalar]) -> Scalar:
    """The same with Z_1 in the last column, as in Section 6.3 and (8.19)."""
    n = len(u)
    array = with_last_column(
        lambda i, j: Z2(u[i - 1], u[j - 1]) / pair_factor(q, u[i - 1], u[j - 1]),
        n + 1,
        lambda i: Z1(u[i - 1]),
    )
    return prefactor(q, u) * pfaffian(array, 1, n + odd(n))


def Z_osasm_pfaffian(q: Scalar, u: Sequence[Scalar]) -> Scalar:
    """(8.19)."""
    return Y_with_last_column(q, lambda x: sigma(q) / sigma(q * x), lambda x, y: 1, u)


def shuffle_product(q: Scalar, factors: list[tuple[Function, int]], u: Sequence[Scalar]) -> Scalar:
    """The repeated product in (5.34). Each factor comes with its number of variables."""
    if not factors:
        return 1
    (f, m), *others = factors
    total = 0
    for chosen in combinations(range(len(u)), m):
        inside = [u[k] for k in chosen]
        outside = [u[l] for l in range(len(u)) if l not in chosen]
        cross = prod(pair_factor(q, x, y) for x in inside for y in outside)
        total += f(*inside) * shuffle_product(q, others, outside) * cross
    return total
