"""Compare the fitted coefficients of (11.8) with this project's conjectured closed forms.

Reads constants.json. Writes the comparisons, and a verdict on each form, as JSON.
"""

from pathlib import Path

from dsasm.comparisons.next_terms import against_stated_terms
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import run


def main(constants: Path, output: Path) -> None:
    """Write the comparisons and the verdict on each closed form."""
    write_json(output, against_stated_terms(read_json(constants, "C", "coefficients", "n_max")))


if __name__ == "__main__":
    run(main)
