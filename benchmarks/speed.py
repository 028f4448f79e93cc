"""The benchmark `speed`: dsasm against two obvious ways to evaluate the Pfaffian (4.3) in FLINT."""

import time
from collections.abc import Iterator
from math import ceil
from pathlib import Path
from statistics import median
from typing import Any

from flint import fmpz, fmpz_mat, nmod_mat
from measure import row, run_dsasm

from dsasm import bfile
from dsasm.algebra.series import u, v
from dsasm.formulas.kernels import F_count

ALL_UP_TO, SINGLE, SMALL = 1000, 200, 20
_REPEATS = 3


def integer_matrix(n: int) -> Any:
    """Return the skew-symmetric matrix of (4.3), for even n. Building it is not timed."""
    f = F_count(u, v)
    f.coefficient(n - 1, n - 1)
    return fmpz_mat([[f.coefficient(i, j) for j in range(n)] for i in range(n)])


def large_primes(number: int) -> list[int]:
    """Return the `number` largest primes below 2^62."""
    return [p for p in range(2**62 - 1, 2**62 - 5000, -2) if fmpz(p).is_prime()][:number]


def dense_modular(count: Any) -> tuple[float, int]:
    """Return the seconds for a determinant modulo one prime, and how many primes `count` needs.

    `count` is |DSASM(ALL_UP_TO)|, against which the determinants are checked.
    """
    matrix, seconds = integer_matrix(ALL_UP_TO), []
    for p in large_primes(3):
        reduced = nmod_mat(matrix, p)
        start = time.process_time()
        determinant = reduced.det()
        seconds.append(time.process_time() - start)
        if int(determinant) != count**2 % p:
            raise ArithmeticError("the dense determinant disagrees with dsasm")
    return median(seconds), ceil(count.bit_length() / 62)


def integer_determinant(count: Any) -> float:
    """Return the seconds to find |DSASM(SINGLE)| as the square root of an integer determinant.

    The result is checked against `count`.
    """
    matrix = integer_matrix(SINGLE)
    start = time.process_time()
    root = matrix.det().isqrt()
    seconds = time.process_time() - start
    if root != count:
        raise ArithmeticError("the integer determinant disagrees with dsasm")
    return seconds


def report(scratch: Path) -> Iterator[str]:
    """Yield the lines of a Markdown table that compares the methods."""
    out = scratch / "out.txt"
    small = median(run_dsasm("count", str(SMALL), output=out).cpu for _ in range(5))
    single = median(run_dsasm("count", str(SINGLE), output=out).cpu for _ in range(_REPEATS))
    ours = run_dsasm("count", "--up-to", str(ALL_UP_TO), output=out).cpu

    counts = bfile.head(out, ALL_UP_TO)
    each, primes = dense_modular(counts[ALL_UP_TO])
    dense, determinant = 2 * primes * each, integer_determinant(counts[SINGLE])

    yield "| Task | Method | CPU seconds | Ratio to dsasm |"
    yield "|---|---|--:|--:|"
    command = f"`dsasm count --up-to {ALL_UP_TO}`"
    yield row(f"All n ≤ {ALL_UP_TO}, in decimal", command, f"{ours:.1f}", 1)
    scaled = f"**scaled**: {each:.3f} s for one prime, times {primes} primes and 2 parities"
    yield row("", f"Dense elimination with `nmod_mat`, {scaled}", round(dense), round(dense / ours))
    yield row(f"n = {SINGLE} alone", f"`dsasm count {SINGLE}`", f"{single:.1f}", 1)
    yield row("", "Square root of `fmpz_mat.det`", round(determinant), round(determinant / single))
    yield ""
    yield f"`dsasm count {SMALL}` takes {small:.2f} CPU seconds."
