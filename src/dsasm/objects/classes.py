"""The symmetry classes of ASMs, counted by a transfer matrix or listed.

A symmetry class is the set of ASMs that are fixed by every element of a group of symmetries of the
square. `class_count` lists the names of the classes.

The method is as follows. The entries of a row or column of an ASM sum to 1 on one side of any edge
between two cells, and to 0 on the other. So each edge carries one bit. A cell's entry is 1 minus
the sums on its left and right, and also 1 minus the sums above and below it. A symmetry forces some
bits to be equal or complementary. The transfer matrix visits one cell of each orbit, and its state
holds the bits that a later cell still needs.

>>> [class_count("HTSASM", n) for n in range(1, 8)]
[1, 2, 3, 10, 25, 140, 588]
"""

from collections.abc import Callable
from functools import cache
from itertools import compress, product
from typing import NamedTuple

from dsasm.algebra.notation import Scalar
from dsasm.arguments import as_order, in_one_ring, require_one_of
from dsasm.objects._paths import live_layers, paths
from dsasm.objects.matrices import Matrix
from dsasm.objects.symmetry import GROUPS, SOURCE, Cell, Group, cell_orbits

# A side is a cell and one of its neighbours. Its value is the sum of the entries from that
# neighbour onwards, away from the cell.
Side = tuple[Cell, Cell]
States = dict[int, Scalar]
Moves = dict[int, list[tuple[int, int]]]

_BORDER = 0  # the number of every edge that leaves the matrix


class _Step(NamedTuple):
    """One step of the transfer matrix, which chooses the common entry of an orbit of cells."""

    orbit: list[Cell]
    reads: int  # the bits of the state that this cell looks at
    moves: Moves  # for each value of those bits, the pairs (bits to flip, the cell's entry)


@cache
def class_count(name: str, n: int) -> int:
    """Return the number of n x n ASMs in a symmetry class.

    The classes are ASM (no symmetry), VSASM (reflection in the vertical axis), VHSASM
    (in both axes), HTSASM (half turn), QTSASM (quarter turn), DSASM (reflection in the diagonal),
    DASASM (in both diagonals), TSASM (all eight symmetries), and the conjugates HSASM and ASASM.
    The time grows exponentially with n.

    >>> [class_count("DASASM", n) for n in range(1, 9)]
    [1, 2, 3, 8, 15, 52, 126, 568]
    """
    return int(weighted_count(name, n, lambda orbit, entry: 1))


def weighted_count(name: str, n: int, weight: Callable[[list[Cell], int], Scalar]) -> Scalar:
    """Return the sum, over the n x n matrices of a class, of the product of weight(orbit, entry).

    The product runs over the orbits of the class's group on the cells (i, j), which start at 1.
    With weight 2 for each -1, this is the 2-enumeration of ASMs:

    >>> weighted_count("ASM", 4, lambda orbit, entry: 2 if entry == -1 else 1)
    64
    """
    states: States = {0: 1}
    steps = _steps(name, n)
    given = (weight(step.orbit, entry) for step in steps for entry in (-1, 0, 1))
    weights = iter(in_one_ring(*given))
    for step in steps:
        states = _advance(states, step, {entry: next(weights) for entry in (-1, 0, 1)})
    return sum(states.values())


def first_row_polynomial(name: str, n: int, t: Scalar) -> Scalar:
    """Return the sum of t^T(A) over the n x n matrices A of a class.

    T(A) is the column of the 1 in the first row.

    >>> from dsasm.algebra.polynomials import t
    >>> first_row_polynomial("ASM", 4, t)
    7*t^4 + 14*t^3 + 14*t^2 + 7*t
    """
    (t,) = in_one_ring(t)

    def weight(orbit: list[Cell], entry: int) -> Scalar:
        """Return t^j if the orbit puts a 1 in the cell (1, j), and 1 otherwise."""
        return t ** sum(j for i, j in orbit if i == 1) if entry == 1 else 1

    return weighted_count(name, n, weight)


@cache
def class_members(name: str, n: int) -> tuple[Matrix, ...]:
    """Return all n x n ASMs in a symmetry class, which is named as in `class_count`.

    >>> class_members("VSASM", 3)
    (((0, 1, 0), (1, -1, 1), (0, 1, 0)),)
    """
    n = as_order(n)
    steps = _steps(name, n)
    position = {cell: k for k, step in enumerate(steps) for cell in step.orbit}

    def moves(k: int, bits: int) -> list[tuple[int, int]]:
        """Return the possible entries of the k-th orbit, each with the state that it leads to."""
        return [(entry, bits ^ flips) for flips, entry in steps[k].moves[bits & steps[k].reads]]

    rows = [[position[i, j] for j in range(1, n + 1)] for i in range(1, n + 1)]
    return tuple(
        tuple([tuple([entries[k] for k in row]) for row in rows])
        for entries in paths(0, live_layers(0, len(steps), moves))
    )


