"""Compare the counts with code that shares nothing with the kernel."""

from pathlib import Path

from dsasm.comparisons.verification import against_independent_code
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(asm: Path, dsasm: Path, osasm: Path, enumeration_order: int, output: Path) -> None:
    files = {"ASM": asm, "DSASM": dsasm, "OSASM": osasm}
    write_json(output, {"comparisons": list(against_independent_code(files, enumeration_order))})


if __name__ == "__main__":
    run(main)
