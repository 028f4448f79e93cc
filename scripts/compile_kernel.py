"""Compile the counting kernel into numba's cache, and try it against the plain step."""

from pathlib import Path

from flint import nmod

from dsasm.counting.kernel import even_order_residues
from dsasm.counting.plain import even_order_values
from dsasm.files import write_text
from dsasm.workflow.script import require, run

_STEPS, _PRIME = 12, 1_000_003


def main(output: Path) -> None:
    residues = even_order_residues(_STEPS, [1], _PRIME)
    expected = [int(value) for value in even_order_values(_STEPS, 1, nmod(1, _PRIME))]
    agrees = residues is not None and residues[0].tolist() == expected
    require(agrees, "the kernel, as compiled for this CPU, disagrees with the plain step")
    write_text(output, "compiled\n")


if __name__ == "__main__":
    run(main)
