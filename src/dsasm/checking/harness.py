"""Declaring checks, and turning their cases into verdicts.

A check's docstring has two paragraphs: what the statement says, and how it is tested.
"""

import inspect
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from dsasm.checking.cases import Case, Near, Unchecked
from dsasm.checking.limits import Limits

Cases = Callable[[Limits], Iterator[Case]]

MEANINGS = {
    "exact": "equal in exact arithmetic over the range",
    "sampled": "equal at seeded random points of a field with about 2^62 elements",
    "numerical": "agrees to the stated digits",
    "supported": "a conjecture with no counterexample in the range",
    "misprint": "false as printed; a corrected form holds",
    "unchecked": "not tested, for the reason given",
    "failed": "the check found a counterexample, had no cases, or broke",
}


@dataclass(frozen=True)
class Statement:
    """What a check tests, known by its key."""

    key: str
    conjecture: bool
    note: str | None


@dataclass
class Check:
    """The statements that one function tests, and their correction if they are misprinted."""

    cases: Cases
    statements: list[Statement] = field(default_factory=list)
    correction: tuple[Cases, str, str] | None = None

    def corrected(self, printed: str, correction: str) -> Callable[[Cases], Cases]:
        """Declare a misprint: this check must then fail, and the decorated one must pass."""

        def attach(cases: Cases) -> Cases:
            self.correction = cases, printed, correction
            return cases

        return attach


def claim(
    key: str,
    *,
    conjecture: bool = False,
    note: str | None = None,
) -> Callable[[Cases | Check], Check]:
    """Declare the statement that a function tests. Stack it if the function tests several."""

    def declare(cases: Cases | Check) -> Check:
        check = cases if isinstance(cases, Check) else Check(cases)
        check.statements.insert(0, Statement(key, conjecture, note))
        return check

    return declare


def run_check(check: Check, limits: Limits) -> list[dict[str, Any]]:
    """One record for each statement of a check."""
    subject, _, method = (inspect.getdoc(check.cases) or "").partition("\n\n")
    verdict = {"method": " ".join(method.split())} | _verdict(check, limits)
    module = check.cases.__module__.replace(".", "/")
    records = []
    for statement in check.statements:
        record = {
            "key": statement.key,
            "subject": " ".join(subject.split()),
            **verdict,
            "note": statement.note,
            "source": f"{module}.py#L{check.cases.__code__.co_firstlineno}",
        }
        if statement.conjecture and record["status"] in ("exact", "sampled", "numerical"):
            record["status"] = "supported"
        records.append(record)
    return records


def _verdict(check: Check, limits: Limits) -> dict[str, Any]:
    printed = _evaluate(check.cases, limits)
    if check.correction is None:
        return printed
    if "counterexample" not in printed:
        unconfirmed = {"status": "failed", "reason": "the expected misprint did not show"}
        return printed if printed["status"] in ("failed", "unchecked") else printed | unconfirmed
    cases, printed_form, correction = check.correction
    corrected = _evaluate(cases, limits)
    if corrected["status"] == "failed":
        return corrected | {"reason": f"the corrected form failed too: {corrected['reason']}"}
    return corrected | {
        "status": "misprint",
        "printed": printed_form,
        "counterexample": printed["counterexample"],
        "correction": correction,
    }


def _evaluate(cases: Cases, limits: Limits) -> dict[str, Any]:
    """Run the cases up to the first that fails."""
    limits = limits.for_check(cases.__name__)
    extent, last = _Extent(), None
    try:
        for case in cases(limits):
            extent.add(case)
            last = case
            if not case.holds():
                example = case.record()
                reason = "at {at} the two sides are {left} and {right}".format(**example)
                return extent.failure(reason) | {"counterexample": example}
    except Unchecked as reason:
        text = str(reason)
        return {"status": "unchecked", "range": "", "cases": 0, "method": text, "reason": text}
    except Exception as error:
        return extent.failure(f"{type(error).__name__}: {error}")
    if last is None:
        return extent.failure("the check had no cases")
    status = "numerical" if extent.digits else "sampled" if limits.sampler else "exact"
    return {"status": status, **extent.record(), "last_case": last.record()}


class _Extent:
    """The range that a check covered, gathered from its cases."""

    def __init__(self) -> None:
        self.cases = 0
        self.indices: dict[str, set[int]] = defaultdict(set)
        self.digits: set[int] = set()

    def add(self, case: Case) -> None:
        self.cases += 1
        for name, value in case.where.items():
            if type(value) is int:
                self.indices[name].add(value)
        if isinstance(case, Near):
            self.digits.add(case.digits)

    def record(self) -> dict[str, Any]:
        parts = [f"{name} = {_interval(values)}" for name, values in self.indices.items()]
        if self.digits:
            fewest, most = min(self.digits), max(self.digits)
            parts.append(f"digits: {most}" if fewest == most else f"digits: {fewest} to {most}")
        parts.append(f"{self.cases} case{'s' * (self.cases != 1)}")
        return {"range": "; ".join(parts), "cases": self.cases}

    def failure(self, reason: str) -> dict[str, Any]:
        return {"status": "failed", **self.record(), "reason": reason}


def _interval(values: set[int]) -> str:
    """A set of integers in short: "1..5, 9", or "2, 4, 6, ..., 40"."""
    ordered = sorted(values)
    steps = {b - a for a, b in pairwise(ordered)}
    if len(ordered) > 5 and len(steps) == 1 and steps != {1}:
        return ", ".join(map(str, [*ordered[:3], "...", ordered[-1]]))
    starts = [x for x in ordered if x - 1 not in values]
    ends = [x for x in ordered if x + 1 not in values]
    return ", ".join(str(a) if a == b else f"{a}..{b}" for a, b in zip(starts, ends, strict=True))
