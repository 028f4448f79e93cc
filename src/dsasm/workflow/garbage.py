"""The jobs, and Snakemake, make many small objects and almost no cycles."""

import atexit
import gc


def collect_rarely() -> None:
    """Look for cycles seldom, and not at exit."""
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
