"""Test the fitting procedure on ASMs and OSASMs, whose constants are known.

Reads the b-files --asm and --osasm. Writes, as JSON, how many digits each fit claims and how many
are right.
"""

from pathlib import Path

from dsasm.asymptotics.data import Counts
from dsasm.comparisons.calibration import calibration, calibration_row
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(asm: Path, osasm: Path, output: Path) -> None:
    """Run the trials, and write each with its verdict."""
    trials = list(calibration(Counts.read(asm), Counts.read(osasm)))
    write_json(output, {"trials": trials, "comparisons": list(map(calibration_row, trials))})


if __name__ == "__main__":
    run(main)
