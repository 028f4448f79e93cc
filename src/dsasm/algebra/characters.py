"""Characters and dimensions of the classical groups Sp(2n) and GL(n).

An irreducible representation is named by its highest weight, a partition. A partition is a weakly
decreasing list of nonnegative integers, and may end in zeros. The character is the trace of the
representation, as a function of the eigenvalues of a matrix in the group.
"""

from math import prod

from flint import fmpq

from dsasm.algebra.notation import Scalar, pairs
from dsasm.algebra.pfaffian import determinant
from dsasm.arguments import as_integer, dividing, in_a_field
from dsasm.errors import InputError


def double_staircase(n: int) -> list[int]:
    """Return the partition (n-1, n-1, n-2, n-2, ..., 0, 0), which has 2n parts.

    >>> double_staircase(3)
    [2, 2, 1, 1, 0, 0]
    """
    return [part for part in range(n - 1, -1, -1) for _ in range(2)]


@dividing("the character")
def symplectic_character(partition: list[int], x: list[Scalar]) -> Scalar:
    """Return sp_partition(x), the irreducible character of Sp(2n) with the given highest weight.

    It is evaluated at a matrix with the eigenvalues x_1, ..., x_n and their reciprocals. The
    Jacobi-Trudi determinant is used, because Weyl's ratio of determinants is 0/0 where variables
    coincide or equal 1 or -1, as they do in (8.35).

    >>> symplectic_character([1, 1], [fmpq(1), fmpq(1)])
    5
    """
    partition, x = _as_partition(partition), in_a_field(*x)
    if any(partition[len(x) :]):
        raise InputError(f"a highest weight of Sp({2 * len(x)}) has at most {len(x)} nonzero parts")
    h = _complete_symmetric([*x, *(1 / value for value in x)], sum(partition[:1]) + len(partition))

    def entry(i: int, j: int) -> Scalar:
        """Return the entry (i, j) of the Jacobi-Trudi determinant."""
        k = partition[i - 1] - i
        return h.get(k + 1, 0) if j == 1 else h.get(k + j, 0) + h.get(k - j + 2, 0)

    return determinant(entry, 1, len(partition))


def tableaux(partition: list[int], largest_entry: int) -> Scalar:
    """Return the number of semistandard Young tableaux of a shape, by the Jacobi-Trudi formula.

    Such a tableau fills the shape with numbers from 1..largest_entry, which increase weakly along
    rows and strictly down columns.

    >>> tableaux([2, 1], 3)
    8
    """
    partition = _as_partition(partition)
    largest_entry = as_integer(largest_entry, "the largest entry", least=0)
    h = _complete_symmetric([1] * largest_entry, sum(partition[:1]) + len(partition))
    return determinant(lambda i, j: h.get(partition[i - 1] - i + j, 0), 1, len(partition))


def general_linear_dimension(partition: list[int]) -> Scalar:
    """Return the dimension of the irreducible representation of GL(n), by Weyl's formula.

    Here n is the length of the partition, so trailing zeros matter.

    >>> general_linear_dimension([2, 1]), general_linear_dimension([2, 1, 0])
    (2, 8)
    """
    indices = pairs(0, len(partition) - 1)
    return prod(fmpq(partition[i] - partition[j] + j - i, j - i) for i, j in indices)


def _as_partition(parts: list[int]) -> list[int]:
    partition = [as_integer(part, "a part", least=0) for part in parts]
    if partition != sorted(partition, reverse=True):
        raise InputError(f"the parts of a partition never increase, unlike {partition}")
    return partition


def _complete_symmetric(x: list[Scalar], degree: int) -> dict[int, Scalar]:
    """Return the complete homogeneous symmetric polynomials h_k(x), for k = 0..degree."""
    h: dict[int, Scalar] = {k: int(k == 0) for k in range(degree + 1)}
    for value in x:
        for k in range(1, degree + 1):
            h[k] = h[k] + value * h[k - 1]
    return h
