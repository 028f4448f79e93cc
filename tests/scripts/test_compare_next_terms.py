import json

import pytest
from support import mismatches, verdicts

from dsasm.asymptotics.digits import Digits


@pytest.fixture
def sharpened(script, fits, tmp_path):
    """Compare some constants. Returns the results and the text of the sharpened conjecture."""

    def run(constants):
        data = {name: tmp_path / f"{name}.json" for name in ("closed_forms", "next_terms")}
        script("search_closed_forms", constants=constants, pool=[], output=data["closed_forms"])
        results = script("compare_next_terms", constants=constants, output=data["next_terms"])
        output = tmp_path / "sharpened_conjecture.tex"
        script("render_template", rule="r", data=[*data.values(), fits["growth"]], output=output)
        return results, output.read_text()

    return run


def with_next_order(fits, path, odd):
    """The constants, with digits at n^(-9/2) that only a larger n_max would give."""
    constants = json.loads(fits["constants"].read_text())
    rows = [row for row in constants["coefficients"] if row["halves"] == 9]
    for row, value in zip(rows, ["-0.298", odd, "-0.267", "0.110"], strict=True):
        row |= Digits(value).record()
    path.write_text(json.dumps(constants))
    return path


def test_only_confirmed_forms_enter_the_conjecture(sharpened, fits, tmp_path):
    results, text = sharpened(fits["constants"])
    assert verdicts(results) == {"agrees", "not reached"} and "139705" not in text

    results, text = sharpened(with_next_order(fits, tmp_path / "c.json", odd="-0.87"))
    assert results["forms"]["n^{-9/2}"]["digits_confirmed"] == 2
    assert "139705" in text and r"O\Big(\frac{\log n}{n^{6}}\Big)" in text


def test_a_form_that_fails_at_one_parity_stays_out(sharpened, fits, tmp_path):
    results, text = sharpened(with_next_order(fits, tmp_path / "c.json", odd="-0.88"))
    (row,) = mismatches(results)
    assert (row["reference"], row["computed"]) == ("-0.87", "-0.88")
    assert results["forms"]["n^{-9/2}"]["verdict"] == "MISMATCH"
    assert "139705" not in text


def test_says_when_n_max_is_too_small(script, sharpened, tiny_b_files, tmp_path):
    dsasm, growth, constants = tiny_b_files["dsasm"], tmp_path / "g.json", tmp_path / "c.json"
    script("fit_growth", dsasm=dsasm, output=growth)
    script("fit_constants", dsasm=dsasm, growth=growth, output=constants)
    results, text = sharpened(constants)
    assert verdicts(results) == {"not reached"} and "is too small" in text


def test_refuses_the_wrong_file(refusal, fits, out):
    assert "no field 'C'" in refusal("compare_next_terms", constants=fits["growth"], output=out)
