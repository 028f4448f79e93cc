"""Copy each file to the output in the same position."""

from pathlib import Path

from dsasm.files import copy
from dsasm.workflow.runner import require, run


def main(files: list[Path], output: list[Path]) -> None:
    """Copy the first file to the first output, the second to the second, and so on."""
    require(len(files) == len(output), "each file needs one output")
    for source, target in zip(files, output, strict=True):
        copy(source, target)


if __name__ == "__main__":
    run(main)
