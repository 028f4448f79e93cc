"""Choosing a check's small case: one that is short enough to read, yet not trivial."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from dsasm.checking.cases import Case
from dsasm.checking.points import SmallPoints
from dsasm.checking.size_limits import Limits

_TRIVIAL = ("0", "1", "True", "()", "(0, 0)")
_MOST_CHARACTERS = 45
_LARGE_ENOUGH = 4
_MOST_CANDIDATES = 100


class SmallCase:
    """The search for the best case to display, among the first cases of a check.

    `best` is the best so far, and the earliest wins a tie. `wants_more` becomes False once a case
    meets every criterion, or enough cases have been tried.
    """

    def __init__(self) -> None:
        self.best: dict[str, str] | None = None
        self.wants_more = True
        self._best_score: tuple[int, ...] = ()
        self._offered = 0

    def offer(self, case: Case, remark: str = "") -> bool:
        """Keep a case if it is the best so far, and return whether it can be printed in full.

        The `remark` is appended to the text of its parameters.
        """
        record = case.record() | {"relation": case.relation}
        record["at"] = ", ".join(filter(None, [record["at"], remark]))
        readable = "... (" not in record["left"] + record["right"]  # the mark of an abbreviation
        size = max((value for value in case.where.values() if type(value) is int), default=0)
        # A parameter that is 0, or a matrix without a -1, makes a case unrepresentative.
        at, left = record["at"], record["left"]
        degenerate = " = 0" in at or ("[" in at and "-" not in at)
        criteria = readable, left not in _TRIVIAL, len(left) <= _MOST_CHARACTERS, not degenerate
        score = *criteria, left != "0", min(size, _LARGE_ENOUGH)
        if score > self._best_score:
            self.best, self._best_score = record, score
        self._offered += 1
        is_ideal = all(criteria) and size >= _LARGE_ENOUGH
        self.wants_more = self._offered < _MOST_CANDIDATES and not is_ideal
        return readable


def at_small_points(
    cases: Callable[[Limits], Iterator[Case]], limits: Limits
) -> dict[str, str] | None:
    """Rerun a sampled check at the rationals 2, 3, 5, ..., and return its best small case.

    The result is None if the check cannot run on rationals, or has no case that is short enough.
    """
    points, chosen = SmallPoints(), SmallCase()
    # A TypeError or ValueError comes from code that needs the finite field or unnamed points.
    with suppress(TypeError, ValueError):
        for case in cases(replace(limits, samples=1, point_source=points)):
            case.where |= points.named
            if not case.holds() or not chosen.offer(case) or not chosen.wants_more:
                break
    return None if chosen.best is None or "... (" in chosen.best["left"] else chosen.best
