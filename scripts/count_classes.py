"""Count the ASMs in the eight symmetry classes, at the orders up to --largest.

Reads nothing. Writes JSON to --output: the rows of Table 4 with the counts, and, for each class
with a product formula, points that show how it grows at larger orders.
"""

from pathlib import Path

from dsasm.files import write_json
from dsasm.formulas import products
from dsasm.objects.class_table import class_table
from dsasm.workflow.runner import require, run

# Odd orders, evenly spaced in log n: each of the six products covers them.
_PLOTTED = sorted({round(1.2**k) | 1 for k in range(4, 39)})


def main(largest: int, output: Path) -> None:
    """Write the table of the classes, and the growth of their product formulae."""
    require(largest >= 8, f"--largest must be at least 8 to show the empty orders, not {largest}")
    classes = class_table(largest)
    roots = {}
    for row in classes:
        name = row["names"][0]
        if formula := getattr(products, name.lower(), None):
            exponents = ((n, formula(n).log2() * row["group_order"] / n**2) for n in _PLOTTED)
            roots[name] = [(n, round(2**exponent, 6)) for n, exponent in exponents]
    write_json(output, {"classes": classes, "roots_of_products": roots})


if __name__ == "__main__":
    run(main)
