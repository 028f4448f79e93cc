"""The generating functions of DSASMs from their definitions, by a transfer matrix.

The arguments may lie in any ring. The work grows as 2^n, which reaches well past the orders at
which the matrices can be listed. Every generating function is 1 at order 0.

>>> from dsasm.algebra.polynomials import r, s, t
>>> X(2, r, s, t)
r*t^2 + s^2*t
"""

from collections import defaultdict

from dsasm.algebra.notation import Scalar


def X_bar(n: int, p: Scalar, r: Scalar, s_plus: Scalar, s_minus: Scalar, t: Scalar) -> Scalar:
    """The five-statistic generating function (10.12)."""
    return _triangle_sum(n, p, r, s_plus, s_minus, t, most_on_diagonal=None)


def X(n: int, r: Scalar, s: Scalar, t: Scalar) -> Scalar:
    """The three-statistic generating function (3.13)."""
    return X_bar(n, 1, r, s, s, t)


def X_osasm(n: int, r: Scalar, t: Scalar) -> Scalar:
    """The OSASM generating function (8.2)."""
    return _triangle_sum(n, 1, r, 1, 1, t, most_on_diagonal=n % 2)


def _triangle_sum(
    n: int,
    p: Scalar,
    r: Scalar,
    s_plus: Scalar,
    s_minus: Scalar,
    t: Scalar,
    most_on_diagonal: int | None,
) -> Scalar:
    """Fill in the entries on and above the diagonal, row by row.

    A state is: the column sums so far, as bits; the sum of the current row so far; and how
    many more nonzero diagonal entries are allowed. All partial sums of an ASM are 0 or 1.
    """
    states: dict[tuple[int, int, int | None], Scalar] = {(0, 1, most_on_diagonal): 1}
    for i in range(n):
        # By symmetry, the row left of the diagonal sums to the column above it.
        following: dict[tuple[int, int, int | None], Scalar] = defaultdict(int)
        for (columns, row, allowed), weight in states.items():
            if row == 0:  # the previous row did not sum to 1
                continue
            above, others = columns >> i & 1, columns & ~(1 << i)
            following[others, above, allowed] += weight
            if allowed != 0:
                entry_weight = (s_minus if above else s_plus) * (t if i == 0 else 1)
                following[others, 1 - above, allowed and allowed - 1] += weight * entry_weight
        states = following

        for j in range(i + 1, n):
            nonzero_weight = r * t ** (j + 1) if i == 0 else r
            following = defaultdict(int)
            for (columns, row, allowed), weight in states.items():
                above = columns >> j & 1
                # (10.1) sums, over cells, the column above times the row up to and including it.
                following[columns, row, allowed] += weight * p if above and row else weight
                if above == row:  # a 1 fits if both sums are 0, and a -1 if both are 1
                    following[columns ^ 1 << j, 1 - row, allowed] += weight * nonzero_weight
            states = following
    return sum(weight for (_, row, allowed), weight in states.items() if row == 1 and not allowed)
