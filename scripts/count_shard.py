"""Write one shard: the residues of |DSASM(n)|, n = 1..n_max, modulo the shard's share of primes."""

from pathlib import Path

from dsasm.counting.plan import Plan
from dsasm.counting.shard_file import DamagedShardError, read_band, write_shard
from dsasm.counting.shards import compute_shard
from dsasm.workflow.checksums import checksum, read_record
from dsasm.workflow.runner import is_a_job, require, run


def is_inherited(shard: Path, plan: Plan, index: int) -> bool:
    """Return whether version 1.0.0 of dsasm wrote this very file, and it fits the plan.

    Such a shard may have taken hours, and has the format that is still ours, so it is kept.
    """
    record, found = read_record(shard), checksum(shard)
    ledger = shard.parent.with_name("ledger.jsonl")  # where the earliest builds kept their records
    if record:  # that version recorded no recipe
        is_old = record.recipe is None and record.digest == found
    else:
        is_old = ledger.exists() and f'"{found}"' in ledger.read_text(errors="replace")
    if not found or not is_old:
        return False
    try:
        for band in plan.bands:
            read_band(shard, plan, index, band)
    except DamagedShardError:
        return False
    return True


def main(n_max: int, index: int, output: Path) -> None:
    """Compute the shard with the given index, unless a build finds it inherited."""
    require(n_max >= 1, f"--n-max must be at least 1, not {n_max}")
    plan = Plan(n_max)
    require(0 <= index < plan.shards, f"--index must be from 0 to {plan.shards - 1}, not {index}")
    if not (is_a_job() and is_inherited(output, plan, index)):
        write_shard(output, plan, index, compute_shard(plan.bands, index, plan.shards))


if __name__ == "__main__":
    run(main)
