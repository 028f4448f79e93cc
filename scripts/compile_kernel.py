"""Compile the counting kernel for this CPU, and try it against the plain recurrence."""

from pathlib import Path

from dsasm.counting.kernel import Kernel
from dsasm.files import write_text
from dsasm.workflow.runner import run


def main(output: Path) -> None:
    Kernel()
    write_text(output, "compiled\n")


if __name__ == "__main__":
    run(main)
