import json

import pytest

from dsasm.render.figures import oscillation


@pytest.fixture
def curves(script, b_files, fits, tmp_path):
    script("trace_curves", **b_files, **fits, output=tmp_path / "curves.json")
    return tmp_path / "curves.json"


def test_writes_both_formats_with_the_same_bytes_each_time(script, curves, tmp_path):
    runs = [[tmp_path / run / f"oscillation.{kind}" for kind in ("pdf", "png")] for run in "ab"]
    for files in runs:
        script("plot_figure", data=[curves], output=files)
    first, second = ([path.read_bytes() for path in files] for files in runs)
    assert first == second
    assert first[0].startswith(b"%PDF") and first[1].startswith(b"\x89PNG")


def test_draws_the_data_or_says_why_not(curves):
    data = json.loads(curves.read_text())
    assert oscillation.draw(data).axes[0].lines[0].get_ydata()[-1] == data["scaled_residual"][-1]
    assert "too small" in oscillation.draw({"n_max": 9}).axes[0].texts[0].get_text()


def test_refuses_an_unknown_figure_and_the_wrong_data(refusal, curves, tmp_path):
    assert "no figure 'pie'" in refusal("plot_figure", data=[curves], output=[tmp_path / "pie.png"])
    assert "curves, models" in refusal(
        "plot_figure", data=[curves], output=[tmp_path / "convergence.png"]
    )
