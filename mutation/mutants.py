"""Mutants: copies of a Python file in which one formula has a small change."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

_OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Add, ast.Div: ast.Mult}
_RELATIONS = {
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
}
_PARTNERS = {"odd": "even", "even": "odd", "i": "j", "j": "i", "u": "v", "v": "u"}
# These set the precision or the tolerance of a check, and are not part of its formula.
_SETTINGS = ("digits", "rank", "workdps", "workprec")


@dataclass(frozen=True)
class Mutant:
    """A change to one file, which replaces the expression `old` by `new`."""

    path: Path
    old: ast.expr
    new: ast.expr

    def source(self) -> str:
        """Return the text of the changed file."""
        lines = self.path.read_bytes().splitlines(keepends=True)
        start = sum(map(len, lines[: self.old.lineno - 1])) + self.old.col_offset
        last_line, column = end_of(self.old)
        end = sum(map(len, lines[: last_line - 1])) + column
        text = b"".join(lines)
        return (text[:start] + f"({ast.unparse(self.new)})".encode() + text[end:]).decode()

    def __str__(self) -> str:
        place = (
            f"{self.path.parent.name}/{self.path.name}:{self.old.lineno}:{self.old.col_offset + 1}"
        )
        return f"{place}: {ast.unparse(self.old)}  ->  {ast.unparse(self.new)}"


def end_of(node: ast.expr | ast.stmt) -> tuple[int, int]:
    """Return the last line of a parsed node, and the column just after it."""
    assert node.end_lineno is not None and node.end_col_offset is not None
    return node.end_lineno, node.end_col_offset


def mutants(path: Path) -> list[Mutant]:
    """Return every change of one sign, operator, relation, integer or index in a file."""
    found = []
    for statement in ast.parse(path.read_bytes()).body:
        names = {node.id for node in ast.walk(statement) if isinstance(node, ast.Name)}
        for node in _formulae(statement):
            found += [Mutant(path, node, new) for new in _changes(node, names)]
    return found


def _formulae(node: ast.AST) -> Iterator[ast.expr]:
    """Yield the expressions within a node, except in messages, parameters and settings."""
    if isinstance(node, ast.JoinedStr | ast.Raise | ast.arg) or _is_setting(node):
        return
    if isinstance(node, ast.expr):
        yield node
    for child in ast.iter_child_nodes(node):
        yield from _formulae(child)


def _is_setting(node: ast.AST) -> bool:
    """Return whether a node is a range, a precision or a case's label, and so not a formula."""
    if isinstance(node, ast.keyword):
        is_label = isinstance(node.value, ast.Name) and node.value.id == node.arg  # as in i=i
        return is_label or node.arg in _SETTINGS
    if isinstance(node, ast.Call | ast.BinOp):
        text = ast.unparse(node)
        is_range = text.startswith(("span(", "range(", "limits.")) and "limits." in text
        return is_range or (isinstance(node, ast.Call) and text.split("(")[0].endswith(_SETTINGS))
    return False


def _changes(node: ast.expr, names: set[str]) -> Iterator[ast.expr]:
    """Yield the replacements for a node. A name is exchanged only for a partner in `names`."""
    match node:
        case ast.Constant(value) if type(value) is int:
            yield ast.Constant(value + 1)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            yield ast.BinOp(left, _OPERATORS[type(operator)](), right)
        case ast.UnaryOp(ast.USub(), operand):
            yield operand
        case ast.Compare(left, [relation, *others], rights) if type(relation) in _RELATIONS:
            yield ast.Compare(left, [_RELATIONS[type(relation)](), *others], rights)
        case ast.Name(name, ast.Load()) if _PARTNERS.get(name) in names:
            yield ast.Name(_PARTNERS[name])
