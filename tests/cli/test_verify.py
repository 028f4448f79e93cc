from dsasm.cli.verify import committed_outputs, differences


def test_verify_names_each_difference_with_both_values(tmp_path):
    (tmp_path / "results").mkdir()
    for name, content in {
        "same.md": "x\n",
        "a.json": "one\nC = 0.7\nthree\n",
        "b.png": "new",
    }.items():
        (tmp_path / "results" / name).write_text(content)
    committed = committed_outputs(tmp_path)
    assert list(differences(committed, tmp_path)) == []
    committed |= {
        "results/a.json": b"one\nC = 0.8\nthree\n",
        "results/b.png": b"old",
        "results/c": b"",
    }
    text, image, missing = differences(committed, tmp_path)
    assert text == "results/a.json, line 2\n  committed: C = 0.8\n  rebuilt:   C = 0.7"
    assert image.count("SHA-256") == 2 and "not rebuilt" in missing
