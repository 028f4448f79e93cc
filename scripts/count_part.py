"""Reconstruct one part of the b-file of DSASMs, by Chinese remaindering.

Reads all the shards for --n-max from --shards, in order. Writes the lines of part number --index,
counted from 0, to --output.
"""

from collections.abc import Iterator
from pathlib import Path

from flint import fmpz

from dsasm import bfile
from dsasm.counting.crt import reconstruct
from dsasm.counting.plan import Plan
from dsasm.counting.shard_file import DamagedShardError, read_band
from dsasm.errors import InputError
from dsasm.workflow.runner import require, run


def counts(plan: Plan, bands: list[range], shards: list[Path]) -> Iterator[fmpz]:
    """Yield the counts of the orders in the bands, reading the shards one band at a time."""
    for band in bands:
        residues = [read_band(path, plan, index, band) for index, path in enumerate(shards)]
        yield from reconstruct(band, residues)


def main(shards: list[Path], n_max: int, index: int, output: Path) -> None:
    """Write one part of the b-file, or fail if a shard cannot be used."""
    require(n_max >= 1, f"--n-max must be at least 1, not {n_max}")
    plan = Plan(n_max)
    require(
        len(shards) == plan.shards, f"n_max = {n_max} has {plan.shards} shards, not {len(shards)}"
    )
    require(0 <= index < len(plan.parts), f"--index must be below {len(plan.parts)}, not {index}")
    bands = plan.parts[index]
    try:
        bfile.write(output, counts(plan, bands, shards), first=bands[0].start)
    except DamagedShardError as error:
        raise InputError(f"{error}; delete it, and the next build computes it again") from None
    except InputError as error:  # stored shards would otherwise be kept for ever
        raise InputError(f"{error}; delete {shards[0].parent} to count afresh") from None


if __name__ == "__main__":
    run(main)
