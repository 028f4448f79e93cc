"""The b-file of ASMs by (2.1), or of OSASMs by (8.24) and (8.36)."""

from pathlib import Path

from dsasm import bfile
from dsasm.formulas import products
from dsasm.workflow.script import require, run

FORMULAE = {"asm": products.asm, "osasm": products.osasm}


def main(kind: str, n_max: int, output: Path) -> None:
    require(kind in FORMULAE, f"--kind must be asm or osasm, not {kind}")
    require(n_max >= 1, f"--n-max must be at least 1, not {n_max}")
    bfile.write(output, products.sequence(FORMULAE[kind], n_max))


if __name__ == "__main__":
    run(main)
