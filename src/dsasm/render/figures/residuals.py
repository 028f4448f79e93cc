"""The figure of the error of each partial sum of the expansion."""

from typing import Any

from matplotlib.figure import Figure

from dsasm.render.figures.style import MARKERS, new_figure, too_small


def draw(curves: dict[str, Any]) -> Figure:
    """Draw the errors on log-log axes, where each further term makes the line steeper."""
    if "residuals" not in curves:
        return too_small(curves["n_max"])
    figure, (axes,) = new_figure()

    def points(residual: list[float]) -> tuple[list[int], list[float]]:
        """Return the orders n = 1 modulo 4, and the absolute value of the residual at each."""
        # One class modulo 4 is enough: the four together would blur neighbouring lines.
        chosen = [k for k, n in enumerate(curves["orders"]) if n % 4 == 1 and n > 1]
        return [curves["orders"][k] for k in chosen], [abs(residual[k]) for k in chosen]

    for (last, residual), marker in zip(curves["residuals"].items(), MARKERS, strict=False):
        axes.loglog(*points(residual), marker=marker, markersize=2, label=f"${last}$")
    if "after_closed_forms" in curves:
        rings = points(curves["after_closed_forms"])
        style: dict[str, Any] = {"markersize": 5, "fillstyle": "none", "markeredgewidth": 0.4}
        axes.loglog(*rings, "ko", label="$n^{-9/2}$, all in\nclosed form", **style)
    axes.set(xlabel=r"$n \equiv 1$ (mod 4)", ylabel=r"$|R(n)/C - \mathrm{partial\ sum}|$")
    figure.legend(loc="outside right center", title="last power\nin the sum", markerscale=1.5)
    return figure
