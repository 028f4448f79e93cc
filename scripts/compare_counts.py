"""Compare the counts with the values that the paper and the OEIS publish."""

from pathlib import Path

from dsasm.comparisons.counts import against_published_values
from dsasm.comparisons.printed import load_printed
from dsasm.files import write_json
from dsasm.workflow.runner import run


def main(asm: Path, dsasm: Path, osasm: Path, printed: Path, output: Path) -> None:
    files = {"ASM": asm, "DSASM": dsasm, "OSASM": osasm}
    rows = against_published_values(files, load_printed(printed))
    write_json(output, {"comparisons": list(rows)})


if __name__ == "__main__":
    run(main)
