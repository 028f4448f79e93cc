"""Compare the fitted constants with Conjecture 11.1 as the paper prints it.

Reads constants.json, growth.json and config/printed.yaml. Writes the comparisons, and the LaTeX of
each printed value, as JSON.
"""

from pathlib import Path

from dsasm.comparisons.conjecture import against_the_paper
from dsasm.comparisons.expressions import as_latex
from dsasm.comparisons.printed import load_printed
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import run


def main(constants: Path, growth: Path, printed: Path, output: Path) -> None:
    """Write the comparisons, and the printed values as LaTeX for the table."""
    conjecture = load_printed(printed)["conjecture"]
    fitted = read_json(constants, "C", "a", "b", "b/a")
    free = read_json(growth, "base", "linear", "exponent", "second_order")
    latex = {value: value if "." in value else as_latex(value) for value in conjecture.values()}
    rows = list(against_the_paper(fitted, free, conjecture))
    write_json(output, {"comparisons": rows, "printed_latex": latex})


if __name__ == "__main__":
    run(main)
