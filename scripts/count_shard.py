"""The residues of |DSASM(n)|, n = 1..n_max, modulo one shard of primes."""

from pathlib import Path

from dsasm.counting.plan import Plan
from dsasm.counting.shard_file import write_shard
from dsasm.counting.shards import compute_shard
from dsasm.workflow.receipts import is_inherited
from dsasm.workflow.runner import require, run


def main(n_max: int, index: int, output: Path) -> None:
    require(n_max >= 1, f"--n-max must be at least 1, not {n_max}")
    plan = Plan(n_max)
    require(0 <= index < plan.shards, f"--index must be from 0 to {plan.shards - 1}, not {index}")
    if is_inherited(output):  # hours of work, in the format that is still ours
        return
    write_shard(output, plan, index, compute_shard(plan.bands, index, plan.shards))


if __name__ == "__main__":
    run(main)
