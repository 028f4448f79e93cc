"""Fill the template that is named after the output. It sees each data file under its name."""

from pathlib import Path

from dsasm.files import read_json, write_text
from dsasm.render.templating import render
from dsasm.workflow.script import run


def main(rule: str, data: list[Path], output: Path) -> None:
    write_text(
        output, render(f"{output.name}.j2", rule, {path.stem: read_json(path) for path in data})
    )


if __name__ == "__main__":
    run(main)
