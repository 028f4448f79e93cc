"""Count DSASMs by the column k of the 1 in their first row, by Theorem 4.3.

Reads nothing. Writes JSON to --output, with a row for each k. A row has |DSASM(n,k)| for each order
n up to --largest, or an empty string where k > n.
"""

from pathlib import Path

from dsasm.algebra.notation import span
from dsasm.algebra.polynomials import in_one_variable
from dsasm.files import write_json
from dsasm.formulas.generating import X
from dsasm.workflow.runner import require, run


def main(largest: int, output: Path) -> None:
    """Write the counts by column."""
    require(largest >= 1, f"--largest must be at least 1, not {largest}")
    orders = span(1, largest)
    refined = {n: in_one_variable(X(n, r=1, s=1)) for n in orders}
    rows = [[str(refined[n][k]) if k <= n else "" for n in orders] for k in orders]
    write_json(output, {"by_column": rows})


if __name__ == "__main__":
    run(main)
