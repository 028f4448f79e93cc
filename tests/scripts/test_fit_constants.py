import json

from support import expected_decimals


def test_every_printed_digit_is_right(fits):
    constants = json.loads(fits["constants"].read_text())
    for name, fewest in (("C", 20), ("a", 9), ("b", 9)):
        assert expected_decimals()[name].startswith(constants[name]["value"])
        assert fewest <= constants[name]["digits"] == len(constants[name]["value"].lstrip("0."))


def test_says_when_n_max_is_too_small(script, tiny_b_files, tmp_path, out):
    dsasm, growth = tiny_b_files["dsasm"], tmp_path / "growth.json"
    script("fit_growth", dsasm=dsasm, output=growth)
    constants = script("fit_constants", dsasm=dsasm, growth=growth, output=out)
    assert (constants["C"]["value"], constants["C"]["digits"]) == (None, 0)
    assert "too small" in constants["note"]


def test_refuses_a_broken_growth(refusal, b_files, garbage, out):
    assert "not valid JSON" in refusal(
        "fit_constants", dsasm=b_files["dsasm"], growth=garbage, output=out
    )
