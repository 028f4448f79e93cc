import json

VALUE = {"what": "C", "typed": "0.73", "computed": "0.7235", "file": "a.tex", "line": 7}


def test_a_wrong_value_fails_with_its_place_and_both_values(script, refusal, tmp_path):
    proofread, passed = tmp_path / "proofread.json", tmp_path / "passed"
    proofread.write_text(json.dumps({"values": [VALUE | {"verdict": "differs"}]}))
    message = refusal("judge_manuscript", proofread=proofread, output=passed)
    assert "a.tex, line 7: C is typed as 0.73, but computed as 0.7235" in message

    proofread.write_text(json.dumps({"values": [VALUE | {"verdict": "agrees"}]}))
    script("judge_manuscript", proofread=proofread, output=passed)
    assert passed.exists()
