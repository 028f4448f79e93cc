from support import mismatches


def test_the_tables_and_the_oeis_hash_agree(script, b_files, printed, out):
    rows = script("compare_counts", **b_files, printed=printed, output=out)["comparisons"]
    assert [row["verdict"] for row in rows] == ["agrees"] * 4 + ["not reached"]


def test_says_when_n_max_is_too_small(script, tiny_b_files, printed, out):
    rows = script("compare_counts", **tiny_b_files, printed=printed, output=out)["comparisons"]
    assert all("n_max" in row["scope"] for row in rows)


def test_a_mismatch_shows_both_values(script, b_files, misprinted, out):
    results = script("compare_counts", **b_files, printed=misprinted("2630", "2631"), output=out)
    assert [(row["reference"], row["computed"]) for row in mismatches(results)] == [
        ("2631", "2630")
    ]


def test_refuses_incomplete_printed_values(refusal, b_files, misprinted, out):
    message = refusal(
        "compare_counts", **b_files, printed=misprinted("table3:", "other:"), output=out
    )
    assert "no entry 'table3'" in message
