import json
import os
import subprocess
import sys

import numpy as np
import pytest
from matplotlib.font_manager import FontEntry, fontManager
from PIL import Image
from support import ROOT

from dsasm.render.figures import oscillation, style


@pytest.fixture
def curves(script, b_files, fits, tmp_path):
    script("trace_curves", **b_files, **fits, output=tmp_path / "curves.json")
    return tmp_path / "curves.json"


def test_the_bytes_depend_on_nothing_of_the_user(script, curves, tmp_path):
    names = [f"oscillation.{kind}" for kind in ("pdf", "png", "eps")]
    script("plot_figure", data=[curves], output=[tmp_path / "first" / name for name in names])

    (tmp_path / "matplotlibrc").write_bytes(b"savefig.bbox: tight\nfont.size: 30\n\xff")
    subprocess.run(
        [sys.executable, ROOT / "scripts/plot_figure.py", "--data", curves, "--output", *names],
        cwd=tmp_path,
        env=os.environ | {"MPLBACKEND": "nonsense", "SOURCE_DATE_EPOCH": "1"},
        check=True,
    )
    pdf, png, eps = first = [(tmp_path / "first" / name).read_bytes() for name in names]
    assert first == [(tmp_path / name).read_bytes() for name in names]
    assert pdf.startswith(b"%PDF") and png.startswith(b"\x89PNG")
    assert eps.startswith(b"%!PS-Adobe-3.0 EPSF") and b"%%BoundingBox: 0 0 468 245" in eps


def test_a_saved_figure_looks_as_matplotlib_would_draw_it(tmp_path):
    def figure():
        figure, (axes,) = style.new_figure()
        axes.plot([0, 1, 9], [0, 2, 1], "o--", linewidth=4, markersize=12, label=r"$\sqrt{x}$")
        axes.set(xlim=(0, 2), ylabel="upright words")
        axes.legend(fontsize=30)
        return figure

    def coarse(path):
        return np.array(Image.open(path).convert("L").reduce(20), dtype=int)

    style.save(figure(), tmp_path / "ours.png")
    figure().savefig(tmp_path / "plain.png", dpi=200)
    ours, plain = coarse(tmp_path / "ours.png"), coarse(tmp_path / "plain.png")
    assert plain.min() < 150 and abs(ours - plain).max() < 50


def test_an_installed_font_of_the_same_name_is_not_used(tmp_path):
    fontManager.ttflist.insert(0, FontEntry(str(tmp_path / "cmr10.ttf"), name="cmr10"))
    style.new_figure()
    assert str(tmp_path / "cmr10.ttf") not in [font.fname for font in fontManager.ttflist]


def test_draws_the_data_or_says_why_not(curves):
    data = json.loads(curves.read_text())
    assert oscillation.draw(data).axes[0].lines[0].get_ydata()[-1] == data["scaled_residual"][-1]
    assert "too small" in oscillation.draw({"n_max": 9}).axes[0].texts[0].get_text()


def test_refuses_an_unknown_figure_and_the_wrong_data(refusal, curves, tmp_path):
    assert "no figure 'pie'" in refusal("plot_figure", data=[curves], output=[tmp_path / "pie.png"])
    assert "curves, models" in refusal(
        "plot_figure", data=[curves], output=[tmp_path / "convergence.png"]
    )
    assert "does not end in" in refusal(
        "plot_figure", data=[curves], output=[tmp_path / "growth.gif"]
    )
