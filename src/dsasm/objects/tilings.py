"""Counts of the paper's other objects: domino tilings, rhombus tilings and square ice.

A tiling covers a region with tiles, without gaps or overlaps. Dominoes tile the Aztec diamond in
Section 8.5, and rhombi tile a hexagon in Section 11.6. Square ice, also in Section 11.6, is an
orientation of a square grid with two edges into each vertex. Each is counted from its definition.
The product formulae for rhombus tilings are in `formulas.plane_partitions`.
"""

from collections import defaultdict
from collections.abc import Callable
from itertools import combinations, combinations_with_replacement
from operator import le

from flint import fmpz_mat

from dsasm.arguments import as_integer, as_order
from dsasm.errors import InputError
from dsasm.objects.matrices import Matrix, Row


def off_diagonal_domino_tilings(n: int, k: int) -> int:
    """Return Lee's number |O(n, k)| in (8.31), for the Aztec diamond of odd order n.

    The diamond is an n x n array of cells of four unit squares, one on each side of the cell,
    and neighbouring cells share a square. The tilings are symmetric in the diagonal, each
    diagonal cell holds exactly one domino, and the k-th square of one side is removed together
    with its mirror image.

    >>> [off_diagonal_domino_tilings(3, k) for k in (1, 2, 3)]
    [2, 2, 2]
    """
    n, k = as_order(n), as_integer(k, "k", least=1)
    if n % 2 == 0 or k > n:
        raise InputError(f"|O(n, k)| needs an odd n and k <= n, not n = {n} and k = {k}")
    # Whether a cell covers its top, right, bottom and left squares, and in how many ways.
    fillings = {(0, 0, 0, 0): 1, (1, 1, 1, 1): 2}
    fillings |= dict.fromkeys([(1, 1, 0, 0), (0, 1, 1, 0), (0, 0, 1, 1), (1, 0, 0, 1)], 1)

    fitting = defaultdict(list)
    for (top, right, bottom, left), ways in fillings.items():
        fitting[top, left].append((right, bottom, ways))

    # A state tells which squares are still uncovered: above each cell of the row from the
    # diagonal on, as bits, and left of the next cell.
    states = {(2**n - 1, 0): 1}
    for i in range(n):
        # The one domino covers the top and left squares, or the right and bottom.
        states = {(tops & ~(1 << i), tops >> i & 1): total for (tops, _), total in states.items()}
        for j in range(i + 1, n):
            following: dict[tuple[int, int], int] = defaultdict(int)
            for (tops, left), total in states.items():
                for right, bottom, ways in fitting[tops >> j & 1, left]:
                    following[tops & ~(1 << j) | (1 - bottom) << j, 1 - right] += ways * total
            states = following
        states = {state: total for state, total in states.items() if state[1] == (i + 1 == k)}
    return sum(states.values())


def toroidal_ice(n: int) -> int:
    """Return the number of orientations of the n x n torus grid with two edges into each vertex.

    >>> [toroidal_ice(n) for n in range(1, 5)]
    [4, 18, 148, 2970]
    """
    n, total = as_order(n, least=1), 0
    # The number of arrows up is the same in every row. Reversing all arrows takes k to n-k.
    for arrows_up in range(n // 2 + 1):
        rows = [sum(1 << j for j in chosen) for chosen in combinations(range(n), arrows_up)]
        matrix = fmpz_mat([[_ice_rows(above, below) for below in rows] for above in rows])
        power = matrix**n
        trace = sum(int(power[i, i]) for i in range(len(rows)))
        total += trace if 2 * arrows_up == n else 2 * trace
    return total


def _ice_rows(above: int, below: int) -> int:
    """Return the number of ways to orient a ring of horizontal edges between two rows of arrows.

    The rows of vertical arrows are given as bits. The ring changes direction wherever they differ,
    so along the ring an arrow up must be lost and gained alternately. That is so exactly if the
    runs of 1s in the difference of the two numbers begin and end at those places.
    """
    if above == below:
        return 2
    runs = abs(above - below)
    return int(runs ^ (runs << 1) == above ^ below)


def rhombus_tiling_counts(n: int) -> dict[str, int]:
    """Return the number of rhombus tilings of the regular hexagon of side n, in each class.

    The ten symmetry classes are those of `TILING_CLASSES`. The symmetric tilings are listed one by
    one, as plane partitions in a cube, so keep n below 6.

    >>> counts = rhombus_tiling_counts(2)
    >>> counts["PP"], counts["TSSCPP"]
    (20, 1)
    """
    n = as_integer(n, "the side", least=0)
    rows = list(combinations_with_replacement(range(n, -1, -1), n))
    under = {top: [row for row in rows if all(map(le, row, top))] for top in rows}
    conjugate = {row: tuple(sum(x > k for x in row) for k in range(n)) for row in rows}
    complement = {row: tuple(n - x for x in reversed(row)) for row in rows}

    def column(h: Matrix, j: int) -> Row:
        """Return column j, counted from 0, of the heights h."""
        return tuple([row[j] for row in h])

    # What each symmetry asks of the last of the first k rows h of the heights.
    conditions: dict[str, Callable[[Matrix, int], bool]] = {
        "S": lambda h, k: h[-1][:k] == column(h, k - 1),
        "CS": lambda h, k: (
            conjugate[h[-1]][:k] == column(h, k - 1)
            and h[-1][:k] == tuple([conjugate[row][k - 1] for row in h])
        ),
        "SC": lambda h, k: 2 * k <= n or complement[h[-1]] == h[n - k],
        "TC": lambda h, k: complement[h[-1]][:k] == column(h, n - k),
    }
    fixed = {}
    for symmetry, fits in conditions.items():
        heights: list[Matrix] = [()]
        for k in range(1, n + 1):
            longer = ((*h, row) for h in heights for row in (under[h[-1]] if h else rows))
            heights = [h for h in longer if fits(h, k)]
        fixed[symmetry] = set(heights)

    ways = dict.fromkeys(rows, 1)  # to put some more rows under each
    for _ in range(n):
        ways = {top: sum(ways[row] for row in under[top]) for top in rows}
    return {
        name: len(set.intersection(*map(fixed.__getitem__, required)))
        if required
        else ways[rows[0]]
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
