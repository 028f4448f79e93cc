"""Fill in the template NAME.j2, where NAME is the output's file name.

The template sees each JSON file of --data under its stem: results/tables/table1.json as `table1`.
--table-width and --table-scaling are the settings of those names.
"""

from pathlib import Path

from dsasm.files import read_json, write_text
from dsasm.parsing import line_width, truth
from dsasm.render.templating import render
from dsasm.workflow.runner import run


def main(
    rule: str, data: list[Path], output: Path, table_width: str = "", table_scaling: str = "true"
) -> None:
    """Write the output, with a first line that names `rule`."""
    points = line_width("--table-width", table_width) if table_width else None
    layout = {"table_width": points, "table_scaling": truth("--table-scaling", table_scaling)}
    results = {path.stem: read_json(path) for path in data}
    write_text(output, render(f"{output.name}.j2", rule, results | layout))


if __name__ == "__main__":
    run(main)
