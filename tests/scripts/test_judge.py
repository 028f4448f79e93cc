import json

import pytest
from support import ROOT

from dsasm.comparisons.rows import not_reached, row
from dsasm.files import write_json


@pytest.fixture
def result(tmp_path):
    def written(name, **content):
        write_json(tmp_path / "results" / name, content)
        return tmp_path / "results" / name

    return written


def test_passes_agreement_misprints_and_what_was_not_reached(script, result, capsys):
    rows = [row("Table 1", "x", 1, 1, True, ""), not_reached("Table 1", "x", 1, "")]
    compared = result("comparisons/tables.json", comparisons=rows)
    script("judge", files=[compared, ROOT / "results/claims.json"])
    printed = capsys.readouterr().out
    assert "all 1 agree; 1 more not reached" in printed and "misprint" in printed


@pytest.mark.parametrize("name", ["tables", "weighted"])
def test_fails_on_a_mismatch_with_both_values_after_the_verdict(refusal, result, capsys, name):
    rows = [row("Table 1", "x", 41, 42, False, "n = 4")]
    compared = result(f"comparisons/{name}.json", comparisons=rows)
    assert "expected 41, computed 42" in refusal("judge", files=compared)
    assert "1 DISAGREE" in capsys.readouterr().out


def test_fails_on_a_failed_claim(refusal, result):
    claims = json.loads((ROOT / "results/claims.json").read_bytes())
    claims["claims"][0] |= {"status": "failed", "line": 7, "reason": "why"}
    assert "line 7: why" in refusal("judge", files=result("claims.json", **claims))


def test_fails_on_a_wrong_value_in_the_manuscript(script, refusal, result):
    value = {"what": "C", "typed": "0.73", "computed": "0.7235", "file": "a.tex", "line": 7}

    def proofread(verdict):
        values = [value | {"verdict": verdict}]
        return result("manuscript/proofread.json", values=values, statements=[], unchecked=[])

    message = refusal("judge", files=proofread("differs"))
    assert "a.tex, line 7: C is typed as 0.73, but computed as 0.7235" in message
    script("judge", files=proofread("agrees"))


def test_refuses_a_file_without_its_verdicts(refusal, result):
    assert "no field 'comparisons'" in refusal("judge", files=result("comparisons/tables.json"))
