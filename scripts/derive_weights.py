"""Derive Table 2 from the vertex weights that the six-vertex model computes with.

Reads nothing. Writes the rows of the table as JSON to --output.
"""

from pathlib import Path

from dsasm.files import write_json
from dsasm.objects.symbolic_weights import weight_table
from dsasm.workflow.runner import run


def main(output: Path) -> None:
    """Write the rows of Table 2."""
    write_json(output, {"rows": weight_table()})


if __name__ == "__main__":
    run(main)
