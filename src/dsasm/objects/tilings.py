"""The other objects that the paper counts: domino tilings, rhombus tilings and square ice."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import accumulate, combinations, combinations_with_replacement, compress
from operator import le, sub

from flint import fmpz_mat

from dsasm.objects.matrices import Matrix, Row


def off_diagonal_domino_tilings(n: int, k: int) -> int:
    """Lee's |O(n, k)| in (8.31), for the Aztec diamond of odd order n.

    The diamond is an n x n array of cells of four unit squares, one on each side of the cell,
    and neighbouring cells share a square. The tilings are symmetric in the diagonal, each
    diagonal cell holds exactly one domino, and the k-th square of one side is removed together
    with its mirror image.

    >>> [off_diagonal_domino_tilings(3, k) for k in (1, 2, 3)]
    [2, 2, 2]
    """
    # Whether a cell covers its top, right, bottom and left squares, and in how many ways.
    fillings = {(0, 0, 0, 0): 1, (1, 1, 1, 1): 2}
    fillings |= dict.fromkeys([(1, 1, 0, 0), (0, 1, 1, 0), (0, 0, 1, 1), (1, 0, 0, 1)], 1)

    fitting = defaultdict(list)
    for (top, right, bottom, left), ways in fillings.items():
        fitting[top, left].append((right, bottom, ways))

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
            for right, bottom, ways in fitting[tops[j], left]
        )

    return completions(0, 0, (1,) * n, 0)


def toroidal_ice(n: int) -> int:
    """The number of orientations of the n x n grid on a torus with two edges into each vertex.

    >>> [toroidal_ice(n) for n in range(1, 5)]
    [4, 18, 148, 2970]
    """
    total = 0
    # The number of arrows up is the same in every row. Reversing all arrows takes k to n-k.
    for arrows_up in range(n // 2 + 1):
        rows = [
            tuple(int(j in chosen) for j in range(n))
            for chosen in combinations(range(n), arrows_up)
        ]
        power = fmpz_mat([[_ice_rows(above, below) for below in rows] for above in rows]) ** n
        trace = sum(int(power[i, i]) for i in range(len(rows)))
        total += trace if 2 * arrows_up == n else 2 * trace
    return total


def _ice_rows(above: tuple[int, ...], below: tuple[int, ...]) -> int:
    """The ways to orient a ring of horizontal edges between two rows of vertical ones."""
    flows = list(accumulate(map(sub, above, below), initial=0))
    return max(0, 2 - (max(flows) - min(flows)))


def rhombus_tiling_counts(n: int) -> dict[str, int]:
    """The numbers of rhombus tilings of the regular hexagon of side n, in each of the ten symmetry
    classes of TILING_CLASSES. They are listed, as plane partitions in a cube, so keep n below 5.

    >>> counts = rhombus_tiling_counts(2)
    >>> counts["PP"], counts["TSSCPP"]
    (20, 1)
    """
    rows = list(combinations_with_replacement(range(n, -1, -1), n))
    conjugate = {row: tuple(sum(x > k for x in row) for k in range(n)) for row in rows}
    complement = {row: tuple(n - x for x in reversed(row)) for row in rows}

    def symmetries_of(h: Matrix) -> tuple[bool, ...]:
        transposed = tuple(zip(*h, strict=True))
        complementary = tuple(map(complement.__getitem__, reversed(h)))  # n - h[~i][~j]
        rotated = tuple(map(conjugate.__getitem__, h))  # the number of j with h[i][j] > k
        return (
            h == transposed,
            rotated == transposed,
            h == complementary,
            complementary == transposed,
        )

    tally = Counter(map(symmetries_of, _plane_partitions(rows, n)))
    found = {frozenset(compress(("S", "CS", "SC", "TC"), holds)): k for holds, k in tally.items()}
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


def _plane_partitions(rows: list[Row], n: int) -> Iterable[Matrix]:
    under = {top: [row for row in rows if all(map(le, row, top))] for top in rows}
    heights: Iterable[Matrix] = [()]
    for _ in range(n):
        heights = ((*h, row) for h in heights for row in (under[h[-1]] if h else rows))
    return heights
