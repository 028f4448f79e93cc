"""The ASMs invariant under any group of symmetries: counted by a transfer matrix, or listed.

Between two neighbouring cells, the entries of their line sum to 1 on one side and to 0 on the
other: one bit. A cell's entry is 1 minus the sums on its left and right, and also 1 minus the
sums above and below it. A symmetry makes bits equal or complementary. The transfer matrix
visits one cell of each orbit, and remembers the bits that a later cell still needs.

>>> [class_count("HTSASM", n) for n in range(1, 8)]
[1, 2, 3, 10, 25, 140, 588]
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product

from dsasm.algebra.notation import Scalar
from dsasm.objects.matrices import Matrix, matrix
from dsasm.objects.symmetry import GROUPS, SOURCE, Cell, Group, cell_orbits

Side = tuple[Cell, Cell]  # a cell and a neighbour; its value is the sum of the line from there on


@dataclass(frozen=True)
class _Step:
    orbit: list[Cell]
    reads: int  # the bits that earlier cells have set
    moves: dict[int, list[tuple[int, int]]]  # their values -> (newly set bits, the cell's entry)
    keeps: int  # the bits that later cells need


@cache
def class_count(name: str, n: int) -> int:
    """The number of n x n matrices in a class such as "QTSASM"."""
    return int(weighted_count(name, n, lambda orbit, entry: 1))


def weighted_count(name: str, n: int, weight: Callable[[list[Cell], int], Scalar]) -> Scalar:
    """The sum, over a class, of the product of weight(orbit, entry) over the orbits of cells."""
    states: dict[int, Scalar] = {0: 1}
    for step in _steps(GROUPS[name], n):
        weights = {entry: weight(step.orbit, entry) for entry in (-1, 0, 1)}
        following: dict[int, Scalar] = defaultdict(int)
        for bits, total in states.items():
            for new_bits, entry in step.moves.get(bits & step.reads, ()):
                following[(bits | new_bits) & step.keeps] += total * weights[entry]
        states = following
    return sum(states.values())


def first_row_polynomial(name: str, n: int, t: Scalar) -> Scalar:
    """The sum of t^T(A) over a class."""

    def weight(orbit: list[Cell], entry: int) -> Scalar:
        return t ** sum(j for i, j in orbit if i == 1) if entry == 1 else 1

    return weighted_count(name, n, weight)


@cache
def class_members(name: str, n: int) -> tuple[Matrix, ...]:
    """All n x n matrices of a class."""
    steps = _steps(GROUPS[name], n)
    position = {cell: k for k, step in enumerate(steps) for cell in step.orbit}

    def completions(entries: tuple[int, ...], bits: int) -> Iterator[Matrix]:
        if len(entries) == len(steps):
            yield matrix(n, lambda i, j: entries[position[i, j]])
            return
        step = steps[len(entries)]
        for new_bits, entry in step.moves.get(bits & step.reads, ()):
            yield from completions((*entries, entry), bits | new_bits)

    return tuple(completions((), 0))


def _steps(G: Group, n: int) -> list[_Step]:
    orbits = cell_orbits(G, n)
    sides = [_sides(orbit[0]) for orbit in orbits]
    bit_of = _bits(G, n, [side for four in sides for side in four])
    used = [sorted({bit_of[side][0] for side in four} - {0}) for four in sides]

    steps, earlier = [], 0
    for k, orbit in enumerate(orbits):
        moves = defaultdict(list)
        for bits in map(sum, product(*((0, bit) for bit in used[k]))):
            sums = [bool(bits & bit) ^ flip for bit, flip in (bit_of[side] for side in sides[k])]
            left, right, above, below = sums
            if left + right == above + below and _consistent(G, n, sides[k]):
                moves[bits & earlier].append((bits & ~earlier, 1 - left - right))
        keeps = sum({bit for later in used[k + 1 :] for bit in later})
        steps.append(_Step(orbit, sum(used[k]) & earlier, dict(moves), keeps))
        earlier |= sum(used[k])
    return steps


def _sides(cell: Cell) -> list[Side]:
    i, j = cell
    return [(cell, other) for other in ((i, j - 1), (i, j + 1), (i - 1, j), (i + 1, j))]


def _images(G: Group, n: int, side: Side) -> set[Side]:
    return {(SOURCE[g](n, *side[0]), SOURCE[g](n, *side[1])) for g in G}


def _consistent(G: Group, n: int, sides: list[Side]) -> bool:
    """False if a symmetry swaps two neighbours, which would split a line's sum 1 into halves."""
    return all((other, cell) not in _images(G, n, (cell, other)) for cell, other in sides)


def _bits(G: Group, n: int, sides: list[Side]) -> dict[Side, tuple[int, bool]]:
    """For each side, the bit that holds its value (0 at the border) and whether it is flipped."""
    bit_of: dict[Side, tuple[int, bool]] = {}
    next_bit = 1
    for side in sides:
        if not all(1 <= coordinate <= n for coordinate in side[1]):
            bit_of[side] = (0, False)
        elif side not in bit_of:
            for cell, other in _images(G, n, side):
                bit_of[cell, other], bit_of[other, cell] = (next_bit, False), (next_bit, True)
            next_bit *= 2
    return bit_of
