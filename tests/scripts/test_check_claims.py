def test_runs_a_topic_within_its_limits(script, out):
    claims = script(
        "check_claims", topic="s02_classes", limits=["class_order=5", "product_order=3"], output=out
    )["claims"]
    assert {claim["status"] for claim in claims} == {"exact"}
    assert (
        next(claim["range"] for claim in claims if claim["number"] == "2.1")
        == "order = 1..5; 5 cases"
    )


def test_a_limit_that_is_not_passed_fails_its_checks(script, out):
    claims = script("check_claims", topic="s02_classes", limits=["class_order=5"], output=out)[
        "claims"
    ]
    assert [claim["line"] for claim in claims if claim["status"] == "failed"] == [478, 480, 482]


def test_refuses_an_unknown_topic_or_limit(refusal, out):
    assert "no topic 's99'" in refusal("check_claims", topic="s99", output=out)
    assert "'depth=3'" in refusal(
        "check_claims", topic="s02_classes", limits=["depth=3"], output=out
    )
