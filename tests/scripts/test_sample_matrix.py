import numpy as np

import dsasm
from dsasm.objects.matrices import parse
from dsasm.render.figures.random_dsasm import draw


def test_gives_the_matrix_of_the_library(script, out):
    rows = script("sample_matrix", order=12, seed=5, output=out)["rows"]
    assert parse(" ".join(rows)) == dsasm.sample(12, seed=5) != dsasm.sample(12, seed=6)


def test_the_figure_has_the_matrix_its_frozen_corners_and_the_curve():
    rows = ["00+0", "0+-+", "+-+0", "0+00"]
    (axes,) = draw({"rows": rows}).axes
    assert np.array_equal(axes.images[0].get_array(), parse(" ".join(rows)))
    shaded = {
        (i, j)
        for i in range(1, 5)
        for j in range(1, 5)
        if any(corner.get_path().contains_point((j, i)) for corner in axes.patches)
    }
    assert shaded == {(1, 1), (1, 2), (2, 1), (1, 4), (4, 1), (3, 4), (4, 3), (4, 4)}
    x, y = (axes.lines[0].get_xydata().T - 0.5) / 4
    assert np.allclose(4 * x * (1 - x) + 4 * y * (1 - y) + 4 * x * y, 1)
    assert np.allclose([x[0], y[0], x[-1], y[-1]], [0, 0.5, 0.5, 0])


def test_refuses_an_empty_matrix(refusal, out):
    assert "at least 1" in refusal("sample_matrix", order=0, seed=1, output=out)
