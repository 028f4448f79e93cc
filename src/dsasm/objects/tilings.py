"""The other objects that the paper counts: domino tilings, rhombus tilings and square ice."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from itertools import combinations, combinations_with_replacement, product

from flint import fmpz_mat

from dsasm.objects.matrices import Matrix


def off_diagonal_domino_tilings(n: int, k: int) -> int:
    """Lee's |O(n, k)| in (8.31), for the Aztec diamond of odd order n.

    The diamond is an n x n array of cells of four unit squares, one on each side of the cell,
    and neighbouring cells share a square. The tilings are symmetric in the diagonal, each
    diagonal cell holds exactly one domino, and the k-th square of one side is removed together
    with its mirror image.
    """
    # Whether a cell covers its top, right, bottom and left squares, and in how many ways.
    fillings = {(0, 0, 0, 0): 1, (1, 1, 1, 1): 2}
    fillings |= dict.fromkeys([(1, 1, 0, 0), (0, 1, 1, 0), (0, 0, 1, 1), (1, 0, 0, 1)], 1)

    @cache
    def completions(i: int, j: int, tops: tuple[int, ...], left: int) -> int:
        # tops[j] and left tell which squares are still uncovered.
        if i == n:
            return 1
        if j == n:
            removed = i + 1 == k
            return completions(i + 1, i + 1, tops, 0) if left == removed else 0
        if i == j:  # the one domino covers the top and left squares, or the right and bottom
            return completions(i, j + 1, (*tops[:j], 0, *tops[j + 1 :]), tops[j])
        return sum(
            ways * completions(i, j + 1, (*tops[:j], 1 - bottom, *tops[j + 1 :]), 1 - right)
            for (top, right, bottom, own_left), ways in fillings.items()
            if (top, own_left) == (tops[j], left)
        )

    return completions(0, 0, (1,) * n, 0)


def toroidal_ice(n: int) -> int:
    """The number of Eulerian orientations of the n x n grid on a torus."""
    total = 0
    for arrows_up in range(n + 1):  # their number is the same in every row
        rows = [
            tuple(int(j in chosen) for j in range(n))
            for chosen in combinations(range(n), arrows_up)
        ]
        power = fmpz_mat([[_ice_rows(above, below) for below in rows] for above in rows]) ** n
        total += sum(int(power[i, i]) for i in range(len(rows)))
    return total


def _ice_rows(above: tuple[int, ...], below: tuple[int, ...]) -> int:
    """The ways to orient a ring of horizontal edges between two rows of vertical ones."""
    flows = [0]
    for a, b in zip(above, below, strict=True):
        flows.append(flows[-1] + a - b)
    return max(0, 2 - (max(flows) - min(flows)))


def rhombus_tiling_counts(n: int) -> dict[str, int]:
    """The ten symmetry classes of tilings of the regular hexagon, by listing plane partitions."""
    indices = list(product(range(n), repeat=2))
    tests: dict[str, Callable[[Matrix], bool]] = {
        "S": lambda h: all(h[i][j] == h[j][i] for i, j in indices),
        "CS": lambda h: all((h[i][j] > k) == (h[j][k] > i) for i, j in indices for k in range(n)),
        "SC": lambda h: all(h[i][j] + h[~i][~j] == n for i, j in indices),
        "TC": lambda h: all(h[i][j] + h[~j][~i] == n for i, j in indices),
    }
    found = Counter(
        frozenset(name for name, holds in tests.items() if holds(heights))
        for heights in _plane_partitions(n)
    )
    return {
        name: sum(number for symmetries, number in found.items() if required <= symmetries)
        for name, (required, _) in TILING_CLASSES.items()
    }


# The usual names, the symmetries that generate each group, and its order. S is symmetric,
# CS cyclically symmetric, SC self-complementary and TC transpose-complementary.
TILING_CLASSES: dict[str, tuple[set[str], int]] = {
    "PP": (set(), 1),
    "SPP": ({"S"}, 2),
    "CSPP": ({"CS"}, 3),
    "TSPP": ({"S", "CS"}, 6),
    "SCPP": ({"SC"}, 2),
    "TCPP": ({"TC"}, 2),
    "SSCPP": ({"S", "SC"}, 4),
    "CSTCPP": ({"CS", "TC"}, 6),
    "CSSCPP": ({"CS", "SC"}, 6),
    "TSSCPP": ({"S", "CS", "SC"}, 12),
}


def _plane_partitions(n: int) -> Iterator[Matrix]:
    rows = list(combinations_with_replacement(range(n, -1, -1), n))
    under = {top: [row for row in rows if all(map(int.__le__, row, top))] for top in rows}

    def completions(heights: Matrix, top: tuple[int, ...]) -> Iterator[Matrix]:
        if len(heights) == n:
            yield heights
            return
        for row in under[top]:
            yield from completions((*heights, row), row)

    return completions((), rows[0])
