"""Declaring checks, and turning their cases into verdicts.

A check's docstring has two paragraphs: what the statement says, and how it is tested.
"""

import inspect
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from dsasm.checking import source
from dsasm.checking.cases import Case, Unchecked
from dsasm.checking.errata import Misprint
from dsasm.checking.extent import Extent
from dsasm.checking.provers.proofs import prove
from dsasm.checking.record import Record
from dsasm.checking.size_limits import Limits
from dsasm.checking.small_case import SmallCase, at_small_points

Cases = Callable[..., Iterator[Case]]


@dataclass(frozen=True)
class Statement:
    """What a check tests, known by its key. A note says how the statement was read."""

    key: str
    conjecture: bool
    misprint: Misprint | None
    note: str | None


@dataclass
class Check:
    """A function, and the statements that it tests."""

    cases: Cases
    statements: list[Statement] = field(default_factory=list)
    proof: str | None = None
    rests_on: tuple[str, ...] = ()


def claim(
    key: str,
    misprint: Misprint | None = None,
    *,
    conjecture: bool = False,
    note: str | None = None,
) -> Callable[[Cases | Check], Check]:
    """Declare the statement that a function tests. Stack it if the function tests several."""

    def declare(cases: Cases | Check) -> Check:
        check = cases if isinstance(cases, Check) else Check(cases)
        check.statements.insert(0, Statement(key, conjecture, misprint, note))
        return check

    return declare


def proved(sentence: str, rests_on: Iterable[str] = ()) -> Callable[[Cases], Check]:
    """Declare that a check, run as in `checking.proofs`, proves the whole of its statements.

    The sentence says how. It names the results of the paper that it assumes, whose keys follow.
    """
    return lambda cases: Check(cases, proof=sentence, rests_on=tuple(rests_on))


def subject_and_method(check: Check) -> tuple[str, str]:
    """What the statement says, and how it is tested."""
    subject, _, method = (inspect.getdoc(check.cases) or "").partition("\n\n")
    return " ".join(subject.split()), " ".join(method.split())


def run_check(check: Check, limits: Limits) -> list[Record]:
    """One record for each statement of a check."""
    subject, method = subject_and_method(check)
    shared: Record = {"subject": subject, "method": method, "proof": None, "rests_on": []}
    shared |= verdict(check, limits)
    shared |= {"source": source.location(check.cases), "code": source.code(check.cases)}
    records = []
    for statement in check.statements:
        record: Record = {"key": statement.key, **shared, "note": statement.note}
        if statement.conjecture and record["status"] in ("exact", "sampled", "numerical"):
            record["status"] = "supported"
        records.append(record)
    return records


def verdict(check: Check, limits: Limits) -> Record:
    """The status of a check, its range, and the cases that are worth showing."""
    name, misprint = check.cases.__name__, check.statements[0].misprint
    if misprint is None:
        return _with_proof(check, _evaluate(check.cases, limits.for_check(name)))
    printed = _evaluate(lambda own: check.cases(own, misprint.wrong), limits.for_check(name))
    if "counterexample" not in printed:
        reason = printed.get("reason", "the expected misprint did not show")
        return printed | {"status": "failed", "reason": reason}
    corrected = _evaluate(lambda own: check.cases(own, misprint.right), limits.for_check(name))
    if corrected["status"] == "failed":
        return corrected | {"reason": f"the corrected form failed too: {corrected['reason']}"}
    return corrected | {"status": "misprint", "counterexample": printed["counterexample"]}


def _with_proof(check: Check, record: Record) -> Record:
    """A proof that is declared and does not go through fails its check."""
    if check.proof is None or record["status"] in ("failed", "unchecked"):
        return record
    try:
        prove(check.cases)
    except Exception as error:
        return record | {"status": "failed", "reason": f"the proof failed: {error}"}
    return record | {"proof": check.proof, "rests_on": list(check.rests_on)}


def _evaluate(cases: Cases, limits: Limits) -> Record:
    """Run the cases up to the first that fails."""
    extent, small, last = Extent(), SmallCase(), None

    def failure(reason: str) -> Record:
        return {"status": "failed", **extent.record(), "reason": reason, "small_case": None}

    try:
        for last in cases(limits):
            extent.add(last, limits.point_source.used)
            if not last.holds():
                last.where |= limits.point_source.named
                example = last.record()
                reason = "at {at} the two sides are {left} and {right}".format(**example)
                return failure(reason) | {"counterexample": example}
            # Once random points follow exact cases, the small case is one of the exact ones.
            if small.wants_more and not 0 < extent.sampled < extent.cases:
                small.offer(last, "a random point, modulo the prime" if extent.sampled else "")
        if last is None:
            return failure("the check had no cases")
        in_rationals = at_small_points(cases, limits) if extent.status() == "sampled" else None
    except Unchecked as reason:
        nothing: Record = {"range": "", "cases": 0, "small_case": None}
        return {"status": "unchecked", **nothing, "method": str(reason), "reason": str(reason)}
    except Exception as error:
        return failure(f"{type(error).__name__}: {error}")
    last_case = last.record() | {"relation": last.relation}
    examples: Record = {"small_case": in_rationals or small.best, "last_case": last_case}
    return {"status": extent.status(), **extent.record(), **examples}
