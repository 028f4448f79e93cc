"""The figure of how the counts, and fits of increasing size, approach the constant C."""

from typing import Any

from matplotlib.figure import Figure

from dsasm.render.figures.style import GUIDE, MARKERS, new_figure, too_small

_LAST_ORDER = 30


def draw(curves: dict[str, Any], models: dict[str, Any]) -> Figure:
    """Draw R(n) on the left, and the decimals of its limit C from each fit on the right."""
    if "ratio" not in curves:
        return too_small(curves["n_max"])
    figure, (left, right) = new_figure(panels=2)

    points = zip(curves["orders"], curves["ratio"], strict=True)
    left.plot(*zip(*(p for p in points if 2 <= p[0] <= _LAST_ORDER), strict=True), "o-")
    left.axhline(curves["C"], label="$C$", **GUIDE)
    left.set(xlabel="$n$", ylabel=r"$R(n) = |\mathrm{DSASM}(n)|\ /$ growth")
    left.legend()

    for model, marker in zip(models["models"], MARKERS, strict=False):
        terms, decimals = ([size[key] for size in model["sizes"]] for key in ("terms", "decimals"))
        right.plot(terms, decimals, marker=marker, label=model["model"].replace(", and", ",\nand"))
    right.set(
        xlabel=rf"terms fitted, on $n \leq {curves['n_max']}$", ylabel="decimals of $C$ settled"
    )
    right.set_ylim(bottom=0)
    right.legend(loc="lower right")
    return figure
