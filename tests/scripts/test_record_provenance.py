import hashlib

import sympy
from support import ROOT


def test_records_checksums_versions_and_settings(script, garbage, out):
    record = script("record_provenance", files=[garbage], settings='{"n_max": 5}', output=out)
    assert record["sha256"] == {str(garbage): hashlib.sha256(garbage.read_bytes()).hexdigest()}
    assert record["packages"]["sympy"] == sympy.__version__
    assert record["config"] == {"n_max": 5}
    assert bool(record["commit"]) == (ROOT / ".git").exists()


def test_refuses_a_missing_output(refusal, tmp_path, out):
    assert "gone" in refusal(
        "record_provenance", files=[tmp_path / "gone"], settings="{}", output=out
    )
