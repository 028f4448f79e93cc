"""Fill in the template NAME.j2, where NAME is the output's file name.

The template sees each JSON file of --data under its stem: results/tables/table1.json as `table1`.
"""

from pathlib import Path

from dsasm.files import read_json, write_text
from dsasm.parsing import line_width
from dsasm.render.templating import render
from dsasm.workflow.runner import run


def main(rule: str, data: list[Path], output: Path, table_width: str = "") -> None:
    """Write the output, with a first line that names `rule`."""
    points = line_width("--table-width", table_width) if table_width else None
    results = {path.stem: read_json(path) for path in data}
    write_text(output, render(f"{output.name}.j2", rule, results | {"table_width": points}))


if __name__ == "__main__":
    run(main)
