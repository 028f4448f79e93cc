"""What a check yields: the two sides of a statement at one choice of its parameters."""

from typing import Any

from dsasm.comparisons.rows import abbreviated


class Unchecked(Exception):
    """Raised by a check that cannot test its statement. The message is the reason."""


class Case:
    """The two sides must be equal. Further keywords tell where they were evaluated."""

    def __init__(self, *, left: Any, right: Any, **where: Any) -> None:
        self.left, self.right, self.where = left, right, where

    def holds(self) -> bool:
        """Whether the statement is true here."""
        return bool(self.left == self.right)

    def record(self) -> dict[str, str]:
        """The case as short text."""
        at = ", ".join(f"{name} = {_text(value)}" for name, value in self.where.items())
        left, right = abbreviated(_text(self.left), _text(self.right), width=60)
        return {"at": at, "left": left, "right": right}


class AtMost(Case):
    """The left side must not exceed the right."""

    def holds(self) -> bool:
        return bool(self.left <= self.right)


class Near(Case):
    """The two sides must agree to the given number of significant digits."""

    def __init__(self, *, left: Any, right: Any, digits: int, **where: Any) -> None:
        super().__init__(left=left, right=right, **where)
        self.digits = digits
        # Decided now, while the check's working precision is still in force.
        self._holds = bool(abs(left - right) * 10**digits <= abs(right))

    def holds(self) -> bool:
        return self._holds

    def record(self) -> dict[str, str]:
        from mpmath import nstr

        shown = {side: nstr(getattr(self, side), self.digits + 1) for side in ("left", "right")}
        return super().record() | shown


def _text(value: Any) -> str:
    if isinstance(value, set | frozenset):
        return "{" + ", ".join(sorted(map(_text, value))) + "}"
    if isinstance(value, tuple) and value and all(_is_row(row, len(value)) for row in value):
        return "[" + "; ".join(" ".join(map(str, row)) for row in value) + "]"
    if isinstance(value, list | tuple):
        return "(" + ", ".join(map(_text, value)) + ")"
    return str(value)


def _is_row(row: Any, length: int) -> bool:
    return isinstance(row, tuple) and len(row) == length and all(isinstance(x, int) for x in row)
