"""The maps between sets of matrices in Sections 3.5, 5.2, 11.4 and 11.5."""

from collections.abc import Callable, Collection, Sequence

from dsasm.objects.matrices import Matrix, matrix, transpose
from dsasm.objects.symmetry import act


def delete(A: Matrix, *indices: int) -> Matrix:
    """A without the rows and columns of the given numbers, which start at 1."""
    kept = [k for k in range(len(A)) if k + 1 not in indices]
    return tuple([tuple([A[i][j] for j in kept]) for i in kept])


def replace(A: Matrix, entries: dict[tuple[int, int], int]) -> Matrix:
    """A with some entries replaced."""
    return matrix(len(A), lambda i, j: entries.get((i, j), A[i - 1][j - 1]))


def from_upper_part(n: int, upper: Callable[[int, int], int]) -> Matrix:
    """The symmetric matrix with entries upper(i, j) for i < j whose rows sum to 1."""
    return _symmetric([[upper(i, j) for j in range(i + 1, n + 1)] for i in range(1, n + 1)])


def theta(A: Matrix, Psi: Collection[int]) -> Matrix:
    """The bijection of Section 5.2 onto DSASM(n+1), from the pairs of a DSASM A of order n and a
    set Psi of positions of its nonzero diagonal entries.

    The part of A above the diagonal moves one column to the right. So do the diagonal entries in
    Psi, the rest of the superdiagonal is 0, and the new diagonal makes each row sum to 1.

    >>> theta(((1, 0), (0, 1)), {2})
    ((1, 0, 0), (0, 0, 1), (0, 1, 0))
    """

    shifted = [(row[i - 1] if i in Psi else 0, *row[i:]) for i, row in enumerate(A, 1)]
    return _symmetric([*shifted, ()])


def theta_inverse(A: Matrix) -> tuple[Matrix, set[int]]:
    """The pair that theta maps to A."""
    n = len(A)
    Psi = {i for i in range(1, n) if A[i - 1][i]}
    return _symmetric([row[i + 1 :] for i, row in enumerate(A[:-1], 1)]), Psi


def shrink_dasasm(A: Matrix) -> Matrix:
    """The bijection behind (11.14), from a subset of DASASM(n+1) to DASASM(n)."""
    n = len(A) - 1
    if n % 2 == 0:
        return delete(A, n // 2 + 1)
    c = (n + 1) // 2
    top = [row[: c - 1] + row[c:] for row in A[: c - 1]]
    middle = (*A[c][: c - 1], 2 * A[c - 1][c] - 1, *A[c - 1][c + 1 :])
    bottom = [row[:c] + row[c + 1 :] for row in A[c + 1 :]]
    return (*top, middle, *bottom)


def north_east(A: Matrix) -> Matrix:
    """The DSASM that agrees with A above the diagonal."""
    return _symmetric([row[i:] for i, row in enumerate(A, 1)])


def south_west(A: Matrix) -> Matrix:
    """The DSASM that agrees with A below the diagonal."""
    return north_east(transpose(A))


def north_west(A: Matrix) -> Matrix:
    """The ASASM that agrees with A above the antidiagonal."""
    return act("V", north_east(act("V", A)))


def south_east(A: Matrix) -> Matrix:
    """The ASASM that agrees with A below the antidiagonal."""
    return act("V", south_west(act("V", A)))


def glue(A1: Matrix, A2: Matrix) -> Matrix:
    """The left half of one VSASM beside the right half of another."""
    centre = len(A1) // 2
    return tuple(left[:centre] + right[centre:] for left, right in zip(A1, A2, strict=True))


def E(A: Matrix) -> tuple[Matrix, Matrix]:
    """The injection (11.15) from an ASM to a pair of DSASMs: the one that agrees with it above the
    diagonal, and the one that agrees with it below.

    >>> E(((0, 1, 0), (0, 0, 1), (1, 0, 0)))
    (((0, 1, 0), (1, -1, 1), (0, 1, 0)), ((0, 0, 1), (0, 1, 0), (1, 0, 0)))
    """
    return north_east(A), south_west(A)


def F(A: Matrix) -> tuple[Matrix, Matrix]:
    """From a DSASM to two DASASMs: (11.15)."""
    return north_west(A), south_east(A)


def J(A: Matrix) -> tuple[Matrix, Matrix]:
    """From a VHSASM to two TSASMs: (11.17)."""
    return north_west(north_east(A)), south_east(north_east(A))


def K(A1: Matrix, A2: Matrix) -> Matrix:
    """From two TSASMs to a DASASM: (11.17)."""
    return north_west(north_east(glue(A1, A2)))


def _symmetric(right_parts: Sequence[Sequence[int]]) -> Matrix:
    """The symmetric matrix whose rows sum to 1, from each row's part right of the diagonal."""
    upper = [(*[0] * i, *right) for i, right in enumerate(right_parts, 1)]
    lines = enumerate(zip(zip(*upper, strict=True), right_parts, strict=True))
    return tuple([(*above[:i], 1 - sum(above) - sum(right), *right) for i, (above, right) in lines])
