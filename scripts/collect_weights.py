"""Gather the fits at several diagonal weights into one JSON file.

Reads the files --fits, which fit_weight.py wrote, and writes them in increasing order of weight.
"""

from fractions import Fraction
from pathlib import Path

from dsasm.files import read_json, write_json
from dsasm.workflow.runner import run


def main(fits: list[Path], output: Path) -> None:
    """Write the fits as one list, sorted by s^2."""
    weights = [read_json(path, "s_squared", "C") for path in fits]
    write_json(output, {"weights": sorted(weights, key=lambda fit: Fraction(fit["s_squared"]))})


if __name__ == "__main__":
    run(main)
