"""Characters and dimensions of classical groups."""

from math import prod

from flint import fmpq

from dsasm.algebra.notation import Scalar, pairs
from dsasm.algebra.pfaffian import determinant


def double_staircase(n: int) -> list[int]:
    """The partition (n-1, n-1, n-2, n-2, ..., 0, 0)."""
    return [part for part in range(n - 1, -1, -1) for _ in range(2)]


def symplectic_character(partition: list[int], x: list[Scalar]) -> Scalar:
    """sp_partition(x): the irreducible character of Sp(2n) with the given highest weight, at a
    matrix with the eigenvalues x_1, ..., x_n and their reciprocals, which lie in a field.

    This is the Jacobi-Trudi form. Weyl's ratio of determinants is 0/0 where variables coincide or
    equal 1 or -1, as they do in (8.35).

    >>> symplectic_character([1, 1], [fmpq(1), fmpq(1)])
    5
    """
    h = _complete_symmetric([*x, *(1 / value for value in x)], sum(partition[:1]) + len(partition))

    def entry(i: int, j: int) -> Scalar:
        k = partition[i - 1] - i
        return h.get(k + 1, 0) if j == 1 else h.get(k + j, 0) + h.get(k - j + 2, 0)

    return determinant(entry, 1, len(partition))


def tableaux(partition: list[int], largest_entry: int) -> Scalar:
    """The number of semistandard Young tableaux of a shape: its fillings from 1..largest_entry that
    increase weakly along rows and strictly down columns. By the Jacobi-Trudi formula.

    >>> tableaux([2, 1], 3)
    8
    """
    h = _complete_symmetric([1] * largest_entry, sum(partition[:1]) + len(partition))
    return determinant(lambda i, j: h.get(partition[i - 1] - i + j, 0), 1, len(partition))


def general_linear_dimension(partition: list[int]) -> Scalar:
    """Weyl's formula for a representation of GL(n), where n = len(partition)."""
    indices = pairs(0, len(partition) - 1)
    return prod(fmpq(partition[i] - partition[j] + j - i, j - i) for i, j in indices)


def _complete_symmetric(x: list[Scalar], degree: int) -> dict[int, Scalar]:
    h: dict[int, Scalar] = {k: int(k == 0) for k in range(degree + 1)}
    for value in x:
        for k in range(1, degree + 1):
            h[k] = h[k] + value * h[k - 1]
    return h
