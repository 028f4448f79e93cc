"""Compare the counts with the values that the paper and the OEIS publish.

Reads the three b-files and config/printed.yaml, and writes the comparisons as JSON.
"""

from pathlib import Path

from dsasm.comparisons.counts import against_published_values
from dsasm.comparisons.printed import load_printed
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(asm: Path, dsasm: Path, osasm: Path, printed: Path, output: Path) -> None:
    """Write the comparisons for the three sequences of counts."""
    files = {"ASM": asm, "DSASM": dsasm, "OSASM": osasm}
    rows = against_published_values(files, load_printed(printed))
    write_json(output, {"comparisons": list(rows)})


if __name__ == "__main__":
    run(main)
