"""Fit the mean and the variance of the number of nonzero diagonal entries of a random DSASM.

Reads no file, but computes the orders 1 to --orders. Writes the slope in n and the constant term of
each as JSON.
"""

from pathlib import Path

from dsasm.asymptotics.weights import bits_needed, fit_linear
from dsasm.counting.floating import diagonal_moments
from dsasm.files import write_json
from dsasm.workflow.runner import require, run


def main(orders: int, output: Path) -> None:
    """Compute both moments at each order, and write their fits."""
    require(orders > 0, f"--orders must be positive, not {orders}")
    means, variances = diagonal_moments(orders, bits_needed(orders))
    fits = {"mean": fit_linear(means), "variance": fit_linear(variances)}
    write_json(output, {"orders": orders} | fits)


if __name__ == "__main__":
    run(main)
