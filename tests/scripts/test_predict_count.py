from dsasm import bfile
from dsasm.counting.api import counts


def test_predicts_from_the_first_half_alone(script, printed, tmp_path, out):
    values = list(counts(320, "dsasm", up_to=True))
    bfile.write(tmp_path / "b", [*values[:160], *[1] * 159, values[-1]])
    result = script("predict_count", dsasm=tmp_path / "b", printed=printed, output=out)
    assert result["fit"]["digits_right"] > 20 > result["paper"]["digits_right"] > 8
    assert str(values[-1]).startswith(result["fit"]["leading_digits"][:20])


def test_predicts_nothing_from_too_little(script, tiny_b_files, printed, out):
    result = script("predict_count", dsasm=tiny_b_files["dsasm"], printed=printed, output=out)
    assert result["fit"]["digits_right"] is None


def test_refuses_a_broken_b_file(refusal, garbage, printed, out):
    assert "line 2" in refusal("predict_count", dsasm=garbage, printed=printed, output=out)
