"""What a check yields: the two sides of a statement at one choice of its parameters."""

from itertools import groupby
from typing import Any

from dsasm.abbreviation import abbreviated

_WIDTH = 100
_MOST_ITEMS = 20


class Unchecked(Exception):
    """Raised by a check that cannot test its statement. The message is the reason."""


class Case:
    """The two sides must be equal. Further keywords tell where they were evaluated."""

    relation = "="

    def __init__(self, *, left: Any, right: Any, **where: Any) -> None:
        self.left, self.right, self.where = left, right, where

    def holds(self) -> bool:
        """Whether the statement is true here."""
        return bool(self.left == self.right)

    def record(self) -> dict[str, str]:
        """The case as short text."""
        at = ", ".join(f"{name} = {_text(value)}" for name, value in self.where.items())
        left, right = self._sides()
        return {"at": at, "left": left, "right": right}

    def _sides(self) -> tuple[str, str]:
        if _is_long(self.left) and _is_long(self.right) and self.holds():
            return f"... ({len(self.left)} items)", f"... ({len(self.right)} items)"
        return abbreviated(_text(self.left), _text(self.right), _WIDTH)


class AtMost(Case):
    """The left side must not exceed the right. A set must lie within the other."""

    relation = "<="

    def holds(self) -> bool:
        return bool(self.left <= self.right)


class Near(Case):
    """The two sides must agree to the given number of significant digits."""

    relation = "~"

    def __init__(self, *, left: Any, right: Any, digits: int, **where: Any) -> None:
        super().__init__(left=left, right=right, **where)
        self.digits = digits
        # Compare now, while the check's working precision is still in force.
        self._holds = bool(abs(left - right) * 10**digits <= abs(right))

    def holds(self) -> bool:
        return self._holds

    def _sides(self) -> tuple[str, str]:
        from mpmath import nstr

        return nstr(self.left, self.digits + 1), nstr(self.right, self.digits + 1)


class Reported(Case):
    """A comparison that was made elsewhere, on `size` pairs of values over the range `scope`."""

    def __init__(
        self, *, left: str, right: str, agrees: bool, size: int, scope: str, **where: Any
    ) -> None:
        super().__init__(left=left, right=right, **where)
        self.agrees, self.size, self.scope = agrees, size, scope
        self.relation = "=" if left == right else "~"

    def holds(self) -> bool:
        return self.agrees


def _is_long(value: Any) -> bool:
    return isinstance(value, list | set) and len(value) > _MOST_ITEMS


def _text(value: Any) -> str:
    if isinstance(value, set | frozenset):
        return "{" + ", ".join(sorted(map(_text, value))) + "}"
    if isinstance(value, tuple) and value and all(_is_row(row, len(value)) for row in value):
        return "[" + "; ".join(" ".join(map(str, row)) for row in value) + "]"
    if isinstance(value, dict) and all(isinstance(key, tuple) for key in value):
        rows = groupby(sorted(value), key=lambda cell: cell[0])
        return "[" + "; ".join(" ".join(repr(value[c]) for c in row) for _, row in rows) + "]"
    if isinstance(value, list | tuple):
        return "(" + ", ".join(map(_text, value)) + ")"
    return str(value)


def _is_row(row: Any, length: int) -> bool:
    return isinstance(row, tuple) and len(row) == length and all(isinstance(x, int) for x in row)
