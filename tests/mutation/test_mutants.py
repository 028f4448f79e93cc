import ast

from mutants import mutants


def test_a_mutant_changes_one_formula_and_no_range(tmp_path):
    path = tmp_path / "check.py"
    path.write_text("for n in span(1, limits.order):\n    Near(left=-x * (a - 2), digits=3)\n")
    changed = {ast.unparse(ast.parse(mutant.source()).body[0].body[0]) for mutant in mutants(path)}
    expected = "-x + (a - 2)", "x * (a - 2)", "-x * (a + 2)", "-x * (a - 3)"
    assert changed == {f"Near(left={left}, digits=3)" for left in expected}
