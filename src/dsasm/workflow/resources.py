"""The memory and run time that each kind of job asks a cluster for."""

from math import ceil

from dsasm.counting import cost
from dsasm.counting.plan import Plan, bound_bits

_SLOW_NODE = 4  # a job may take this many times the measured time
_PYTHON_MB = 150  # with numpy and FLINT imported
_SNAKEMAKE_MB = 200  # the two processes that run beside a job on a cluster


def resources(n_max: int) -> tuple[dict[str, int], dict[str, int]]:
    """Return the megabytes and the minutes to ask for, each by the kind of job.

    A job that is small at every n_max has no kind, and takes the defaults of the Slurm profile.
    """
    plan, size = Plan(n_max), n_max / 1000
    band_bytes = len(plan.bands[0]) * bound_bits(n_max) / 8
    # A CRT job opens every shard once for each of its bands, and reads the list of all bands.
    reading = 1e-5 * len(plan.parts[0]) * plan.shards * len(plan.bands)
    megabytes_and_seconds = {
        "listing": (650, 300),
        "reading": (500, 60 + 10 * size**3),  # of the b-files
        "shard": (
            100 + 4e-6 * plan.primes * n_max / plan.shards,
            cost.kernel_seconds(n_max) / plan.shards,
        ),
        "crt": (100 + 16e-6 * band_bytes, cost.crt_seconds(n_max) / len(plan.parts) + reading),
        "products": (100 + 10 * size, 2 * size**4),
        "dense": (200 + 20 * size + 2.5 * size**2, 60 + 2 * size**3),  # dense elimination
        "fit": (250 + 40 * size, 10 * size**2.7),
        "claims": (650, 300 + 10 * size**3),
    }
    memory, minutes = {}, {}
    for kind, (megabytes, seconds) in megabytes_and_seconds.items():
        memory[kind] = ceil(_SNAKEMAKE_MB + _PYTHON_MB + megabytes)
        minutes[kind] = ceil(2 + _SLOW_NODE * seconds / 60)
    return memory, minutes
