"""Draw the figure that the outputs are named after, as PDF or PNG."""

import importlib
import importlib.util
import inspect
from pathlib import Path

from dsasm.files import read_json
from dsasm.render.figures.style import save
from dsasm.workflow.script import require, run


def main(data: list[Path], output: list[Path]) -> None:
    require(bool(output), "--output needs at least one file")
    name = f"dsasm.render.figures.{output[0].stem}"
    require(bool(importlib.util.find_spec(name)), f"there is no figure {output[0].stem!r}")
    draw = importlib.import_module(name).draw
    needed = list(inspect.signature(draw).parameters)
    require(
        [path.stem for path in data] == needed, f"the figure needs the data {', '.join(needed)}"
    )
    for path in output:
        save(draw(*map(read_json, data)), path)


if __name__ == "__main__":
    run(main)
