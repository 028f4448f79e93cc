"""A changed coefficient in an identity fails the build.

The test of the identities notices every change. The derivation is changed or stopped too, unless
the term is one that is too small at large n.
"""

import ast
import json
from pathlib import Path

import pytest

from dsasm.comparisons.identities import against_the_recurrence
from dsasm.derivation import identities
from dsasm.derivation.constants import derive

SOURCE = Path(identities.__file__).read_text()


def numbers(tree):
    return [x for x in ast.walk(tree) if isinstance(x, ast.Constant) and isinstance(x.value, int)]


def install(source, monkeypatch):
    altered = {}
    exec(source, altered)
    for node in ast.parse(SOURCE).body:
        if isinstance(node, ast.FunctionDef):
            monkeypatch.setattr(identities, node.name, altered[node.name])


def verdicts():
    return {row["verdict"] for row in against_the_recurrence(6, seed=1)}


def test_the_identities_as_they_stand_agree(monkeypatch):
    install(SOURCE, monkeypatch)
    assert verdicts() == {"agrees"} and len(numbers(ast.parse(SOURCE))) > 60


@pytest.mark.parametrize("place", range(len(numbers(ast.parse(SOURCE)))))
def test_every_number_in_the_identities_matters(place, monkeypatch):
    tree = ast.parse(SOURCE)
    number = numbers(tree)[place]
    is_a_shift = SOURCE.splitlines()[number.lineno - 1][: number.col_offset].endswith(
        tuple(f"{name}(n {sign} " for name in "vbg" for sign in "+-")
    )
    number.value += -1 if is_a_shift else 1  # a larger shift would leave the computed orders
    install(ast.unparse(tree), monkeypatch)
    assert "MISMATCH" in verdicts()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "step"),
    [
        ("v(n) * (g(n) + v(n - 1))", "v(n) * (g(n) + 2 * v(n - 1))", "the base of the power"),
        ("c_n / 2", "c_n / 3", r"the coefficient of L\^1"),
        ("        27\n", "        28\n", "2 v z = tan"),
        ("(n + 2) * g(n)", "(n + 1) * g(n)", r"\(D4\) allows"),
        ("return 9 * s", "return 8 * s", r"\(D4\) allows"),
    ],
)
def test_a_changed_identity_stops_the_derivation(old, new, step, monkeypatch):
    assert SOURCE.count(old) == 1
    install(SOURCE.replace(old, new), monkeypatch)
    with pytest.raises(ArithmeticError, match=step):
        derive()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("- 4 * (s**2 + 5)", "- 4 * (s**2 + 5) + (s**2 - 1) * (s**2 - 3)", ["C"]),
        ("- 3 * k_n)", "- 2 * k_n)", ["a", "b"]),
    ],
)
def test_a_changed_identity_changes_the_result(old, new, changed, derived, monkeypatch):
    install(SOURCE.replace(old, new), monkeypatch)
    before, after = json.loads(derived.read_bytes()), derive()
    assert [x for x in "Cab" if before[x]["value"][:4] != after[x]["value"][:4]] == changed
