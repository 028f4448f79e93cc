"""Fail if a number that is typed in the manuscript is not the computed one.

It reads `--proofread` (proofread.json), and writes `--output` only if every value agrees.
"""

from pathlib import Path

from dsasm.files import read_json, write_text
from dsasm.workflow.runner import require, run

_WRONG = "\n  {file}, line {line}: {what} is typed as {typed}, but computed as {computed}"


def main(proofread: Path, output: Path) -> None:
    """List the wrong values and fail, or write "passed"."""
    output.unlink(missing_ok=True)
    values = read_json(proofread, "values")["values"]
    wrong = [_WRONG.format(**value) for value in values if value["verdict"] == "differs"]
    page = proofread.with_suffix(".md")
    require(not wrong, f"correct these numbers in the manuscript (see {page}):" + "".join(wrong))
    write_text(output, "passed\n")


if __name__ == "__main__":
    run(main)
