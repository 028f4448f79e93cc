"""Compare the OSASM product formulae with Pfaffians and with the definition."""

from pathlib import Path

from dsasm.comparisons.osasm import osasm_checks
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(osasm: Path, exact_order: int, enumeration_order: int, output: Path) -> None:
    write_json(output, {"comparisons": list(osasm_checks(osasm, exact_order, enumeration_order))})


if __name__ == "__main__":
    run(main)
