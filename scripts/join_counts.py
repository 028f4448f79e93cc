"""Join the parts of a b-file, and check that every order from 1 to --n-max is there.

Reads the files --parts, in order. Writes the whole b-file to --output.
"""

from collections.abc import Iterator
from pathlib import Path

from dsasm import bfile
from dsasm.workflow.runner import require, run


def decimals(parts: list[Path], n_max: int) -> Iterator[str]:
    """Yield the values of all parts as strings of digits, and check that they end at n_max."""
    n = 0
    for part in parts:
        for decimal in bfile.decimals(part, first=n + 1):
            n += 1
            yield decimal
    require(n == n_max, f"the parts end at n = {n}, not {n_max}; delete {parts[-1]} and rebuild")


def main(parts: list[Path], n_max: int, output: Path) -> None:
    """Write the joined b-file."""
    require(bool(parts), "--parts needs at least one file")
    bfile.write(output, decimals(parts, n_max))


if __name__ == "__main__":
    run(main)
