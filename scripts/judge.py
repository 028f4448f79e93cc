"""Print the verdict on the --files of a target, and fail if they hold anything that is wrong.

That is a comparison that disagrees, a failed check, or a wrong number in the manuscript. Paths are
printed as they are reached from the folder --start.
"""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from dsasm.comparisons.rows import MISMATCH
from dsasm.files import read_json
from dsasm.outputs import output_paths
from dsasm.workflow.runner import require, run
from dsasm.workflow.verdict import among, verdict_lines

_MISMATCH = "{item}, {subject} ({scope}): expected {reference}, computed {computed}"
_MISTYPED = "{file}, line {line}: {what} is typed as {typed}, but computed as {computed}"


def complaints(files: list[Path]) -> Iterator[str]:
    """Yield a line for each mismatch, each failed check and each wrong number in the files."""
    for path in among(files, *output_paths("comparisons", "own_conjectures")):
        for row in read_json(path, "comparisons")["comparisons"]:
            if row["verdict"] == MISMATCH:
                yield f"{_MISMATCH.format(**row)} (see {path})"
    for path in among(files, *output_paths("checks")):
        for claim in read_json(path, "claims")["claims"]:
            if claim["status"] == "failed":
                name = claim["name"] or "Text"
                yield f"{name}, line {claim['line']}: {claim['reason']} (see {path})"
    for path in among(files, "results/manuscript/proofread.json"):
        for value in read_json(path, "values")["values"]:
            if value["verdict"] == "differs":
                yield f"{_MISTYPED.format(**value)} (see {path.with_suffix('.md')})"


def main(files: list[Path], start: Path = Path()) -> None:
    """Print the verdict, and then stop with the list of what disagrees, if anything does."""
    found = "".join(f"\n  {complaint}" for complaint in complaints(files))
    if lines := list(verdict_lines(files, start.absolute())):
        with suppress(BrokenPipeError):  # as after `| head`, which is no failure of the build
            print("", *lines, sep="\n", flush=True)
    require(not found, f"the results disagree with the paper, or with each other:{found}")


if __name__ == "__main__":
    run(main)
