"""Test what this project states about the column of the first row's 1 in a random DSASM.

Reads no file, but computes the orders 1 to --orders. Writes the fitted mean and variance, one
distribution and the comparisons as JSON.
"""

from pathlib import Path

from dsasm.comparisons.first_row import against_the_statements
from dsasm.files import write_json
from dsasm.workflow.runner import require, run


def main(orders: int, output: Path) -> None:
    """Write the fits and the comparisons for the orders 1 to `orders`."""
    require(orders > 0, f"--orders must be positive, not {orders}")
    write_json(output, against_the_statements(orders))


if __name__ == "__main__":
    run(main)