def _advance(states: States, step: _Step, weights: dict[int, Scalar]) -> States:
    """Return the total weight of each state after one more step.

    Most states allow a move of weight 1 that flips no bit. Copying those states in one go about
    halves the time.
    """
    plain = {entry for entry, value in weights.items() if isinstance(value, int) and value == 1}
    staying, others = set(), {}
    for read, moves in step.moves.items():
        stay = next((move for move in moves if move[0] == 0 and move[1] in plain), None)
        others[read] = [
            (flips, None if entry in plain else weights[entry])
            for flips, entry in moves
            if (flips, entry) != stay
        ]
        if stay:
            staying.add(read)

    reads = step.reads
    if len(staying) == len(step.moves):
        following = states.copy()
    else:
        following = {bits: total for bits, total in states.items() if bits & reads in staying}
    so_far = following.get
    for bits, total in states.items():
        for flips, weight in others[bits & reads]:
            target = bits ^ flips
            following[target] = so_far(target, 0) + (total if weight is None else total * weight)
    return following


def _steps(name: str, n: int) -> list[_Step]:
    """Return the steps of the transfer matrix for the n x n ASMs of a class."""
    require_one_of(name, "the class", GROUPS)
    G, n = GROUPS[name], as_order(n)
    orbits = cell_orbits(G, n)
    sides = [_sides(orbit[0]) for orbit in orbits]
    edge_of = _edges(G, n, [side for four in sides for side in four])
    if edge_of is None:
        return [_Step(orbit, 0, {0: []}) for orbit in orbits]
    last_use = {edge_of[side][0]: k for k, four in enumerate(sides) for side in four}

    steps = []
    bit_of: dict[int, int] = {}  # where the state holds each edge that a later cell needs
    for k, orbit in enumerate(orbits):
        edges, flipped = zip(*(edge_of[side] for side in sides[k]), strict=True)
        used = sorted(set(edges) - {_BORDER})
        before = {edge: bit_of.get(edge, 0) for edge in used}
        for edge in used:
            if last_use[edge] == k:
                bit_of.pop(edge, None)
        for position, edge in enumerate(edges):
            if edge != _BORDER and last_use[edge] > k and edge not in bit_of:
                # Reuse the bit of the opposite edge if it is free, so that an entry 0 flips
                # nothing. Otherwise take the lowest free bit.
                free = ~sum(bit_of.values())
                bit_of[edge] = before.get(edges[position ^ 1], 0) & free or free & -free
        ranks = tuple(-1 if edge == _BORDER else used.index(edge) for edge in edges)
        after = tuple(bit_of.get(edge, 0) for edge in used)
        moves = _moves(ranks, flipped, tuple(before.values()), after)
        steps.append(_Step(orbit, sum(before.values()), moves))
    return steps


@cache
def _moves(
    ranks: tuple[int, ...],
    flipped: tuple[bool, ...],
    before: tuple[int, ...],
    after: tuple[int, ...],
) -> Moves:
    """Return the moves at one cell.

    `before` and `after` give, for each distinct edge of the cell, the bit of the state that holds
    it before and after the step, or 0 if none does. For each of the cell's four sides, `ranks` says
    which of those edges it lies on, with -1 for the border, and `flipped` says whether its value is
    the complement of that edge's bit.
    """
    moves: Moves = {}
    for values in product((0, 1), repeat=len(before)):
        sums = [(*values, 0)[rank] ^ flip for rank, flip in zip(ranks, flipped, strict=True)]
        left, right, above, below = sums
        old, new = sum(compress(before, values)), sum(compress(after, values))
        options = moves.setdefault(old, [])
        if left + right == above + below:
            options.append((old ^ new, 1 - left - right))
    return moves


def _sides(cell: Cell) -> list[Side]:
    """Return the left, right, upper and lower sides of a cell."""
    i, j = cell
    return [(cell, other) for other in ((i, j - 1), (i, j + 1), (i - 1, j), (i + 1, j))]


def _edges(G: Group, n: int, sides: list[Side]) -> dict[Side, tuple[int, bool]] | None:
    """Return, for each side, the number of its orbit of edges, and whether it is complemented.

    Return None if a symmetry swaps two neighbouring cells. The class is then empty, because the sum
    1 of their row or column would have to split into two equal halves.
    """
    edge_of: dict[Side, tuple[int, bool]] = {}
    for number, (cell, other) in enumerate(sides, _BORDER + 1):
        if (cell, other) in edge_of:
            continue
        if min(other) < 1 or max(other) > n:
            edge_of[cell, other] = (_BORDER, False)
            continue
        images = {(SOURCE[g](n, *cell), SOURCE[g](n, *other)) for g in G}
        if (other, cell) in images:
            return None
        for x, y in images:
            edge_of[x, y], edge_of[y, x] = (number, False), (number, True)
    return edge_of
