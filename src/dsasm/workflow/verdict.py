"""The lines that end a build: whether the paper holds, and where to read more."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from textwrap import fill

from dsasm.comparisons.rows import AGREES, MISMATCH, NOT_REACHED
from dsasm.files import read_json

_WIDTH = 79


@dataclass(frozen=True)
class Verdict:
    """The results that the lines are read from."""

    comparisons: list[str]
    own_conjectures: list[str]
    claims: str
    constants: str
    proofread: str
    to_read: dict[str, str]  # a heading, and a file or a folder

    def __call__(self, current: set[str], shown: Callable[[str], str]) -> Iterator[str]:
        """Only files that this build has made or found up to date are spoken of."""
        if files := current.intersection(self.comparisons):
            yield _line("Comparisons", _comparisons(files))
        if self.claims in current:
            yield from _statements(Path(self.claims))
        if files := current.intersection(self.own_conjectures):
            yield _line("Our conjectures", _comparisons(files))
        if self.proofread in current:
            yield from _manuscript(Path(self.proofread))
        if self.constants in current:
            constants = read_json(Path(self.constants), *"Cab")
            for name in "Cab":
                yield _line(name, constants[name]["value"] or "not fitted: n_max is too small")
        for heading, path in self.to_read.items():
            if any(name.startswith(path) for name in current):
                yield _line(heading, shown(path) + "/" * path.endswith("/"))


def _line(heading: str, text: str) -> str:
    return f"{heading:<17}{text}"


def _comparisons(files: set[str]) -> str:
    rows = (row for name in files for row in read_json(Path(name), "comparisons")["comparisons"])
    verdicts = Counter(row["verdict"] for row in rows)
    agree, differ, beyond = (verdicts[key] for key in (AGREES, MISMATCH, NOT_REACHED))
    text = f"{agree} agree, {differ} DISAGREE" if differ else f"all {agree} agree"
    return f"{text}; {beyond} more not reached" if beyond else text


def _statements(path: Path) -> Iterator[str]:
    claims = read_json(path, "claims", "totals", "errata")
    # The filler keeps each number on the line of its word.
    totals = [f"{total}\0{status}" for status, total in claims["totals"].items() if total]
    slips = claims["errata"]["slip"]
    text = f"{len(claims['claims'])}: {', '.join(totals)}; {slips}\0slips of notation or wording"
    yield fill(_line("Statements", text), _WIDTH, subsequent_indent=_line("", "")).replace(
        "\0", " "
    )


def _manuscript(path: Path) -> Iterator[str]:
    proofread = read_json(path, "statements", "values", "unchecked")
    states = Counter(statement["state"] for statement in proofread["statements"])
    verdicts = Counter(value["verdict"] for value in proofread["values"])
    yield _line(
        "Manuscript", ", ".join(f"{total} {state}" for state, total in states.most_common())
    )
    typed = f"typed values: {verdicts['agrees']} agree, {verdicts['differs']} differ"
    unchecked = len(proofread["unchecked"])
    yield _line("", f"{typed}, {unchecked} not compared" if unchecked else typed)
