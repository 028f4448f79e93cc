"""Compare the computed Tables 2 and 4 with the printed ones.

Reads the outputs of derive_weights.py (--weights) and count_classes.py (--classes), and
config/printed.yaml. Writes the comparisons as JSON.
"""

from pathlib import Path

from dsasm.comparisons.printed import load_printed
from dsasm.comparisons.tables import table_rows
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import run


def main(weights: Path, classes: Path, printed: Path, output: Path) -> None:
    """Write one comparison for each of the two tables."""
    computed = read_json(weights, "rows")["rows"], read_json(classes, "classes")["classes"]
    write_json(output, {"comparisons": list(table_rows(*computed, load_printed(printed)))})


if __name__ == "__main__":
    run(main)
