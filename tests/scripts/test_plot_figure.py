import json
import os
import subprocess
import sys

import pytest
from support import ROOT

from dsasm.render.figures import oscillation


@pytest.fixture
def curves(script, b_files, fits, tmp_path):
    script("trace_curves", **b_files, **fits, output=tmp_path / "curves.json")
    return tmp_path / "curves.json"


@pytest.mark.slow
def test_the_bytes_depend_on_nothing_of_the_user(script, curves, tmp_path):
    names = [f"oscillation.{kind}" for kind in ("pdf", "png", "eps")]
    script("plot_figure", data=[curves], output=[tmp_path / "first" / name for name in names])

    (tmp_path / "matplotlibrc").write_bytes(b"savefig.bbox: tight\nfont.size: 30\n")
    subprocess.run(
        [sys.executable, ROOT / "scripts/plot_figure.py", "--data", curves, "--output", *names],
        cwd=tmp_path,
        env=os.environ | {"MPLBACKEND": "svg", "SOURCE_DATE_EPOCH": "1"},
        check=True,
    )
    pdf, png, eps = first = [(tmp_path / "first" / name).read_bytes() for name in names]
    assert first == [(tmp_path / name).read_bytes() for name in names]
    assert pdf.startswith(b"%PDF") and png.startswith(b"\x89PNG")
    assert eps.startswith(b"%!PS-Adobe-3.0 EPSF") and b"%%BoundingBox: 0 0 468 245" in eps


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
