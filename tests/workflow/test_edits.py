from pathlib import Path

import pytest

from dsasm.files import write_text
from dsasm.workflow.checksums import write_records
from dsasm.workflow.edits import keeping_edits


def test_only_an_edit_that_is_really_replaced_is_kept(here):
    built, edited, same, late = outputs = [Path("numbers/results", name) for name in "abcd"]
    for path in outputs:
        write_text(path, "built")
    write_records([built, edited, late], [], "a recipe")
    edited.write_text("mine")
    late.write_text("mine too")
    with pytest.raises(ZeroDivisionError), keeping_edits(outputs):
        for path, text in {built: "new", edited: "new", same: "built"}.items():
            write_text(path, text)
        raise ZeroDivisionError
    assert [path.read_text() for path in Path("numbers/results/edited").iterdir()] == ["mine"]
