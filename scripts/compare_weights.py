"""Compare the fits at each diagonal weight with this project's conjecture.

Reads the outputs of collect_weights.py (--weights) and fit_diagonal.py (--diagonal). Writes the
comparisons, and points of the conjectured C(s), as JSON.
"""

from pathlib import Path

from dsasm.comparisons.weighted import against_the_conjecture
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import run


def main(weights: Path, diagonal: Path, output: Path) -> None:
    """Write the comparisons for every weight and for the diagonal entries."""
    fits = read_json(weights, "weights")["weights"]
    moments = read_json(diagonal, "orders", "mean", "variance")
    write_json(output, against_the_conjecture(fits, moments))


if __name__ == "__main__":
    run(main)
