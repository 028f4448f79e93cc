import json

from dsasm.comparisons.rows import not_reached, row


def results(tmp_path, **content):
    (tmp_path / "results.json").write_text(json.dumps(content))
    return [tmp_path / "results.json"]


def test_passes_agreement_misprints_and_what_was_not_reached(script, tmp_path):
    rows = [row("Table 1", "x", 1, 1, True, ""), not_reached("Table 1", "x", 1, "")]
    files = results(tmp_path, comparisons=rows, claims=[{"status": "misprint"}])
    script("judge", verdicts=files, output=tmp_path / "passed")
    assert (tmp_path / "passed").exists()


def test_fails_on_a_mismatch_with_both_values(refusal, tmp_path):
    files = results(tmp_path, comparisons=[row("Table 1", "x", 41, 42, False, "n = 4")])
    assert "expected 41, computed 42" in refusal(
        "judge", verdicts=files, output=tmp_path / "passed"
    )


def test_fails_on_a_failed_claim(refusal, tmp_path):
    files = results(
        tmp_path, claims=[{"status": "failed", "name": None, "line": 7, "reason": "why"}]
    )
    assert "line 7: why" in refusal("judge", verdicts=files, output=tmp_path / "passed")


def test_refuses_a_file_without_verdicts(refusal, tmp_path):
    assert "no verdicts" in refusal("judge", verdicts=results(tmp_path), output=tmp_path / "passed")
