"""The range that a check covered, gathered from its cases."""

from collections import defaultdict
from itertools import pairwise

from dsasm.checking.cases import Case, Near, Reported
from dsasm.checking.record import Record


class Extent:
    """The whole numbers among the cases' parameters, their digits, and how many they were."""

    def __init__(self) -> None:
        self.cases = 0
        self.sampled = 0  # the cases since the first random point was drawn
        self.indices: dict[str, set[int]] = defaultdict(set)
        self.digits: set[int] = set()
        self.scopes: dict[str, None] = {}  # a set that keeps its order

    def add(self, case: Case, sampled: bool) -> None:
        """Take one more case in."""
        if isinstance(case, Reported):
            self.cases += case.size
            self.scopes[case.scope] = None
            return
        if isinstance(case, Near):
            self.digits.add(case.digits)
        self.cases += 1
        self.sampled += int(sampled)
        for name, value in case.where.items():
            if type(value) is int:
                self.indices[name].add(value)

    def status(self) -> str:
        """Random points that follow exact cases add to these, and the status stays exact."""
        if self.digits:
            return "numerical"
        return "sampled" if self.sampled == self.cases else "exact"

    def record(self) -> Record:
        """The range as text, and the number of cases."""
        parts = [f"{name} = {_abbreviated(values)}" for name, values in self.indices.items()]
        parts += [scope for scope in self.scopes if scope and scope not in parts]
        if self.digits:
            fewest, most = min(self.digits), max(self.digits)
            parts.append(f"digits: {most}" if fewest == most else f"digits: {fewest} to {most}")
        parts.append("1 case" if self.cases == 1 else f"{self.cases} cases")
        if 0 < self.sampled < self.cases:
            parts[-1] += f", {self.sampled} of them at random points"
        return {"range": "; ".join(parts), "cases": self.cases}


def _abbreviated(values: set[int]) -> str:
    """A set of integers in short: "1..5, 9", or "2, 4, 6, ..., 40"."""
    ordered = sorted(values)
    steps = {b - a for a, b in pairwise(ordered)}
    if len(ordered) > 5 and len(steps) == 1 and steps != {1}:
        return ", ".join(map(str, [*ordered[:3], "...", ordered[-1]]))
    starts = [x for x in ordered if x - 1 not in values]
    ends = [x for x in ordered if x + 1 not in values]
    return ", ".join(str(a) if a == b else f"{a}..{b}" for a, b in zip(starts, ends, strict=True))
