"""The lines that end a build: whether the paper holds, and where to read more."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from textwrap import fill

from dsasm.comparisons.rows import AGREES, MISMATCH, NOT_REACHED
from dsasm.files import read_json
from dsasm.outputs import output_paths
from dsasm.paths import relative_if_inside
from dsasm.statements import proof_level

_CLAIMS = "results/claims.json"
_CONSTANTS = "results/asymptotics/constants.json"
_PROOFREAD = "results/manuscript/proofread.json"
_SUBMISSION = "results/manuscript/submission.json"
_TO_READ = {
    "Summary": "results/summary.md",
    "Tables": "paper_tables/",
    "Proofreading": "results/manuscript/",
}

_WIDTH = 79
_MOST_COPIES_LISTED = 5
_NO_BREAK = "\N{NO-BREAK SPACE}"


def verdict_lines(current: set[str], stale: set[str], start: Path) -> Iterator[str]:
    """Yield the verdict on the `current` outputs of a target. The `stale` ones are only counted.

    Paths are written as they are reached from `start`, the folder where the command was given.
    """
    if files := current.intersection(output_paths("comparisons")):
        yield _line("Comparisons", _comparisons(files))
    if _CLAIMS in current:
        yield from _statements()
    if files := current.intersection(output_paths("own_conjectures")):
        yield _line("Our conjectures", _comparisons(files))
    if _PROOFREAD in current:
        yield from _manuscript()
    if _SUBMISSION in current:
        yield from _submission()
    if _CONSTANTS in current:
        constants = read_json(Path(_CONSTANTS), "C", "a", "b")
        for name in ("C", "a", "b"):
            yield _line(name, constants[name]["value"] or "not fitted: n_max is too small")
    for heading, place in _TO_READ.items():
        outputs = {name for name in current | stale if name.startswith(place)}
        if outputs and outputs <= current:
            slash = "/" if place.endswith("/") else ""
            yield _line(heading, relative_if_inside(Path(place).absolute(), start) + slash)
    if stale:
        yield _line("Left out", f"{len(stale)} of the target's outputs, as not up to date")


def lines_on_edits(since: float, start: Path) -> Iterator[str]:
    """Yield lines that name the copies of edited outputs which jobs have made since a time."""
    folder = Path("results/edited").absolute()
    with suppress(OSError):
        folder.rmdir()  # if every copy proved needless
    copies = sorted(path for path in folder.glob("*") if path.stat().st_mtime >= since)
    if len(copies) > _MOST_COPIES_LISTED:
        place = relative_if_inside(folder, start)
        yield _line("Your versions", f"{len(copies)} are kept in {place}/")
    else:
        for copy in copies:
            yield _line("Your version", f"is kept as {relative_if_inside(copy, start)}")


def _line(heading: str, text: str) -> str:
    return f"{heading:<17}{text}"


def _paragraph(heading: str, text: str) -> str:
    lines = fill(
        _line(heading, text),
        _WIDTH,
        subsequent_indent=_line("", ""),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return lines.replace(_NO_BREAK, " ")


def _comparisons(files: set[str]) -> str:
    rows = (row for name in files for row in read_json(Path(name), "comparisons")["comparisons"])
    verdicts = Counter(row["verdict"] for row in rows)
    agree, differ, not_reached = (verdicts[key] for key in (AGREES, MISMATCH, NOT_REACHED))
    text = f"{agree} agree, {differ} DISAGREE" if differ else f"all {agree} agree"
    return f"{text}; {not_reached} more not reached" if not_reached else text


def _statements() -> Iterator[str]:
    claims = read_json(Path(_CLAIMS), "claims", "totals", "errata")
    rows = claims["claims"]
    totals = [f"{total}{_NO_BREAK}{status}" for status, total in claims["totals"].items() if total]
    slips = f"{claims['errata']['slip']}{_NO_BREAK}slips of notation or wording"
    yield _paragraph("Statements", f"{len(rows)}: {', '.join(totals)}; {slips}")
    levels = Counter(map(proof_level, rows))
    yield _paragraph(
        "Proved",
        f"{levels['outright'] + levels['finite']} outright, of which {levels['finite']} are finite"
        f" examples; {levels['follows']} more follow from other results of the paper; the other"
        " checks are evidence",
    )


def _manuscript() -> Iterator[str]:
    proofread = read_json(Path(_PROOFREAD), "statements", "values", "unchecked")
    states = Counter(statement["state"] for statement in proofread["statements"]).most_common()
    verdicts = Counter(value["verdict"] for value in proofread["values"])
    yield _line("Manuscript", ", ".join(f"{total} {state}" for state, total in states))
    yield _line("Typed values", f"{verdicts['agrees']} agree, {verdicts['differs']} differ")
    due = [statement for statement in proofread["statements"] if statement["erratum"]]
    by_hand = sum(bool(statement.get("by_hand")) for statement in due)
    text = f"{len(due)} passages to correct, {by_hand} of them to check by hand"
    yield _line("Errata", text if due else "all are corrected")
    advice = ": see proofread.md" if proofread["unchecked"] else ""
    yield _line("Unchecked", f"{len(proofread['unchecked'])} values or passages{advice}")
    if proofread.get("notice"):
        yield _paragraph("Note", proofread["notice"])


def _submission() -> Iterator[str]:
    report = read_json(Path(_SUBMISSION), "replaced", "kept", "notes")
    yield _line("Submission", f"{len(report['replaced'])} tables and numbers are now generated")
    for kept in report["kept"]:
        place = f" ({kept['file']}, line{_NO_BREAK}{kept['line']})" if kept["file"] else ""
        yield _paragraph("", f"{kept['what']}{place} stays yours: {kept['reason']}")
    for note in report["notes"]:
        yield _paragraph("", note)
