"""Search for closed forms of the fitted constants.

Reads constants.json. --pool names the constants that a form may contain, from
dsasm.asymptotics.pool. Writes what was tried and found for each quantity, as JSON.
"""

from pathlib import Path

from dsasm.asymptotics.closed_forms import find_closed_forms
from dsasm.asymptotics.pool import CATALOGUE
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import require, run


def main(constants: Path, pool: list[str], output: Path) -> None:
    """Check the names in the pool, and write the results of the search."""
    for name in pool:
        require(name in CATALOGUE, f"unknown constant {name!r}; allowed: {', '.join(CATALOGUE)}")
    fitted = read_json(constants, "C", "a", "b", "coefficients", "n_max")
    write_json(output, find_closed_forms(fitted, pool))


if __name__ == "__main__":
    run(main)
