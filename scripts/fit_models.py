"""Fit two other models of the expansion, for comparison with the main one.

Reads the b-file --dsasm, growth.json, and the main model's result in constants.json. Writes how
well each of the three converges, as JSON.
"""

from pathlib import Path

from dsasm.asymptotics.constants import convergence, fit_ratio
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.growth import Growth
from dsasm.asymptotics.models import ALLOWED_BY_THE_PAPER, WITH_FREE_TERMS, WITHOUT_LOGARITHMS
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import run


def main(dsasm: Path, growth: Path, constants: Path, output: Path) -> None:
    """Write the convergence of the main model, and then of the two others."""
    models = [read_json(constants, "convergence")["convergence"]]
    counts = Counts.read(dsasm)
    for model, free in ((WITH_FREE_TERMS, ALLOWED_BY_THE_PAPER), (WITHOUT_LOGARITHMS, [])):
        models.append(convergence(fit_ratio(counts, Growth.read(growth), model), model, free))
    write_json(output, {"models": models})


if __name__ == "__main__":
    run(main)
