"""The symmetry group of the square, its action on matrices, and its subgroups: Section 2.

The group has eight elements: the identity, four reflections and three rotations. An element is a
string, as listed under `act`, and a subgroup is a tuple of them. `CLASSES` maps the name of each
symmetry class of ASMs to the subgroup that fixes its matrices. `GROUPS` also has the two conjugate
classes, HSASM and ASASM.

>>> len(subgroups()), len(conjugacy_classes())
(10, 8)
>>> CLASSES["QTSASM"]
('I', 'R+', 'R', 'R-')
"""

from collections.abc import Callable
from functools import cache
from itertools import combinations, product

from dsasm.errors import InputError
from dsasm.objects.matrices import Matrix, rows_of

Cell = tuple[int, int]
Group = tuple[str, ...]

# (gA)_ij is the entry of A in the cell SOURCE[g](n, i, j). R+, R and R- are the rotations by
# pi/2, pi and -pi/2.
SOURCE: dict[str, Callable[[int, int, int], Cell]] = {
    "I": lambda n, i, j: (i, j),
    "V": lambda n, i, j: (i, n + 1 - j),
    "H": lambda n, i, j: (n + 1 - i, j),
    "D": lambda n, i, j: (j, i),
    "A": lambda n, i, j: (n + 1 - j, n + 1 - i),
    "R+": lambda n, i, j: (j, n + 1 - i),
    "R": lambda n, i, j: (n + 1 - i, n + 1 - j),
    "R-": lambda n, i, j: (n + 1 - j, i),
}


def act(g: str, A: Matrix) -> Matrix:
    """Return the image gA of a square matrix under a symmetry of the square.

    g is "I"; a reflection in the vertical axis "V", horizontal axis "H", diagonal "D" or
    antidiagonal "A"; or a counterclockwise rotation by pi/2 "R+", by pi "R" or by -pi/2 "R-".

    >>> act("V", ((1, 2), (3, 4))), act("R+", ((1, 2), (3, 4)))
    (((2, 1), (4, 3)), ((2, 4), (1, 3)))
    """
    A = rows_of(A)
    if g not in SOURCE or not set(map(len, A)) <= {len(A)}:
        raise InputError(f"act needs one of {', '.join(SOURCE)}, and a square matrix")
    return tuple([tuple([A[k][l] for k, l in row]) for row in _sources(g, len(A))])


@cache
def _sources(g: str, n: int) -> list[list[Cell]]:
    """Return, for each entry of gA, the indices from 0 of the entry of A that it equals."""
    indices = range(1, n + 1)
    rows = ([SOURCE[g](n, i, j) for j in indices] for i in indices)
    return [[(k - 1, l - 1) for k, l in row] for row in rows]


@cache
def compose(g: str, h: str) -> str:
    """Return the product gh, the element that acts as h followed by g."""
    probe = ((1, 2), (3, 4))
    return next(k for k in SOURCE if act(k, probe) == act(g, act(h, probe)))


def generated_by(*generators: str) -> Group:
    """Return the smallest subgroup that contains the given elements."""
    elements = {"I"}
    while more := {compose(g, h) for g in generators for h in elements} - elements:
        elements |= more
    return tuple(g for g in SOURCE if g in elements)


def subgroups() -> list[Group]:
    """Return all ten subgroups, from the smallest to the largest."""
    subsets = (subset for size in range(1, 9) for subset in combinations(SOURCE, size))
    return [G for G in subsets if all(compose(g, h) in G for g in G for h in G)]


def conjugates(G: Group) -> list[Group]:
    """Return the subgroups that are conjugate to G, including G, in the order of `subgroups`."""
    return [
        K
        for K in subgroups()
        if any({compose(x, g) for g in G} == {compose(k, x) for k in K} for x in SOURCE)
    ]


def conjugacy_classes() -> set[tuple[Group, ...]]:
    """Return the eight conjugacy classes of subgroups."""
    return {tuple(conjugates(G)) for G in subgroups()}


def cell_orbits(G: Group, n: int) -> list[list[Cell]]:
    """Return the orbits of G on the cells (i, j) of an n x n matrix, in reading order.

    >>> cell_orbits(CLASSES["DSASM"], 2)
    [[(1, 1)], [(1, 2), (2, 1)], [(2, 2)]]
    """
    cells = product(range(1, n + 1), repeat=2)
    orbits = {frozenset(SOURCE[g](n, i, j) for g in G) for i, j in cells}
    return sorted(sorted(orbit) for orbit in orbits)


# The paper's names for the classes, each with the symmetries that the name states.
CLASSES = {
    "ASM": generated_by(),
    "VSASM": generated_by("V"),
    "VHSASM": generated_by("V", "H"),
    "HTSASM": generated_by("R"),
    "QTSASM": generated_by("R+"),
    "DSASM": generated_by("D"),
    "DASASM": generated_by("D", "A"),
    "TSASM": generated_by(*SOURCE),
}
CONJUGATE_CLASSES = {"HSASM": generated_by("H"), "ASASM": generated_by("A")}
GROUPS = CLASSES | CONJUGATE_CLASSES
