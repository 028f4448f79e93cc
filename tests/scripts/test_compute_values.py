import json

from manuscripts import COMPUTED

from dsasm.manuscript.proofread.agreement import Computed


def test_it_has_every_value_that_the_note_types(script, b_files, fits, tmp_path, out):
    classes = tmp_path / "classes.json"
    rows = [{"names": ["ASM"], "group_order": 1}, {"names": ["DSASM", "ASASM"], "group_order": 2}]
    classes.write_text(json.dumps({"classes": rows}))
    counts = list(b_files.values())
    values = script("compute_values", counts=counts, classes=classes, output=out, **fits)["values"]
    for name, expected in (COMPUTED | {"DSASM term 2": "-385/31104"}).items():
        assert Computed(values[name]).admits(expected), name
    assert values["OSASM(7)"] == "640" and "digits of DSASM(201)" not in values
