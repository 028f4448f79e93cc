"""The class `ASM`, and the functions that list such matrices or draw one at random."""

import secrets
from collections.abc import Iterator
from itertools import accumulate
from operator import add, mul
from typing import TYPE_CHECKING, Any

from dsasm.arguments import as_integer, as_order, require_one_of
from dsasm.objects import statistics
from dsasm.objects.listing import listing
from dsasm.objects.matrices import KnownASM, as_asm
from dsasm.progress import shown

if TYPE_CHECKING:
    from matplotlib.axes import Axes

LARGEST_LISTED = 2000
LARGEST_SAMPLE = 1000

_LARGEST_TYPESET = 30  # a notebook takes long to typeset more, and cannot show it


class ASM(KnownASM):
    """An alternating sign matrix, as a tuple of rows, with the paper's statistics as attributes.

    It is made from a list of rows, or from a matrix of NumPy, sympy, FLINT or Sage, and those take
    it in turn. Any other matrix raises `ValueError`. The paper's A_ij is A[i-1][j-1].

    >>> A = ASM([[0, 1, 0], [1, -1, 1], [0, 1, 0]])
    >>> A
    [[ 0,  1,  0],
     [ 1, -1,  1],
     [ 0,  1,  0]]
    >>> A.R, A.S, A.T, A.M, A.P
    (2, 1, 2, 1, 0)
    """

    __slots__ = ()

    def __new__(cls, rows: Any) -> "ASM":
        return super().__new__(cls, as_asm(rows))

    R = property(statistics.R, doc="The number of nonzero entries above the diagonal: (3.7).")
    S = property(statistics.S, doc="The number of nonzero diagonal entries: (3.8).")
    T = property(statistics.T, doc="The column of the first row's 1, counted from 1: (3.9).")
    M = property(statistics.M, doc="The number of entries -1: (3.11).")
    S_plus = property(statistics.S_plus, doc="The number of 1s on the diagonal: (10.2).")
    S_minus = property(statistics.S_minus, doc="The number of -1s on the diagonal: (10.3).")
    U = property(statistics.U, doc="The sum of the entries above the diagonal: Proposition 9.1.")

    @property
    def P(self) -> int:
        """The number of strictly upper triangular inversions: (10.1)."""
        return sum(sum(row[k:]) for k, row in enumerate(self._inversions(), 1))

    @property
    def I(self) -> int:
        """The number of inversions: (10.10)."""
        return sum(map(sum, self._inversions()))

    def _inversions(self) -> Iterator[list[int]]:
        """Yield, row by row, the sum of the column above each cell times that of the row up to it.

        That is far faster than the definitions in `statistics`, which run over pairs of entries.
        Those must stay as they are, since the checks of Section 10.1 test this very shortcut.
        """
        above = [0] * len(self)
        for row in self:
            yield list(map(mul, above, accumulate(row)))
            above = list(map(add, above, row))

    def __add__(self, other: Any) -> Any:
        # Joining or repeating the rows, as a tuple would, is not what + and * mean for matrices.
        raise TypeError("for arithmetic, convert the ASM with sympy.Matrix or numpy.array")

    __mul__ = __rmul__ = __add__

    def __repr__(self) -> str:
        rows = (", ".join(f"{entry:2}" for entry in row) for row in self)
        return "[" + ",\n ".join(f"[{row}]" for row in rows) + "]"

    def _repr_latex_(self) -> str | None:
        """Return the matrix for a notebook, or None to have it shown as text."""
        if len(self) > _LARGEST_TYPESET:
            return None
        rows = r" \\ ".join(" & ".join(map(str, row)) for row in self)
        return rf"$\left(\begin{{array}}{{{'r' * len(self)}}} {rows} \end{{array}}\right)$"

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw each 1 and each -1 as a coloured square, and return matplotlib's axes.

        Without `ax`, pyplot makes a new figure. Save it with `A.plot().figure.savefig("A.png")`.
        """
        from dsasm.render.figures.picture import draw_matrix

        if ax is None:
            from matplotlib import pyplot

            _, ax = pyplot.subplots(figsize=(6, 6), layout="constrained")
        draw_matrix(ax, self)
        return ax


def matrices(n: int, kind: str = "dsasm") -> Iterator[ASM]:
    """Return an iterator over all matrices of order n <= 2000, which holds one of them at a time.

    The kind is "asm", "dsasm" or "osasm". The order of the matrices is lexicographic, with 0 before
    1 and -1.

    >>> [A.T for A in matrices(3)]
    [3, 2, 2, 1, 1]
    """
    n = as_order(n, least=1, limit=LARGEST_LISTED)
    require_one_of(kind, "the kind", ("dsasm", "asm", "osasm"))
    return map(ASM, map(KnownASM, listing(n, kind)))


def sample(n: int, kind: str = "dsasm", seed: int | None = None, *, progress: bool = False) -> ASM:
    """Return an exactly uniform random matrix of order n <= 1000, by coupling from the past.

    The kind is "dsasm" or "asm". A seed, which is an integer from 0 on, gives the same matrix on
    every platform. With `progress`, a bar is shown if standard error is a terminal.

    >>> sample(3, seed=1)
    [[ 1,  0,  0],
     [ 0,  1,  0],
     [ 0,  0,  1]]
    """
    from dsasm.objects.sampling import uniform_matrix  # imported late, as it needs NumPy

    n = as_order(n, least=1, limit=LARGEST_SAMPLE)
    require_one_of(kind, "the kind", ("dsasm", "asm"))
    seed = secrets.randbits(128) if seed is None else as_integer(seed, "the seed", least=0)
    with shown(progress):
        return ASM(uniform_matrix(n, kind == "dsasm", seed))
