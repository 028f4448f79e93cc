"""The weighted counts X_n(1,s,1), from `recurrence` in floating point.

This is for weights s at which the exact values would be too long. The errors are estimated by
comparing two precisions, and are not proved bounds.
"""

from math import ceil
from typing import NamedTuple

from flint import arb, arf, ctx, fmpq

from dsasm.counting.recurrence import solution

_LOSS_PER_ORDER = 2.6  # bits; the measured loss tends to 2.54
_MARGIN_BITS = 48
_STEP_BITS = 64


class Run(NamedTuple):
    """What one run of the recurrence gives for n = 1, 2, ...; c_n is the term in z of psi_n."""

    log_X: list[arb]
    c: list[arb]


def at_weight(n_max: int, s_squared: fmpq, bits: int) -> Run:
    """Return log X_n(1,s,1) and c_n for n = 1..n_max, each within about 2^-bits.

    The weight is given as s^2. The recurrence runs twice. The rough run has only the bits that it
    is expected to lose, and a margin. The run that is returned has `bits` more. If the two
    disagree, the loss was greater than expected, and both are repeated with more bits.

    >>> round(float(at_weight(5, fmpq(1), bits=50).log_X[-1].exp()), 9)
    67.0
    """
    return _confirmed(n_max, s_squared, bits)[0]


def diagonal_moments(n_max: int, bits: int) -> tuple[list[arb], list[arb]]:
    """Return the means and the variances of the number S of nonzero diagonal entries.

    They are taken over DSASM(n), for n = 1..n_max. They are the first two derivatives of log X_n
    with respect to log s, at s = 1, and are computed as central differences. The error of that is
    about n 2^-128. It varies smoothly with n, so a fit does not magnify it.

    >>> [round(float(moment[-1]), 9) for moment in diagonal_moments(3, bits=50)]
    [1.4, 0.64]
    """
    bits += 2 * _STEP_BITS
    s_squared = 1 + fmpq(2) ** -_STEP_BITS
    (at, _), working_bits = _confirmed(n_max, fmpq(1), bits)
    # Weights this close to 1 lose as many bits as s = 1 does.
    below, above = (_run(n_max, x, working_bits).log_X for x in (1 / s_squared, s_squared))
    with ctx.workprec(working_bits):
        h = arb(s_squared).log() / 2
        means = [(z - x) / (2 * h) for x, z in zip(below, above, strict=True)]
        variances = [(z - 2 * y + x) / h**2 for x, y, z in zip(below, at, above, strict=True)]
    return means, variances


def _confirmed(n_max: int, s_squared: fmpq, bits: int) -> tuple[Run, int]:
    """Return the finer of two runs that agree, and its working precision."""
    rough_bits = ceil(_LOSS_PER_ORDER * n_max) + _MARGIN_BITS
    while True:
        rough, fine = (_run(n_max, s_squared, rough_bits + more) for more in (0, bits))
        pairs = zip(rough.log_X + rough.c, fine.log_X + fine.c, strict=True)
        if all(abs(x - y) < 2.0 ** -(_MARGIN_BITS // 2) for x, y in pairs):
            return fine, rough_bits + bits
        rough_bits *= 2


def _run(n_max: int, s_squared: fmpq, working_bits: int) -> Run:
    with ctx.workprec(working_bits):
        # Balls would overstate the loss threefold, so these are plain floating-point numbers.
        weight, log_s = arf(int(s_squared.p)) / int(s_squared.q), arb(s_squared).log() / 2
        run = Run([], [])
        for n, (X, psi) in enumerate(solution(n_max, weight), start=1):
            run.log_X.append(arb(X).log() + n % 2 * log_s)
            run.c.append(arb(psi[1]))
        return run
