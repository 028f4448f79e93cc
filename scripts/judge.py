"""Fail if a comparison disagrees or the check of a statement failed."""

from collections.abc import Iterator
from pathlib import Path

from dsasm.comparisons.rows import MISMATCH
from dsasm.files import read_json, write_text
from dsasm.workflow.runner import require, run


def complaints(path: Path) -> Iterator[str]:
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
    output.unlink(missing_ok=True)
    found = [f"\n  {complaint} (see {path})" for path in verdicts for complaint in complaints(path)]
    require(not found, "the results disagree with the paper, or with each other:" + "".join(found))
    write_text(output, "passed\n")


if __name__ == "__main__":
    run(main)
