import pytest
from support import mismatches, verdicts


@pytest.fixture
def tables(script, tmp_path):
    files = {name: tmp_path / f"{name}.json" for name in ("weights", "classes")}
    script("derive_weights", output=files["weights"])
    script("count_classes", largest=8, output=files["classes"])
    return files


def test_both_tables_agree(script, tables, printed, out):
    assert verdicts(script("compare_tables", **tables, printed=printed, output=out)) == {"agrees"}


@pytest.mark.parametrize(
    ("item", "change"),
    [
        ("Table 2", ("gamma*sigma(q^2", "gamma*sigma(q^3")),
        ("Table 4", ("residues: [2]", "residues: [3]")),
    ],
)
def test_a_changed_entry_is_a_mismatch(script, tables, misprinted, out, item, change):
    (row,) = mismatches(script("compare_tables", **tables, printed=misprinted(*change), output=out))
    assert row["item"] == item and row["reference"] != row["computed"]


def test_refuses_the_wrong_file(refusal, tables, printed, out):
    files = tables | {"weights": tables["classes"]}
    assert "no field 'rows'" in refusal("compare_tables", **files, printed=printed, output=out)
