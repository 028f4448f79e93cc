"""Draw a uniformly random DSASM, the same as `dsasm sample` gives for that order and seed.

Reads nothing. Writes JSON to --output, with the seed and the rows, written with +, - and 0.
"""

from pathlib import Path

from dsasm.files import write_json
from dsasm.objects.sampling import uniform_matrix
from dsasm.workflow.runner import require, run


def main(order: int, seed: int, output: Path) -> None:
    """Write the matrix."""
    require(order >= 1 and seed >= 0, "--order must be at least 1, and --seed at least 0")
    A = uniform_matrix(order, symmetric=True, seed=seed)
    rows = ["".join("-0+"[entry + 1] for entry in row) for row in A]
    write_json(output, {"seed": seed, "rows": rows})


if __name__ == "__main__":
    run(main)
