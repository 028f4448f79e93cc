import pytest

from dsasm import outputs
from dsasm.errors import InputError


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("tables: [{path: a.tex, rule: a, titel: A}]", "a.tex: unknown field 'titel'"),
        ("comparison: [{path: a.json}]", "a.json: unknown section 'comparison'"),
        ("data: [{path: a.json, targets: [claim]}]", "a.json: unknown target 'claim'"),
        ("tables: [{path: a.tex}]", "a.tex: the field 'rule' is missing"),
        ("tables: [{path: a.tex", "not valid YAML"),
    ],
)
def test_a_mistake_in_the_list_of_outputs_is_named(tmp_path, monkeypatch, text, cause):
    monkeypatch.setattr(outputs, "OUTPUTS_FILE", tmp_path / "outputs.yaml")
    outputs.OUTPUTS_FILE.write_text(text)
    with pytest.raises(InputError, match=cause):
        outputs._read_outputs.__wrapped__()
