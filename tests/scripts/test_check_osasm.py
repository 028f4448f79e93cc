from support import alter, mismatches, verdicts

OPTIONS = {"exact_order": 12, "enumeration_order": 6}


def test_all_six_equations_agree(script, b_files, out):
    results = script("check_osasm", osasm=b_files["osasm"], **OPTIONS, output=out)
    assert verdicts(results) == {"agrees"}
    items = {row["item"] for row in results["comparisons"]}
    assert items == {"(8.24)", "(8.25)", "(8.26)", "(8.36)", "(8.37)", "(8.40)"}
    assert "odd order = 1..199" in {row["scope"] for row in results["comparisons"]}


def test_a_wrong_product_is_caught(script, tiny_b_files, out):
    alter(tiny_b_files["osasm"], "7 640", "7 641")
    results = script("check_osasm", osasm=tiny_b_files["osasm"], **OPTIONS, output=out)
    assert {row["item"] for row in mismatches(results)} == {"(8.36)", "(8.37)"}


def test_refuses_a_broken_b_file(refusal, garbage, out):
    assert "line 2" in refusal("check_osasm", osasm=garbage, **OPTIONS, output=out)


def test_says_what_a_single_order_cannot_reach(script, tmp_path, out):
    (tmp_path / "osasm.txt").write_text("1 1\n")
    results = script("check_osasm", osasm=tmp_path / "osasm.txt", **OPTIONS, output=out)
    assert verdicts(results) == {"agrees", "not reached"}
