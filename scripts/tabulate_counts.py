"""The first terms of some b-files, for Table 1 or Table 3."""

from itertools import islice
from pathlib import Path

from dsasm import bfile
from dsasm.files import write_json
from dsasm.workflow.runner import require, run


def main(counts: list[Path], columns: int, output: Path) -> None:
    require(bool(counts), "--counts needs at least one b-file")
    require(columns >= 1, f"--columns must be at least 1, not {columns}")
    rows = {path.stem.upper(): list(islice(bfile.decimals(path), columns)) for path in counts}
    shown = min(map(len, rows.values()))
    write_json(output, {"requested": columns, "shown": shown, "counts": rows})


if __name__ == "__main__":
    run(main)
