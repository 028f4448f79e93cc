"""The figure in which ASMs, DSASMs and OSASMs approach the same growth constant."""

from typing import Any

from matplotlib.figure import Figure

from dsasm.render.figures.style import GUIDE, LIMIT, MARKERS, new_figure


def draw(curves: dict[str, Any]) -> Figure:
    """Draw the roots of the counts on the left, and their distance from the limit on the right."""
    figure, (left, right) = new_figure(panels=2)
    for (name, roots), marker in zip(curves["roots"].items(), MARKERS, strict=False):
        label = rf"$|\mathrm{{{name}}}(n)|^{{{1 if name == 'ASM' else 2}/n^2}}$"
        left.semilogx(curves["orders"], roots, marker, markersize=2, label=label)
        right.loglog(curves["orders"], [abs(x - LIMIT) for x in roots], marker, markersize=2)
    left.axhline(LIMIT, label=r"$3\sqrt{3}/4$", **GUIDE)
    left.set(xlabel="$n$", ylabel="root of the count")
    left.legend(loc="lower right", markerscale=2)
    right.set(xlabel="$n$", ylabel=r"distance from $3\sqrt{3}/4$")
    return figure
