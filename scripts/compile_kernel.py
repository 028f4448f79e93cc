"""Compile the counting kernel for this CPU, and test it against the plain recurrence.

Reads nothing. If the test passes, writes the word "compiled" to --output. The machine code is not
kept.
"""

from pathlib import Path

from dsasm.counting.kernel import Kernel
from dsasm.files import write_text
from dsasm.workflow.runner import run


def main(output: Path) -> None:
    """Compile and test the kernel, and write the marker file."""
    Kernel()
    write_text(output, "compiled\n")


if __name__ == "__main__":
    run(main)
