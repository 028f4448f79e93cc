"""Draw figures as PDF, PNG or EPS.

Each --output is named after its figure, a module of dsasm.render.figures, and its suffix gives the
format. --data are the JSON files that those figures read, such as curves.json.
"""

import importlib
import importlib.util
import inspect
from pathlib import Path

from dsasm.files import read_json
from dsasm.render.figures.style import FORMATS, save
from dsasm.workflow.runner import require, run


def plot(figure: str, data: dict[str, Path], files: list[Path]) -> None:
    """Draw one figure and save it to `files`. `data` holds the JSON files, by their stems."""
    name, unknown = f"dsasm.render.figures.{figure}", f"there is no figure {figure!r}"
    require(figure.isidentifier() and bool(importlib.util.find_spec(name)), unknown)
    for path in files:
        require(path.suffix[1:] in FORMATS, f"{path} does not end in .{', .'.join(FORMATS)}")
    module = importlib.import_module(name)
    require(hasattr(module, "draw"), unknown)
    needed = list(inspect.signature(module.draw).parameters)
    require(set(needed) <= set(data), f"the figure needs the data {', '.join(needed)}")
    save(module.draw(*(read_json(data[key]) for key in needed)), *files)


def main(data: list[Path], output: list[Path]) -> None:
    """Draw each figure that `output` names once, and save it in all its formats."""
    require(bool(output), "--output needs at least one file")
    for figure in dict.fromkeys(path.stem for path in output):
        files = [path for path in output if path.stem == figure]
        plot(figure, {path.stem: path for path in data}, files)


if __name__ == "__main__":
    run(main)
