"""The figure of the conjectured constant C(s), with the fitted values."""

from typing import Any

from matplotlib.figure import Figure

from dsasm.render.figures.style import new_figure

_WIDEST_LINEAR_RANGE = 30


def draw(weighted: dict[str, Any]) -> Figure:
    """Draw the curve C(s), and a point for each weight whose fit gave a reliable digit of it."""
    figure, (axes,) = new_figure()
    curve = weighted["curve"]
    axes.plot(curve["s"], curve["C"], label="conjectured formula")
    fitted = [(weight["s"], float(weight["C"])) for weight in weighted["weights"] if weight["C"]]
    if fitted:
        axes.plot(*zip(*fitted, strict=True), "o", markersize=5, label="fitted")
    if max(curve["C"]) > _WIDEST_LINEAR_RANGE * min(curve["C"]):
        axes.set_yscale("log")
    axes.set(xlabel="$s$", ylabel="$C(s)$", xlim=(0, None))
    axes.legend(loc="upper left")
    return figure
