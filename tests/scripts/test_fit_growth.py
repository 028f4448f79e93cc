import json

from support import expected_decimals


def test_names_the_growth_from_the_counts_alone(fits):
    growth = json.loads(fits["growth"].read_text())
    names = [growth[part]["expression"] for part in ("base", "linear", "exponent")]
    assert names == ["3*sqrt(3)/4", "3^(1/4)", "-5/72"]
    assert expected_decimals()["n^-2"].startswith(growth["second_order"]["value"])


def test_finds_nothing_in_a_short_sequence(script, tiny_b_files, out):
    assert not script("fit_growth", dsasm=tiny_b_files["dsasm"], output=out)["base"]["found"]


def test_refuses_a_broken_b_file(refusal, garbage, out):
    assert "line 2" in refusal("fit_growth", dsasm=garbage, output=out)
