import json
import shutil

import pytest
from support import alter, mismatches, verdicts

from dsasm.comparisons import weighted
from dsasm.render.figures import weighted_constant

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("compare_weights")]


@pytest.fixture(scope="module")
def fitted(script, tmp_path_factory):
    """The fits of a weight whose oscillation vanishes, of a slow one, and of the diagonal."""
    folder = tmp_path_factory.mktemp("weights")
    fits = [folder / "3.json", folder / "100.json"]
    for path in fits:
        script("fit_weight", s_squared=path.stem, orders=130, output=path)
    script("collect_weights", fits=fits, output=folder / "weights.json")
    script("fit_diagonal", orders=150, output=folder / "diagonal.json")
    return folder


@pytest.fixture
def files(fitted, tmp_path):
    names = ("weights", "diagonal")
    return {name: shutil.copyfile(fitted / f"{name}.json", tmp_path / name) for name in names}


def table(script, data):
    output = data.with_name("diagonal_weights.tex")
    script("render_template", rule="r", data=[data], output=output)
    return output.read_text()


def test_the_conjecture_agrees_and_a_slow_weight_is_not_reached(script, files, tmp_path):
    data = tmp_path / "weighted.json"
    results = script("compare_weights", **files, output=data)
    quick, slow = (weight["rows"].values() for weight in results["weights"])
    assert {row["verdict"] for row in [*quick, *results["consequences"]]} == {"agrees"}
    assert {row["verdict"] for row in slow} == {"not reached"}

    assert "$100$ & converges too slowly & --" in table(script, data)
    points = weighted_constant.draw(results).axes[0].lines[1]
    assert list(points.get_xdata()) == pytest.approx([3**0.5])


def test_a_wrong_last_digit_is_a_mismatch(script, files, out):
    value = json.loads(files["weights"].read_text())["weights"][0]["C"]["value"]
    alter(files["weights"], f'"{value}"', f'"{value[:-1]}{9 - int(value[-1])}"')
    (row,) = mismatches(script("compare_weights", **files, output=out))
    assert (row["item"], row["subject"], row["reference"]) == ("s² = 3", "$C(s)$", value)


def test_a_term_that_fails_to_vanish_is_a_mismatch(script, files, out):
    interval = json.loads(files["weights"].read_text())["weights"][0]["a"]["interval"]
    alter(files["weights"], interval, "[1e-5 +/- 1e-7]")
    (row,) = mismatches(script("compare_weights", **files, output=out))
    assert "even" in row["subject"]


def test_a_wrong_mean_is_a_mismatch(script, files, out):
    alter(files["diagonal"], '"0.40599', '"0.40598')
    (row,) = mismatches(script("compare_weights", **files, output=out))
    assert row["subject"].startswith("Mean")


def test_the_exact_case_can_fail(script, files, out, monkeypatch):
    monkeypatch.setattr(weighted.products, "osasm", weighted.products.asm)
    assert len(mismatches(script("compare_weights", **files, output=out))) == 2


def test_takes_no_weights(script, files, tmp_path):
    files["weights"].write_text('{"weights": []}')
    data = tmp_path / "weighted.json"
    results = script("compare_weights", **files, output=data)
    assert verdicts(results) == {"agrees"}
    assert "lists no weight" in table(script, data)
    assert len(weighted_constant.draw(results).axes[0].lines) == 1


def test_refuses_the_wrong_file(refusal, files, out):
    swapped = files | {"weights": files["diagonal"]}
    assert "no field 'weights'" in refusal("compare_weights", **swapped, output=out)
