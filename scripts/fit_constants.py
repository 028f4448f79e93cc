"""Fit C, a, b and the further coefficients of the expansion (11.8).

Reads the b-file --dsasm and growth.json. Writes the reliable digits of each constant as JSON.
"""

from pathlib import Path

from dsasm.asymptotics.constants import describe, fit_ratio
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.growth import Growth
from dsasm.asymptotics.models import WITH_LOGARITHMS
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(dsasm: Path, growth: Path, output: Path) -> None:
    """Fit the main model to the counts divided by their growth, and write its constants."""
    counts = Counts.read(dsasm)
    result = fit_ratio(counts, Growth.read(growth), WITH_LOGARITHMS)
    write_json(output, describe(result, counts.n_max) | {"last_count_digits": counts.lengths[-1]})


if __name__ == "__main__":
    run(main)
