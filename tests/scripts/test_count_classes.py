def test_finds_the_groups_and_the_empty_orders(script, out):
    classes = {
        row["names"][0]: row for row in script("count_classes", largest=9, output=out)["classes"]
    }
    assert [row["group_order"] for row in classes.values()] == [1, 2, 4, 2, 4, 2, 4, 8]
    assert (classes["QTSASM"]["modulus"], classes["QTSASM"]["empty_residues"]) == (4, [2])
    assert classes["DASASM"]["counts"] == ["1", "2", "3", "8", "15", "52", "126", "568", "1782"]
    assert classes["VSASM"]["names"] == ["VSASM", "HSASM"]


def test_refuses_a_range_too_short_to_show_the_pattern(refusal, out):
    assert "at least 8" in refusal("count_classes", largest=5, output=out)
