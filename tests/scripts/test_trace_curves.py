import pytest


def test_the_curves_reach_their_limits(script, b_files, fits, out):
    curves = script("trace_curves", **b_files, **fits, output=out)
    a, b = curves["a"], curves["b"]
    assert curves["orders"][-4:] == [197, 198, 199, 200]
    assert curves["scaled_residual"][-4:] == pytest.approx([-b, -a, b, a], rel=1e-3)
    assert [roots[-1] for roots in curves["roots"].values()] == pytest.approx(
        [1.299] * 3, abs=0.005
    )
    assert abs(curves["residuals"]["n^{-5/2}"][-1]) < abs(curves["residuals"]["1"][-1]) / 100
    assert abs(curves["after_closed_forms"][-1]) < abs(curves["residuals"]["n^{-5/2}"][-1]) / 1000


def test_refuses_the_wrong_file(refusal, b_files, fits, out):
    files = fits | {"constants": fits["growth"]}
    assert "no field 'C'" in refusal("trace_curves", **b_files, **files, output=out)
