"""Count ASMs by the product (2.1), or OSASMs by the products (8.24) and (8.36).

Reads nothing. --kind is asm or osasm. Writes a b-file of the orders 1 to --n-max to --output.
"""

import decimal
from importlib.util import find_spec
from pathlib import Path

from flint import fmpz

from dsasm import bfile
from dsasm.counting.by_product import PRODUCTS, all_orders
from dsasm.workflow.runner import require, run


def main(kind: str, n_max: int, output: Path) -> None:
    """Write the b-file of one kind."""
    require(kind in ("asm", "osasm"), f"--kind must be asm or osasm, not {kind}")
    require(n_max >= 1, f"--n-max must be at least 1, not {n_max}")
    # Multiplying in decimal is cheaper than converting each count, unless Python lacks libmpdec.
    number = decimal.Decimal if find_spec("_decimal") else fmpz
    with decimal.localcontext(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX):
        bfile.write(output, all_orders(PRODUCTS[kind], n_max, number))


if __name__ == "__main__":
    run(main)
