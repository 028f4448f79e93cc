"""Collect the first terms of some b-files, for Table 1 or Table 3.

Reads up to --columns terms of each b-file in --counts. Writes JSON to --output: the terms of each
file, the number requested, and the number that all the files have.
"""

from itertools import islice
from pathlib import Path

from dsasm import bfile
from dsasm.files import write_json
from dsasm.workflow.runner import require, run


def main(counts: list[Path], columns: int, output: Path) -> None:
    """Write the first terms, under each file's name in capitals."""
    require(bool(counts), "--counts needs at least one b-file")
    require(columns >= 1, f"--columns must be at least 1, not {columns}")
    rows = {path.stem.upper(): list(islice(bfile.decimals(path), columns)) for path in counts}
    available = min(map(len, rows.values()))
    write_json(output, {"requested": columns, "shown": available, "counts": rows})


if __name__ == "__main__":
    run(main)
