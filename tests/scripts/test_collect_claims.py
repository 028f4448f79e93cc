import json


def topic(path, *claims):
    path.write_text(
        json.dumps({"claims": [{"line": line, "status": status} for line, status in claims]})
    )
    return path


def test_sorts_and_totals(script, tmp_path, out):
    topics = [
        topic(tmp_path / "a", (9, "exact"), (2, "failed")),
        topic(tmp_path / "b", (5, "exact")),
    ]
    results = script("collect_claims", topics=topics, source_root="..", output=out)
    assert [claim["line"] for claim in results["claims"]] == [2, 5, 9]
    assert (
        results["totals"]["exact"],
        results["totals"]["failed"],
        results["totals"]["misprint"],
    ) == (2, 1, 0)


def test_refuses_two_checks_of_one_statement(refusal, tmp_path, out):
    topics = [topic(tmp_path / "a", (9, "exact"), (9, "exact"))]
    assert "line 9" in refusal("collect_claims", topics=topics, source_root="..", output=out)
