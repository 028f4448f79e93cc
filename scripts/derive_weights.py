"""The rows of Table 2, from the weights that the six-vertex model computes with."""

from pathlib import Path

from dsasm.files import write_json
from dsasm.objects.symbolic_weights import weight_table
from dsasm.workflow.runner import run


def main(output: Path) -> None:
    write_json(output, {"rows": weight_table()})


if __name__ == "__main__":
    run(main)
