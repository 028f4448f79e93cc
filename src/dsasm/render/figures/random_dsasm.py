"""The figure of a random DSASM, with its frozen corners and the arctic curve of all ASMs."""

from itertools import product
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from dsasm.objects.matrices import parse
from dsasm.render.figures.picture import MINUS, PLUS, draw_matrix
from dsasm.render.figures.style import new_figure

FROZEN = "0.88"


def draw(random_dsasm: dict[str, Any]) -> Figure:
    """Draw the matrix, and shade the cells that have only zeros between them and a corner."""
    A = np.array(parse(" ".join(random_dsasm["rows"])))
    n = len(A)
    figure, (axes,) = new_figure()
    figure.set_size_inches(4.8, 5)
    draw_matrix(axes, A.tolist())

    # Colomo and Pronko's arc 4x(1-x) + 4y(1-y) + 4xy = 1, in the corner x, y <= 1/2.
    x = np.linspace(0, 0.5**0.5, 60) ** 2
    y = (1 + x - np.sqrt(3 * x * (2 - x))) / 2
    centre = (n + 1) / 2
    for down, right in product((1, -1), repeat=2):  # the directions away from one corner
        first_nonzero = (A[::down, ::right] != 0).argmax(axis=1)
        widths = np.repeat(np.minimum.accumulate(first_nonzero), 2)
        depths = np.repeat(np.arange(n + 1), 2)[1:-1]
        across, along = np.array([[0, *widths], [0, *depths]]) - n / 2
        axes.fill(centre + right * across, centre + down * along, color=FROZEN, linewidth=0)
        (arc,) = axes.plot(centre + right * n * (x - 0.5), centre + down * n * (y - 0.5), "k")

    keys = [Patch(color=colour) for colour in (PLUS, MINUS, FROZEN)]
    labels = ["$1$", "$-1$", "frozen", "the limit for all ASMs"]
    figure.legend([*keys, arc], labels, loc="outside lower center", ncols=4)
    return figure
