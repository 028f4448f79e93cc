"""Factorise |DSASM(n)| into primes, for n up to --largest.

Reads nothing. Writes JSON to --output, with a row for each n: the factors, the largest prime, and
for comparison the bound 3n - 2 on the prime factors of |ASM(n)|.
"""

from pathlib import Path

from dsasm.files import write_json
from dsasm.formulas.factorisation import dsasm_factorisations
from dsasm.workflow.runner import require, run


def main(largest: int, output: Path) -> None:
    """Write the factorisations."""
    require(largest >= 1, f"--largest must be at least 1, not {largest}")
    rows = [
        {
            "n": n,
            "factors": [(str(prime), exponent) for prime, exponent in factors],
            "largest_prime": str(factors[-1][0]) if factors else None,
            "asm_bound": 3 * n - 2,
        }
        for n, factors in dsasm_factorisations(largest).items()
    ]
    write_json(output, {"rows": rows})


if __name__ == "__main__":
    run(main)
