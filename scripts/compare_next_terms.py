"""Compare the fitted expansion at s = 1 with this project's stated closed forms."""

from pathlib import Path

from dsasm.comparisons.next_terms import against_stated_terms
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import run


def main(constants: Path, output: Path) -> None:
    write_json(output, against_stated_terms(read_json(constants, "C", "coefficients", "n_max")))


if __name__ == "__main__":
    run(main)
