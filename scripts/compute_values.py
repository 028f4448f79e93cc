"""Gather the computed values with which the proofreader compares a manuscript's numbers.

Reads the b-files --counts, classes.json, constants.json and growth.json. Writes each value under
its name, as JSON.
"""

from pathlib import Path

from dsasm.comparisons import computed_values
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import run


def main(counts: list[Path], classes: Path, constants: Path, growth: Path, output: Path) -> None:
    """Write the values from the classes, the counts, the fits and the product formulae."""
    values = dict(computed_values.of_classes(read_json(classes, "classes")["classes"]))
    for path in counts:
        values.update(computed_values.of_counts(path))
    fits = read_json(constants, *"Cab", "n_max"), read_json(growth, "exponent", "second_order")
    values.update(computed_values.of_the_fits(*fits))
    values.update(computed_values.of_the_products())
    write_json(output, {"values": values})


if __name__ == "__main__":
    run(main)
