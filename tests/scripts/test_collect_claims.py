import json


def topic(path, *claims):
    defaults = {"status": "exact", "erratum": None}
    rows = [defaults | {"key": f"key-{claim['line']}"} | claim for claim in claims]
    path.write_text(json.dumps({"claims": rows}))
    return path


def test_sorts_and_totals(script, tmp_path, out):
    topics = [
        topic(tmp_path / "a", {"line": 9}, {"line": 2, "status": "failed"}),
        topic(tmp_path / "b", {"line": 5}),
    ]
    results = script("collect_claims", topics=topics, source_root="..", output=out)
    assert [claim["line"] for claim in results["claims"]] == [2, 5, 9]
    assert [results["totals"][status] for status in ("exact", "failed", "misprint")] == [2, 1, 0]


def test_counts_the_two_kinds_of_erratum_apart_and_a_repeated_slip_once(script, tmp_path, out):
    claims = [
        {"line": 1, "status": "misprint", "erratum": "misprint"},
        {"line": 2, "erratum": "slip"},
        {"line": 3, "erratum": "slip", "repeats": "key-2"},
        {"line": 4, "erratum": "slip"},
    ]
    topics = [topic(tmp_path / "a", *claims)]
    results = script("collect_claims", topics=topics, source_root="..", output=out)
    assert results["errata"] == {"misprint": 1, "slip": 2}


def test_refuses_two_checks_of_one_statement(refusal, tmp_path, out):
    topics = [topic(tmp_path / "a", {"line": 9}, {"line": 9})]
    assert "key-9" in refusal("collect_claims", topics=topics, source_root="..", output=out)
