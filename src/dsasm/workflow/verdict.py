"""The lines that end a build: whether the paper holds, and where to read more."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from textwrap import fill

from dsasm.comparisons.rows import AGREES, MISMATCH, NOT_REACHED
from dsasm.files import read_json

_WIDTH = 79
_MOST_LISTED = 5


@dataclass(frozen=True)
class Verdict:
    """The results that the lines are read from."""

    comparisons: list[str]
    own_conjectures: list[str]
    claims: str
    constants: str
    proofread: str
    submission: str
    to_read: dict[str, str]  # a heading, and a file or a folder
    start: Path  # where the command was given

    def shown(self, path: str) -> str:
        """A path as it is reached from there."""
        whole = Path(path).absolute()
        return str(whole.relative_to(self.start) if whole.is_relative_to(self.start) else whole)

    def __call__(self, current: set[str], stale: set[str]) -> Iterator[str]:
        """The lines on the target's `current` outputs. Its `stale` ones are only counted."""
        if files := current.intersection(self.comparisons):
            yield _line("Comparisons", _comparisons(files))
        if self.claims in current:
            yield from _statements(Path(self.claims))
        if files := current.intersection(self.own_conjectures):
            yield _line("Our conjectures", _comparisons(files))
        if self.proofread in current:
            yield from _manuscript(Path(self.proofread))
        if self.submission in current:
            yield from _submission(Path(self.submission))
        if self.constants in current:
            constants = read_json(Path(self.constants), *"Cab")
            for name in "Cab":
                yield _line(name, constants[name]["value"] or "not fitted: n_max is too small")
        for heading, path in self.to_read.items():
            there = {name for name in current | stale if name.startswith(path)}
            if there and there <= current:
                yield _line(heading, self.shown(path) + "/" * path.endswith("/"))
        if stale:
            yield _line("Left out", f"{len(stale)} of the target's outputs, as not up to date")


def copies_of_edits(since: float, shown: Callable[[str], str]) -> Iterator[str]:
    """The copies that jobs have kept of files which they replaced."""
    folder = Path("results/edited")
    with suppress(OSError):
        folder.rmdir()  # if every copy proved needless
    copies = sorted(path for path in folder.glob("*") if path.stat().st_mtime >= since)
    if len(copies) > _MOST_LISTED:
        yield _line("Your versions", f"{len(copies)} are kept in {shown(str(folder))}/")
    else:
        yield from (_line("Your version", f"is kept as {shown(str(copy))}") for copy in copies)


def _line(heading: str, text: str) -> str:
    return f"{heading:<17}{text}"


def _paragraph(heading: str, text: str) -> str:
    """A null character is a space at which no line breaks."""
    lines = fill(
        _line(heading, text),
        _WIDTH,
        subsequent_indent=_line("", ""),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return lines.replace("\0", " ")


def _comparisons(files: set[str]) -> str:
    rows = (row for name in files for row in read_json(Path(name), "comparisons")["comparisons"])
    verdicts = Counter(row["verdict"] for row in rows)
    agree, differ, beyond = (verdicts[key] for key in (AGREES, MISMATCH, NOT_REACHED))
    text = f"{agree} agree, {differ} DISAGREE" if differ else f"all {agree} agree"
    return f"{text}; {beyond} more not reached" if beyond else text


def _statements(path: Path) -> Iterator[str]:
    claims = read_json(path, "claims", "totals", "errata")
    rows = claims["claims"]
    totals = [f"{total}\0{status}" for status, total in claims["totals"].items() if total]
    slips = claims["errata"]["slip"]
    text = f"{len(rows)}: {', '.join(totals)}; {slips}\0slips of notation or wording"
    yield _paragraph("Statements", text)
    proved = sum(bool(row.get("proof")) for row in rows)
    yield _line("Proved", f"{proved} of them in full; the other checks are evidence")


def _manuscript(path: Path) -> Iterator[str]:
    proofread = read_json(path, "statements", "values", "unchecked")
    states = Counter(statement["state"] for statement in proofread["statements"])
    verdicts = Counter(value["verdict"] for value in proofread["values"])
    yield _line(
        "Manuscript", ", ".join(f"{total} {state}" for state, total in states.most_common())
    )
    yield _line("Typed values", f"{verdicts['agrees']} agree, {verdicts['differs']} differ")
    unchecked = len(proofread["unchecked"])
    yield _line(
        "Unchecked", f"{unchecked} values or passages" + ": see proofread.md" * bool(unchecked)
    )
    if proofread.get("notice"):
        yield _paragraph("Note", proofread["notice"])


def _submission(path: Path) -> Iterator[str]:
    report = read_json(path, "replaced", "kept", "notes")
    yield _line("Submission", f"{len(report['replaced'])} tables and numbers are now generated")
    for kept in report["kept"]:
        place = f" ({kept['file']}, line\0{kept['line']})" if kept["file"] else ""
        yield _paragraph("", f"{kept['what']}{place} stays yours: {kept['reason']}")
    for note in report["notes"]:
        yield _paragraph("", note)
