"""The look that the figures share, and saving them with the same bytes every time."""

import io
import logging
import re
from pathlib import Path
from typing import Any

import matplotlib as mpl
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager

from dsasm.files import atomic

# The Okabe-Ito colours, which readers with colour blindness can tell apart.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999"]
MARKERS = "os^vDP*X"
LIMIT = 3 * 3**0.5 / 4  # of Theorem 11.2, drawn for comparison
GUIDE: dict[str, Any] = {"color": "0.35", "linewidth": 0.7, "linestyle": "--", "zorder": 0}

# Each format, without its date and version.
FORMATS: dict[str, dict[str, Any]] = {
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
    "png": {"Software": None},
    "eps": {"Creator": "dsasm"},
}

# It remarks on the age of the Computer Modern fonts each time that it embeds one.
logging.getLogger("fontTools").setLevel(logging.ERROR)


def new_figure(panels: int = 1) -> tuple[Figure, list[Axes]]:
    """A figure as wide as a page of text, in the paper's typeface."""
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
    figure = Figure(figsize=(6.5, 3.4), layout="constrained")
    return figure, [figure.add_subplot(1, panels, k + 1) for k in range(panels)]


def too_small(n_max: int) -> Figure:
    """What stands in for a figure whose fit could not be made."""
    figure, (axes,) = new_figure()
    axes.set_axis_off()
    axes.text(0.5, 0.5, rf"$n_{{\max}} = {n_max}$ is too small for this figure", ha="center")
    return figure


def save(figure: Figure, *paths: Path) -> None:
    """Write each file in the format of its suffix."""
    figure.draw_without_rendering()
    figure.set_layout_engine(None)  # laid out once, for all formats
    for path in paths:
        kind, image = path.suffix.removeprefix("."), io.BytesIO()
        figure.savefig(image, format=kind, dpi=200, metadata=FORMATS[kind])
        content = image.getvalue()
        if kind == "eps":  # no option leaves its date out
            content = re.sub(rb"%%CreationDate.*\n", b"", content, count=1)
        with atomic(path) as stream:
            stream.write(content)
