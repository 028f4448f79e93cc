import pytest
from support import mismatches, verdicts


@pytest.mark.slow
def test_no_claimed_digit_is_wrong(script, b_files, out):
    results = script("calibrate_fit", asm=b_files["asm"], osasm=b_files["osasm"], output=out)
    assert verdicts(results) == {"agrees"}
    assert all(15 < trial["digits_claimed"] <= trial["digits_right"] for trial in results["trials"])


@pytest.mark.slow
def test_the_wrong_sequence_is_a_mismatch(script, b_files, out):
    results = script("calibrate_fit", asm=b_files["asm"], osasm=b_files["asm"], output=out)
    assert [row["item"] for row in mismatches(results)] == ["(11.6)"] * 2


def test_refuses_a_broken_b_file(refusal, garbage, out):
    assert "line 2" in refusal("calibrate_fit", asm=garbage, osasm=garbage, output=out)
