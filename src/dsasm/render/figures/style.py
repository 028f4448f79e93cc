"""Creating figures in one style, and saving them with the same bytes every time."""

import io
import logging
import re
from pathlib import Path
from typing import Any

import matplotlib as mpl
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.ticker import ScalarFormatter

from dsasm.files import atomic

# The Okabe-Ito colours, which readers with colour blindness can tell apart.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999"]
MARKERS = "os^vDP*X"
LIMIT = 3 * 3**0.5 / 4  # the growth constant of Theorem 11.2, drawn for comparison
GUIDE: dict[str, Any] = {"color": "0.35", "linewidth": 0.7, "linestyle": "--", "zorder": 0}

# For each format, the metadata that leave out the date and the version of matplotlib.
FORMATS: dict[str, dict[str, Any]] = {
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
    "png": {"Software": None},
    "eps": {"Creator": "dsasm"},
}

# fontTools warns about the age of the Computer Modern fonts each time that it embeds one.
logging.getLogger("fontTools").setLevel(logging.ERROR)


class _PlainNumbers(ScalarFormatter):
    """A formatter of tick labels that uses mathtext, which is slow, only where a label needs it."""

    def __call__(self, x: float, pos: int | None = None) -> str:
        """Return the label of the tick at x, as plain text if it has only digits and a point."""
        return re.sub(r"^\$\\mathdefault\{([\d.]+)\}\$$", r"\1", super().__call__(x, pos))


def new_figure(panels: int = 1) -> tuple[Figure, list[Axes]]:
    """Return a figure as wide as a page of text, in the paper's typeface, and its panels.

    This also sets matplotlib's global settings.
    """
    # Only matplotlib's own fonts: an installed one of the same name might win.
    own = mpl.get_data_path()
    fontManager.ttflist = [font for font in fontManager.ttflist if font.fname.startswith(own)]
    mpl.rcdefaults()
    mpl.rcParams.update(
        {
            "font.family": "cmr10",
            "font.size": 10,
            "mathtext.fontset": "cm",
            "axes.formatter.use_mathtext": True,
            "axes.prop_cycle": cycler(color=COLOURS),
            "axes.spines.top": False,
            "axes.spines.right": False,
            "legend.frameon": False,
            "legend.fontsize": 9,
            "lines.linewidth": 1.0,
            "lines.markersize": 3,
            "pdf.fonttype": 42,
        }
    )
    figure = Figure(figsize=(6.5, 3.4), dpi=200, layout="constrained")
    all_axes = [figure.add_subplot(1, panels, k + 1) for k in range(panels)]
    for axes in all_axes:
        axes.xaxis.set_major_formatter(_PlainNumbers())
        axes.yaxis.set_major_formatter(_PlainNumbers())
    return figure, all_axes


def too_small(n_max: int) -> Figure:
    """Return a placeholder figure, which says that `n_max` is too small for the fit."""
    figure, (axes,) = new_figure()
    axes.set_axis_off()
    axes.text(0.5, 0.5, rf"$n_{{\max}} = {n_max}$ is too small for this figure", ha="center")
    return figure


def save(figure: Figure, *paths: Path) -> None:
    """Write a figure to each path, in the format of its suffix."""
    # Lay it out once, on the PNG's canvas, so that all formats have the same layout.
    FigureCanvasAgg(figure)
    ConstrainedLayoutEngine().execute(figure)
    figure.set_layout_engine(None)
    for path in sorted(paths, key=lambda path: path.suffix != ".png"):
        kind, image = path.suffix.removeprefix("."), io.BytesIO()
        figure.savefig(image, format=kind, metadata=FORMATS[kind])
        content = image.getvalue()
        if kind == "eps":  # no option leaves its date out
            content = re.sub(rb"%%CreationDate.*\n", b"", content, count=1)
        with atomic(path) as stream:
            stream.write(content)
