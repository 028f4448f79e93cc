"""Compute the points that the figures on asymptotics plot.

Reads the three b-files, growth.json and constants.json, and writes the curves as JSON.
"""

from pathlib import Path
from typing import Any

from flint import arb

from dsasm.asymptotics.curves import expansion_curves, growth_curve, plotted_orders, residual_curve
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.growth import Growth
from dsasm.files import read_json, write_json
from dsasm.formulas.next_terms import series
from dsasm.formulas.weighted_expansion import C
from dsasm.workflow.runner import run


def main(asm: Path, dsasm: Path, osasm: Path, growth: Path, constants: Path, output: Path) -> None:
    """Write the roots of the counts and, if the fit gave C, a and b, the residuals."""
    counts, fitted = Counts.read(dsasm), read_json(constants, "C", "a", "b", "coefficients")
    curves: dict[str, Any] = {
        "n_max": counts.n_max,
        "orders": plotted_orders(counts.n_max),
        "roots": {
            "ASM": growth_curve(Counts.read(asm), 1),
            "DSASM": growth_curve(counts, 2),
            "OSASM": growth_curve(Counts.read(osasm), 2),
        },
    }
    found = Growth.read(growth)
    if found and all(fitted[name]["value"] for name in "Cab"):
        curves |= {name: float(fitted[name]["value"]) for name in "Cab"}
        curves |= expansion_curves(counts, found, fitted)
        curves["after_closed_forms"] = residual_curve(counts, found, lambda: C(arb(1)), series)
    write_json(output, curves)


if __name__ == "__main__":
    run(main)
