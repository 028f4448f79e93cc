import json

import pytest
from support import DSASMS, mismatches, verdicts

from dsasm.comparisons import first_row


def test_the_identity_and_the_moments_agree(script, out):
    results = script("compare_first_row", orders=150, output=out)
    assert verdicts(results) == {"agrees"}
    by_definition, by_recurrence, _, mean, _, variance = results["comparisons"]
    assert by_definition["computed"] == str(21 * DSASMS[9] + 2 * DSASMS[8])
    assert by_recurrence["scope"] == "n = 1..150"
    assert mean["computed"].startswith("-0.10899778")
    assert variance["reference"] == "1.0000000000"


@pytest.mark.parametrize("orders", [1, 4, 30])
def test_few_orders_test_the_identity_alone(script, out, orders):
    rows = script("compare_first_row", orders=orders, output=out)["comparisons"]
    assert [row["verdict"] for row in rows] == ["agrees"] * 2 + ["not reached"] * 4


def test_other_moments_would_disagree(script, out, monkeypatch):
    true = first_row.ColumnBalls.smooth_moments

    def exchanged(balls):
        return true(balls)[::-1]

    monkeypatch.setattr(first_row.ColumnBalls, "smooth_moments", exchanged)
    assert len(mismatches(script("compare_first_row", orders=150, output=out))) == 4


def test_another_weight_would_break_the_identity(script, out, monkeypatch):
    X, reduced_values = first_row.X, first_row.reduced_values
    monkeypatch.setattr(first_row, "X", lambda n, r, s, t: X(n, r, 2 * s, t))
    monkeypatch.setattr(first_row, "reduced_values", lambda n, x: reduced_values(n, 4 * x))
    assert len(mismatches(script("compare_first_row", orders=6, output=out))) == 2


@pytest.mark.slow
def test_the_figure_shows_both_distributions(script, tmp_path):
    data, image = tmp_path / "first_row.json", tmp_path / "first_row.png"
    script("compare_first_row", orders=4, output=data)
    script("plot_figure", data=[data], output=[image])
    assert image.read_bytes().startswith(b"\x89PNG")

    from dsasm.render.figures.first_row import draw

    for axes in draw(json.loads(data.read_text())).axes:
        symmetric, every = (list(line.get_ydata()) for line in axes.lines)
        assert symmetric == [5 / 16, 5 / 16, 4 / 16, 2 / 16]
        assert every == pytest.approx([7 / 42, 14 / 42, 14 / 42, 7 / 42], rel=1e-5)


def test_refuses_no_orders(refusal, out):
    assert "must be positive" in refusal("compare_first_row", orders=0, output=out)
