"""Test the identities from which the derivation starts, and the constants at which it arrives.

Reads derived.json, and the fits and forms to compare it with: constants.json, growth.json,
closed_forms.json and weights.json. The identities are tested up to --orders, at a random weight
that --seed determines. Writes the comparisons as JSON.
"""

from pathlib import Path

from dsasm.comparisons.derived import against_the_fits, against_the_limit, against_the_search
from dsasm.comparisons.identities import against_the_recurrence
from dsasm.files import read_json, write_json
from dsasm.workflow.runner import require, run


def main(
    derived: Path,
    constants: Path,
    growth: Path,
    closed_forms: Path,
    weights: Path,
    orders: int,
    seed: int,
    output: Path,
) -> None:
    """Write the comparisons of the identities, the constants and the limits of c_n."""
    require(orders > 2, f"--orders must be at least 3, not {orders}")
    results = read_json(derived, "status", "at_any_weight")
    fits = read_json(constants, "C", "a", "b") | read_json(growth, "base", "linear", "exponent")
    at_weights = read_json(weights, "weights")["weights"]
    require(all("c_limit" in fit for fit in at_weights), f"{weights} has no 'c_limit'; rebuild it")
    comparisons = [
        *against_the_fits(results, fits),
        *against_the_search(results, read_json(closed_forms, "forms")["forms"]),
        *(against_the_limit(results, fit) for fit in at_weights),
        *against_the_recurrence(orders, seed),
    ]
    write_json(output, {"status": results["status"], "comparisons": comparisons})


if __name__ == "__main__":
    run(main)
