"""What is left of the expansion as each power of n is subtracted."""

from typing import Any

from matplotlib.figure import Figure

from dsasm.render.figures.style import MARKERS, new_figure, too_small


def draw(curves: dict[str, Any]) -> Figure:
    """On log-log axes, each further term steepens the line."""
    if "residuals" not in curves:
        return too_small(curves["n_max"])
    figure, (axes,) = new_figure()
    for (last, residual), marker in zip(curves["residuals"].items(), MARKERS, strict=False):
        # One class modulo 4 is enough: the four together would blur neighbouring lines.
        points = [
            (n, abs(x)) for n, x in zip(curves["orders"], residual, strict=True) if n % 4 == 1
        ]
        axes.loglog(*zip(*points[1:], strict=True), marker=marker, markersize=2, label=f"${last}$")
    axes.set(xlabel=r"$n \equiv 1$ (mod 4)", ylabel=r"$|R(n)/C - \mathrm{partial\ sum}|$")
    figure.legend(loc="outside right center", title="last power\nin the sum", markerscale=2)
    return figure
