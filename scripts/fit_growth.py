"""Fit and name the growth of the numbers of DSASMs."""

from pathlib import Path

from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.growth import find_growth
from dsasm.asymptotics.models import WITH_LOGARITHMS
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(dsasm: Path, output: Path) -> None:
    write_json(output, find_growth(Counts.read(dsasm), WITH_LOGARITHMS))


if __name__ == "__main__":
    run(main)
