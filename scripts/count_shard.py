"""Write one shard: the residues of |DSASM(n)|, n = 1..n_max, modulo the shard's share of primes.

That can take hours. So if --stored is such a shard, and passes a test, it is copied instead.
"""

from pathlib import Path

from dsasm.counting.kernel import kernel
from dsasm.counting.plan import Plan
from dsasm.counting.shard_file import DamagedShardError, read_band, write_shard
from dsasm.counting.shards import compute_shard
from dsasm.files import copy
from dsasm.workflow.runner import require, run


def is_sound(shard: Path, plan: Plan, index: int) -> bool:
    """Return whether a shard is intact, and has today's residues for its first prime."""
    stored: list[int] = []
    try:
        for band in plan.bands:  # each has the same first prime
            primes, values = read_band(shard, plan, index, band)
            stored += values[0].tolist()
    except (DamagedShardError, FileNotFoundError):
        return False
    _, rows = kernel().residues(range(1, plan.n_max + 1), [int(primes[0])])
    return bool(rows.tolist() == [stored])


def main(n_max: int, index: int, output: Path, stored: Path | None = None) -> None:
    """Compute the shard with the given index, unless a sound one is stored."""
    require(n_max >= 1, f"--n-max must be at least 1, not {n_max}")
    plan = Plan(n_max)
    require(0 <= index < plan.shards, f"--index must be from 0 to {plan.shards - 1}, not {index}")
    if stored and is_sound(stored, plan, index):
        copy(stored, output)
    else:
        write_shard(output, plan, index, compute_shard(plan.bands, index, plan.shards))


if __name__ == "__main__":
    run(main)
