def test_prints_the_weights_in_the_notation_of_the_paper(script, out):
    rows = script("derive_weights", output=out)["rows"]
    assert [row["boundary"] and row["boundary"]["arrows"] for row in rows] == [
        "^<",
        "v>",
        "^>",
        "v<",
        None,
        None,
    ]
    assert rows[0]["boundary"]["latex"] == r"(\alpha\,q\,u + \beta\,\bar{q}\,\bar{u})\,\phi(u)"
    assert rows[4]["bulk"]["latex"] == r"\widehat{\sigma}(q^{2}\,\bar{u})"


def test_names_an_output_that_cannot_be_written(refusal, garbage):
    assert "garbage.txt" in refusal("derive_weights", output=garbage / "weights.json")
