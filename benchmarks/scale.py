"""The workflow at growing n_max: time, memory and disk, and what they project to."""

import time
from collections.abc import Iterator
from math import log
from pathlib import Path

from measure import Usage, row, run_dsasm

from dsasm.counting.cost import LARGEST_ORDER
from dsasm.counting.kernel import PRIME_LIMIT, even_order_residues
from dsasm.counting.plan import Plan
from dsasm.counting.shards import shard_primes
from dsasm.files import read_json

SIZES = (250, 500, 1000, 2000)
_B_FILES = [f"results/counts/{kind}.txt" for kind in ("asm", "dsasm", "osasm")]


def build(scratch: Path, n_max: int, *targets: str) -> Usage:
    """One run of the workflow, in a folder for that size."""
    directory = str(scratch / str(n_max))
    return run_dsasm(
        "build", directory, *targets, "--config", f"n_max={n_max}", output=scratch / "log"
    )


def exponent_and_projection(values: dict[int, float]) -> tuple[float, float]:
    """The power of n through the two largest sizes, and that power law continued.

    The smallest size is nearly all fixed cost, so it is subtracted first.
    """
    fixed, before, last = (values[n] for n in (SIZES[0], *SIZES[-2:]))
    power = log((last - fixed) / (before - fixed), SIZES[-1] / SIZES[-2])
    return power, (last - fixed) * (LARGEST_ORDER / SIZES[-1]) ** power


def kernel_hours_at_the_limit() -> float:
    """A few primes at the largest order, where the kernel no longer fits the fastest cache."""
    primes, seconds = shard_primes(0, 1, 4 * LARGEST_ORDER, PRIME_LIMIT), []
    for _ in range(21):
        start = time.process_time()
        even_order_residues(LARGEST_ORDER // 2, [1, 4], next(primes))
        seconds.append(time.process_time() - start)
    return sorted(seconds)[10] * Plan(LARGEST_ORDER).primes / 3600


def report(scratch: Path) -> Iterator[str]:
    """The lines of the tables."""
    times = "Counts: CPU s", "Counts: clock s", "Whole build: clock s"
    yield row("`n_max`", *times, "Largest process: MB", "Disk: MB", "Digits of C, a, b")
    yield row(*["--:"] * 7)
    cpu, memory, disk = {}, {}, {}
    for n in SIZES:
        counts, rest = build(scratch, n, *_B_FILES), build(scratch, n)
        results = scratch / str(n) / "results"
        cpu[n], memory[n] = counts.cpu, max(counts.memory, rest.memory)
        disk[n] = sum(path.stat().st_size for path in results.rglob("*") if path.is_file()) / 1e6
        constants = read_json(results / "asymptotics" / "constants.json")
        digits = ", ".join(str(constants[name]["digits"]) for name in "Cab")
        measured = counts.cpu, counts.wall, counts.wall + rest.wall, memory[n], disk[n]
        yield row(n, *map(round, measured), digits)

    yield ""
    yield row("Cost", f"Exponent, n = {SIZES[-2]} to {SIZES[-1]}", f"At n = {LARGEST_ORDER}")
    yield row("---", "--:", "--:")
    for name, values, scale, unit in (
        ("CPU time of the counts", cpu, 3600, "hours"),
        ("Disk", disk, 1000, "GB"),
    ):
        power, projection = exponent_and_projection(values)
        yield row(name, f"{power:.1f}", f"{projection / scale:.0f} {unit}")
    hours = f"{kernel_hours_at_the_limit():.0f} hours"
    yield row("CPU time of the kernel alone, scaled from 21 primes at that order", "", hours)
