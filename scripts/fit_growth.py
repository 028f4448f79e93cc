"""Fit the growth of the numbers of DSASMs, base^(n^2/2) * linear^n * n^exponent.

Reads the b-file --dsasm. Writes the reliable digits of each parameter, and its exact value if the
search finds one, as JSON.
"""

from pathlib import Path

from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.growth import find_growth
from dsasm.asymptotics.models import WITH_LOGARITHMS
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(dsasm: Path, output: Path) -> None:
    """Fit the logarithms of the counts, and write the parameters of the growth."""
    write_json(output, find_growth(Counts.read(dsasm), WITH_LOGARITHMS))


if __name__ == "__main__":
    run(main)
