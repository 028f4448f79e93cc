from support import alter, mismatches, verdicts


def test_right_counts_agree(script, b_files, out):
    results = script("verify_counts", **b_files, enumeration_order=6, output=out)
    assert verdicts(results) == {"agrees"}
    assert results["comparisons"][-1]["scope"] == "n = 1..200"


def test_a_wrong_count_beyond_the_listing_is_caught(script, tiny_b_files, out):
    alter(tiny_b_files["dsasm"], "293770", "293771")
    (row,) = mismatches(script("verify_counts", **tiny_b_files, enumeration_order=6, output=out))
    assert (row["item"], row["reference"], row["computed"]) == ("(4.3)", "293770", "293771")


def test_refuses_a_broken_b_file(refusal, tiny_b_files, garbage, out):
    files = tiny_b_files | {"dsasm": garbage}
    assert "line 2" in refusal("verify_counts", **files, enumeration_order=6, output=out)
