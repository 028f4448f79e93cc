from dataclasses import replace

import pytest

from dsasm.files import write_json


@pytest.mark.parametrize(
    ("topic", "key", "file", "item"),
    [
        ("s01_printed_values", "card", "published", "Table 1"),
        ("s01_printed_values", "symmclass", "tables", "Table 4"),
        ("s08_products", "numOSASModd", "osasm", "(8.36)"),
        ("s11_conjecture", "DSASMAsympt", "conjecture", "Conjecture 11.1"),
    ],
)
def test_the_summary_decides_what_it_compares(
    rerun, limits, tiny_b_files, out, topic, key, file, item
):
    given = replace(limits, counts_file=tiny_b_files["dsasm"], comparisons={file: out})
    row = {"item": item, "subject": "S", "scope": "n = 7", "reference": "1", "computed": "2"}
    write_json(out, {"comparisons": [row | {"verdict": "agrees", "cases": 5000}]})
    record = rerun(topic, key, given)
    assert record["status"] != "failed" and record["cases"] >= 5000
    write_json(out, {"comparisons": [row | {"verdict": "MISMATCH", "cases": 1}]})
    assert rerun(topic, key, given)["reason"].endswith("S (n = 7) the two sides are 1 and 2")
    write_json(out, {"comparisons": []})
    assert rerun(topic, key, given)["status"] == "failed"
