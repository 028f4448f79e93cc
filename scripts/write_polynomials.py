"""Write the generating functions of one family, as text that sympy can read.

Reads nothing. --family is X (DSASMs), XO (OSASMs), XPM (symmetric permutation matrices) or Xbar
(DSASMs by five statistics). The n-th file of --output gets the polynomial of order n.
"""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from dsasm.algebra.polynomials import p, r, s_minus, s_plus, t
from dsasm.files import write_text
from dsasm.formulas import generating
from dsasm.objects import transfer
from dsasm.render.polynomials import as_text
from dsasm.workflow.runner import require, run

FAMILIES: dict[str, Callable[[int], Any]] = {
    "X": generating.X,
    "XO": generating.X_osasm,
    "XPM": generating.X_permutations,
    # The paper has no Pfaffian for all five statistics at once.
    "Xbar": lambda n: transfer.X_bar(n, p, r, s_plus, s_minus, t),
}


def main(family: str, output: list[Path]) -> None:
    """Write the polynomials of orders 1, 2, ..., one to each file."""
    require(family in FAMILIES, f"--family must be one of {', '.join(FAMILIES)}, not {family}")
    for n, path in enumerate(output, 1):
        write_text(path, as_text(FAMILIES[family](n)) + "\n")


if __name__ == "__main__":
    run(main)
