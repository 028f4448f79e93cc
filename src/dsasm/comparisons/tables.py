"""Comparing the computed Tables 2 (vertex weights) and 4 (symmetry classes) with the paper's."""

from collections.abc import Iterator
from typing import Any

import sympy

from dsasm.comparisons.rows import Comparison, row

# Without this, sympy would read these two names as its beta and gamma functions.
_NAMES = {name: sympy.Symbol(name) for name in ("beta", "gamma")}
_ROTATIONS = {"R+": "R(π/2)", "R": "R(π)", "R-": "R(-π/2)"}


def table_rows(
    weights: list[dict[str, Any]], classes: list[dict[str, Any]], printed: dict[str, Any]
) -> Iterator[Comparison]:
    """Yield one comparison for Table 2 and one for Table 4.

    `weights` and `classes` are the computed rows of the two tables, and `printed` is the result
    of `load_printed`.
    """
    cells = [cell for line in weights for cell in line.values() if cell]
    expected = {arrows: _parse(weight) for arrows, weight in printed["table2"].items()}
    computed = {cell["arrows"]: _parse(cell["weight"]) for cell in cells}
    yield _compare("Table 2", "Vertex weights", expected, computed, "weights, as expressions")

    expected = {name: _describe(line) for name, line in printed["table4"].items()}
    computed = {line["names"][0]: _describe(line) for line in classes}
    scope = f"classes, searched for n = 1..{len(classes[0]['counts'])}"
    yield _compare("Table 4", "Groups, and orders with matrices", expected, computed, scope)


def _compare(
    item: str, subject: str, expected: dict[str, Any], computed: dict[str, Any], scope: str
) -> Comparison:
    """Compare two tables entry by entry. The result has the first mismatch, or the last entry."""
    for name in expected | computed:
        pair = expected.get(name, "absent"), computed.get(name, "absent")
        if pair[0] != pair[1]:
            return row(item, subject, *pair, False, name)
    return row(item, subject, *pair, True, f"all {len(computed)} {scope}", len(computed))


def _parse(weight: str) -> Any:
    """Return a weight as a sympy expression. An empty cell stays empty."""
    return weight and sympy.sympify(weight, _NAMES)


def _describe(line: dict[str, Any]) -> str:
    """Return a row of Table 4 as one line of text."""
    groups = " or ".join(
        "{" + ", ".join(_ROTATIONS.get(g, g) for g in G) + "}" for G in line["subgroups"]
    )
    residues = ", ".join(map(str, line["empty_residues"]))
    empty = f"empty for n ≡ {residues} mod {line['modulus']}" if residues else "never empty"
    return f"{groups}, order {line['group_order']}, {empty}"
