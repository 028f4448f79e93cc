"""Drawing an alternating sign matrix, with a coloured square for each nonzero entry."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap

from dsasm.render.figures.style import COLOURS

PLUS, MINUS = COLOURS[:2]  # blue and orange


def draw_matrix(axes: Axes, A: Sequence[Sequence[int]]) -> None:
    """Draw each 1 in blue and each -1 in orange, with the entry A_ij centred at x = j and y = i."""
    n = len(A)
    colours = ListedColormap([MINUS, "white", PLUS])
    square = (0.5, n + 0.5, n + 0.5, 0.5)
    axes.imshow(A, colours, vmin=-1, vmax=1, extent=square, interpolation="none")
    ticks = range(1, n + 1) if n <= 20 else [1, n]
    axes.set(xticks=ticks, yticks=ticks)
    axes.spines[:].set_visible(True)
