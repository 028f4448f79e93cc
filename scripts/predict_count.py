"""Predict the last count from the first half of the sequence, and by the paper's formula."""

from pathlib import Path

from dsasm.asymptotics.data import Counts
from dsasm.comparisons.conjecture import prediction
from dsasm.comparisons.printed import load_printed
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(dsasm: Path, printed: Path, output: Path) -> None:
    write_json(output, prediction(Counts.read(dsasm), load_printed(printed)["conjecture"]))


if __name__ == "__main__":
    run(main)
