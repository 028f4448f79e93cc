def test_takes_the_first_terms(script, b_files, out):
    table = script(
        "tabulate_counts", counts=[b_files["asm"], b_files["dsasm"]], columns=3, output=out
    )
    assert table["counts"] == {"ASM": ["1", "2", "7"], "DSASM": ["1", "2", "5"]}


def test_records_a_shortfall(script, tiny_b_files, out):
    table = script("tabulate_counts", counts=[tiny_b_files["osasm"]], columns=12, output=out)
    assert (table["requested"], table["shown"]) == (12, 9)


def test_refuses_no_columns(refusal, b_files, out):
    assert "at least 1" in refusal(
        "tabulate_counts", counts=[b_files["asm"]], columns=0, output=out
    )
