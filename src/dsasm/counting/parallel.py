"""Counting DSASMs within one process, with a thread and a shard for each core."""

import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor

from flint import ctx, fmpz

from dsasm.counting.crt import Residues, reconstruct
from dsasm.counting.kernel import kernel
from dsasm.counting.shards import compute_shard


def cores() -> int:
    """Return the number of cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def count_in_threads(bands: list[range], advance: Callable[[float], object]) -> Iterator[fmpz]:
    """Yield the number of DSASMs of each order in the bands.

    All shards are computed before the first number is yielded. Meanwhile `advance` is called with
    fractions of the work, which add up to 1.
    """
    kernel()  # compiles it before the threads would each do so
    shards = cores()
    abandoned, lock = threading.Event(), threading.Lock()

    def advance_shard(fraction: float) -> None:
        """Report the progress of one shard, or stop its thread if the count was abandoned."""
        if abandoned.is_set():
            raise CancelledError
        with lock:
            advance(fraction / shards)

    def shard(index: int) -> list[Residues]:
        """Compute one shard in the current thread."""
        try:
            return compute_shard(bands, index, shards, advance_shard)
        finally:
            ctx.cleanup()  # FLINT keeps caches for each thread, which outlive it otherwise

    # Threads suffice, because the kernel releases the GIL.
    with ThreadPoolExecutor(shards) as pool:
        try:
            jobs = [pool.submit(shard, index) for index in range(shards)]
            results = [job.result() for job in jobs]
        finally:
            abandoned.set()  # lets Ctrl-C end the other threads
    for k, band in enumerate(bands):
        yield from reconstruct(band, [result[k] for result in results])
