"""The figure of the residual times n^(5/2), which tends to a, -a, b or -b with n modulo 4."""

from typing import Any

from matplotlib.figure import Figure

from dsasm.render.figures.style import GUIDE, MARKERS, new_figure, too_small


def draw(curves: dict[str, Any]) -> Figure:
    """Draw one series of points for each class of n modulo 4, and a line at each limit."""
    if not curves.get("scaled_residual"):
        return too_small(curves["n_max"])
    figure, (axes,) = new_figure()
    points = list(zip(curves["orders"], curves["scaled_residual"], strict=True))
    for c in range(4):
        orders, values = zip(*(p for p in points if p[0] % 4 == c and p[0] > 1), strict=True)
        axes.semilogx(orders, values, marker=MARKERS[c], label=rf"$n \equiv {c}$ (mod 4)")

    levels = {"$a$": curves["a"], "$-a$": -curves["a"], "$b$": curves["b"], "$-b$": -curves["b"]}
    for level in levels.values():
        axes.axhline(level, **GUIDE)
    axes.secondary_yaxis("right").set_yticks(list(levels.values()), list(levels))
    axes.set(xlabel="$n$", ylabel=r"$n^{5/2}\,(R(n)/C - 1 - c_2\,n^{-2})$")
    figure.legend(loc="outside upper center", ncols=4)
    return figure
