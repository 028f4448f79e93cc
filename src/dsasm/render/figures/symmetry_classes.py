"""The figure of Theorem 11.2: all eight symmetry classes approach the same growth constant."""

from typing import Any

from matplotlib.figure import Figure

from dsasm.render.figures.style import GUIDE, LIMIT, MARKERS, new_figure


def draw(classes: dict[str, Any]) -> Figure:
    """Draw the counts by transfer matrix as points, and the product formulae as lines."""
    figure, (axes,) = new_figure()
    for row, marker in zip(classes["classes"], MARKERS, strict=True):
        name = row["names"][0]
        counted = [(n, root) for n, root in enumerate(row["roots"], 1) if root and n > 2]
        (points,) = axes.semilogx(*zip(*counted, strict=True), marker, label=name)
        formula = classes["roots_of_products"].get(name, [])
        if formula:
            axes.plot(*zip(*formula, strict=True), color=points.get_color(), linewidth=0.7)
    axes.axhline(LIMIT, label=r"$3\sqrt{3}/4$", **GUIDE)
    axes.set(xlabel="$n$", ylabel="$|\\mathrm{ASM}^G(n)|^{|G|/n^2}$")
    figure.legend(loc="outside right center")
    return figure
