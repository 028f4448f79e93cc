"""Fail if one of the files of --verdicts has a comparison that disagrees, or a failed check."""

from collections.abc import Iterator
from pathlib import Path

from dsasm.comparisons.rows import MISMATCH
from dsasm.files import read_json, write_text
from dsasm.workflow.runner import require, run


def complaints(path: Path) -> Iterator[str]:
    """Yield a line for each mismatch and each failed check in a file of results."""
    results = read_json(path)
    require("comparisons" in results or "claims" in results, f"{path} holds no verdicts")
    for row in results.get("comparisons", []):
        if row["verdict"] == MISMATCH:
            yield "{item}, {subject} ({scope}): expected {reference}, computed {computed}".format(
                **row
            )
    for claim in results.get("claims", []):
        if claim["status"] == "failed":
            yield f"{claim['name'] or 'Text'}, line {claim['line']}: {claim['reason']}"


def main(verdicts: list[Path], output: Path) -> None:
    """Write `passed` to the output, or else stop with the list of what disagrees."""
    output.unlink(missing_ok=True)
    found = [f"\n  {complaint} (see {path})" for path in verdicts for complaint in complaints(path)]
    require(not found, "the results disagree with the paper, or with each other:" + "".join(found))
    write_text(output, "passed\n")


if __name__ == "__main__":
    run(main)
