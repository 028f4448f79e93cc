"""Predict the last count from the first half of the counts, and by the paper's formula (11.8).

Reads the b-file --dsasm and config/printed.yaml. Writes how many digits each prediction gets right,
as JSON.
"""

from pathlib import Path

from dsasm.asymptotics.data import Counts
from dsasm.comparisons.conjecture import prediction
from dsasm.comparisons.printed import load_printed
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(dsasm: Path, printed: Path, output: Path) -> None:
    """Write both predictions of the last count in the b-file `dsasm`."""
    write_json(output, prediction(Counts.read(dsasm), load_printed(printed)["conjecture"]))


if __name__ == "__main__":
    run(main)
