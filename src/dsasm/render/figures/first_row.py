"""The figure of the column of the first row's 1, in a random DSASM and in a random ASM."""

from typing import Any

from matplotlib.figure import Figure

from dsasm.render.figures.style import MARKERS, new_figure


def draw(first_row: dict[str, Any]) -> Figure:
    """Draw both distributions, on a linear scale on the left and a logarithmic one on the right."""
    figure, (left, right) = new_figure(panels=2)
    distribution = first_row["distribution"]
    n = distribution["n"]
    for name, marker in zip(("DSASM", "ASM"), MARKERS, strict=False):
        for axes in (left, right):
            label = rf"$\mathrm{{{name}}}({n})$"
            axes.plot(range(1, n + 1), distribution[name], marker=marker, lw=0.6, label=label)
    left.set(xlabel="column $k$", ylabel="probability of $T = k$")
    right.set(xlabel="column $k$", yscale="log")
    right.minorticks_off()
    right.legend(loc="lower center")
    return figure
