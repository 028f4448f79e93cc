"""Running Python's garbage collector seldom, which saves several CPU seconds in a build."""

import atexit
import gc


def collect_garbage_rarely() -> None:
    """Have this process look for reference cycles seldom, and not at its exit.

    Snakemake, sympy and matplotlib make very many objects, and almost none of them is garbage.
    """
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
