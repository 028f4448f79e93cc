"""The DSASMs that the involutions of Section 9 can fix, at orders where not all can be listed.

A superdiagonal vertex is changed by its own local involution alone, and by that unless it is I or
II. So star and dagger fix a DSASM if it has no other vertex there, and their composition if it
has at most one.
"""

from collections import Counter
from functools import cache
from typing import NamedTuple

from dsasm.objects.listing import row_ends
from dsasm.objects.matrices import Matrix, Row

# After some rows: the partial sums of the remaining columns; how many superdiagonal vertices were
# neither I nor II; and how many diagonal entries were nonzero, where 2 means at least 2.
State = tuple[Row, int, int]


class Fixed(NamedTuple):
    """The numbers of matrices that are fixed by star, and by the composition of star and dagger."""

    star: int
    star_dagger: int


@cache
def candidates(n: int) -> list[Matrix]:
    """Return the DSASMs of order n with at most one superdiagonal vertex other than I and II."""
    partial: list[tuple[Matrix, State]] = [((), ((0,) * n, 0, 0))]
    for i in range(n):
        partial = [
            ((*top, (*[row[i] for row in top], *rest)), following)
            for top, state in partial
            for rest, following in _rows(state)
        ]
    return [A for A, _ in partial]


@cache
def fixed_counts(n: int, osasms: bool = False) -> Fixed:
    """Return the numbers of fixed DSASMs of order n, or of fixed OSASMs, by transfer matrix."""
    ways = Counter({((0,) * n, 0, 0): 1})
    for _ in range(n):
        following: Counter[State] = Counter()
        for state, number in ways.items():
            for _, target in _rows(state):
                following[target] += number
        ways = following
    by_changes: Counter[int] = Counter()
    for (_, changes, nonzero), number in ways.items():
        by_changes[changes] += number if nonzero == n % 2 or not osasms else 0
    return Fixed(by_changes[0], by_changes[0] + by_changes[1])


@cache
def _rows(state: State) -> list[tuple[Row, State]]:
    """Return each possible next row, from the diagonal on, with the state that follows it.

    By symmetry, the part of the row left of the diagonal has the sum of the column above it.
    """
    columns, changes, nonzero = state
    rows = []
    for entries, sums in row_ends(columns, columns[0]):
        # At I and II the entry is 0, and the sums above it and left of it are equal.
        is_changed = len(columns) > 1 and (entries[1] != 0 or columns[1] != sums[0])
        if changes + is_changed <= 1:
            target = sums[1:], changes + is_changed, min(2, nonzero + abs(entries[0]))
            rows.append((entries, target))
    return rows
