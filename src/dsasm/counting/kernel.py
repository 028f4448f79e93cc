"""The counting kernel: |DSASM(n)| for all n <= N, modulo eight primes at once.

This is `recurrence` at s = 1, rearranged to need no division. It takes O(N^2) operations. The names
follow docs/counting.md. The functions above `Kernel` are compiled to machine code by `lanes`, with
one lane of a vector for each prime.

The primes are below 2^26, and residues are doubles of absolute value at most p/2 + 2. A sum of five
products of them is an integer below 2^53. So every operation is exact on any CPU, with or without
fused multiply-add.

A prime is called unlucky if it divides a count of an order below N, by which the recurrence would
have to divide. Such a prime gives no residues. All other primes are lucky.
"""

import logging
from collections.abc import Callable
from contextlib import suppress
from functools import cache

import numpy as np
from flint import nmod, nmod_poly
from numpy.typing import NDArray

from dsasm.counting.first_row import first_rows
from dsasm.counting.lanes import LANES, Array, Index, Lanes, compile_function, loop, zeros
from dsasm.counting.recurrence import reduced_values
from dsasm.errors import InputError

PRIME_LIMIT = 2**26

# The orders are found in groups of this size, called tiles. A tile works on twice as many terms of
# each of the three series at a time, which fit the CPU's fastest cache.
_TILE = 48

# The state of order n: the five multipliers that make phi_n, and then three fractions:
# v_(n-1) = V/W, X_n / X_(n-1), and X_n.
_FIELDS = 11
_V, _W, _RATIO_ABOVE, _RATIO_BELOW, _X_ABOVE, _X_BELOW = range(5, _FIELDS)

Reduce = Callable[[Lanes], Lanes]


def reduction(modulus: Array) -> Reduce:
    """Return the function that reduces an integer modulo p, to absolute value at most p/2 + 2.

    `modulus` holds p and 1/p.
    """
    p, reciprocal = modulus[0], modulus[1]
    shift = 1.5 * 2**52  # the doubles near it are the integers, so adding it rounds
    return lambda t: t - p * (t * reciprocal + shift - shift)


class Series:
    """The terms in memory of the power series phi_n, which is a multiple of z^n psi_n.

    Only three series are stored, interleaved. So phi_n overwrites phi_(n-3), term by term.
    """

    def __init__(self, memory: Array, n: Index | int) -> None:
        self.terms = memory.after(n % 3)

    def __getitem__(self, k: Index | int) -> Lanes:
        return self.terms[3 * k]

    def __setitem__(self, k: Index | int, x: Lanes | float) -> None:
        self.terms[3 * k] = x


def start(N: Index, phi: Array, state: Array, reduce: Reduce) -> None:
    """Write phi_1, phi_2 and phi_3 up to z^2N, and the state of those orders."""
    phi_1, phi_2, phi_3 = (Series(phi, n) for n in (1, 2, 3))
    last = 2 * N + 1

    # The integers k! e_k need no division. Times last!/k!, they are the e_k up to one factor.
    e, factor = phi_1, phi_2
    e[0] = e[1] = factor[last] = 1
    for even in loop(2, last, 2):
        for k, c in ((even - 1, -3), (even, 1)):
            multiple = reduce(27 * (k - 2).as_lanes() * k.as_lanes())
            e[k + 1] = reduce(c * e[k] - multiple * e[k - 1])
    for k in loop(last, 1, -1):
        e[k] = reduce(e[k] * factor[k])
        factor[k - 1] = reduce(factor[k] * k.as_lanes())

    # At s = 1, half of a_k and of b_k is e_k for even k, and 3 e_k and 9 e_k for odd k.
    for even in loop(2, last, 2):
        phi_2[even], phi_2[even + 1] = e[even], reduce(3 * e[even + 1])
        phi_3[even - 1] = reduce(9 * e[even - 1] - e[even])
        phi_3[even] = reduce(e[even] - 3 * e[even + 1])
    for k in loop(2, last):
        phi_1[k] = 0

    # X_1 = 1, X_2 = 2 and X_3 = 5, so v_2 = 5/2.
    first, second, third = (state.after(n * _FIELDS) for n in (1, 2, 3))
    first[_X_ABOVE], second[_X_ABOVE], second[_RATIO_BELOW] = 1, 2, 1
    third[_V], third[_W] = 5, 2
    third[_RATIO_ABOVE], third[_RATIO_BELOW] = 5, 2
    third[_X_ABOVE], third[_X_BELOW] = 10, 2


def find_order(n: Index, phi: Array, state: Array, reduce: Reduce) -> None:
    """Write the state of order n, from the first terms of the three series before phi_n."""

    def times(x: Lanes, y: Lanes) -> Lanes:
        """Return x y modulo p."""
        return reduce(x * y)

    a, b, c = (Series(phi, n - i) for i in (3, 2, 1))
    a0, a1, a2, a3 = (a[n + (i - 3)] for i in range(4))
    b0, b1, b2, b3 = (b[n + (i - 2)] for i in range(4))
    c0, c1, c2 = (c[n + (i - 1)] for i in range(3))
    old, new = state.after(_FIELDS * (n - 1)), state.after(_FIELDS * n)

    # The first three terms of the recurrence, times W a0 b0 c0, are T = Ta a + Tb b + Tc z c.
    Wc0, a0b0, b0c0 = times(old[_W], c0), times(a0, b0), times(b0, c0)
    Ta, Tb, Tc = -times(Wc0, b0), times(Wc0, a0), -times(old[_V], a0b0)
    T1 = reduce(Ta * a1 + Tb * b1 + Tc * c0)
    T2 = reduce(Ta * a2 + Tb * b2 + Tc * c1)

    # b0 c0 T + C z b + E z^2 c has no term in z or z^2.
    A, B, D = times(b0c0, Ta), times(b0c0, Tb), times(b0c0, Tc)
    C, E = -times(c0, T1), reduce(T1 * b1 - T2 * b0)
    new[0], new[1], new[2], new[3], new[4] = A, B, C, D, E

    # Its term in z^3 is W a0 (b0 c0)^2 v_(n-2)^2 v_(n-1).
    leading = reduce(A * a3 + B * b3 + C * b2 + D * c2 + E * c1)
    Vb0c0 = times(old[_V], b0c0)
    new[_V], new[_W] = times(leading, old[_W]), times(a0, times(Vb0c0, Vb0c0))
    new[_RATIO_ABOVE] = times(old[_RATIO_ABOVE], new[_V])
    new[_RATIO_BELOW] = times(old[_RATIO_BELOW], 2 * new[_W])
    new[_X_ABOVE] = times(old[_X_ABOVE], new[_RATIO_ABOVE])
    new[_X_BELOW] = times(old[_X_BELOW], new[_RATIO_BELOW])


def extend(n: Index, begin: Index, end: Index, phi: Array, state: Array, reduce: Reduce) -> None:
    """Write the terms in z^k of phi_n, for begin <= k < end.

    Nearly all the time of a count is spent in this loop.
    """
    a, b, c = (Series(phi, n - i) for i in (3, 2, 1))
    A, B, C, D, E = (state[_FIELDS * n + i] for i in range(5))
    for k in loop(begin, end):
        a[k] = reduce(A * a[k] + B * b[k + 1] + C * b[k] + D * c[k + 1] + E * c[k])


def fractions(N: Index, modulus: Array, phi: Array, state: Array) -> None:
    """Write X_1, ..., X_N to the state, each as a numerator and a denominator.

    X_n needs the term in z^k of phi_m only if k + m <= 2n, so no other terms are computed.
    """
    reduce = reduction(modulus)
    start(N, phi, state, reduce)
    for low in loop(4, N + 1, _TILE):
        high = (low + _TILE).at_most(N + 1)
        for n in loop(4, low):
            extend(n, 2 * low - n - 1, 2 * high - n - 1, phi, state, reduce)
        for n in loop(low, high):
            find_order(n, phi, state, reduce)
            extend(n, n, 2 * high - n - 1, phi, state, reduce)


def divide(first: Index, N: Index, modulus: Array, state: Array, X: Array) -> None:
    """Write the residue of X_n to X[n] for n = first..N, by dividing out the fractions.

    X[0] must hold the inverse of the denominator of X_N. It is overwritten.
    """
    reduce = reduction(modulus)
    for n in loop(N, first - 1, -1):
        X[n] = reduce(state[_FIELDS * n + _X_ABOVE] * X[0])
        X[0] = reduce(state[_FIELDS * n + _RATIO_BELOW] * X[0])


class Kernel:
    """The counting kernel, compiled for this CPU or for a named one.

    Each new instance is tested against the plain recurrence, and raises `InputError` if they
    differ.
    """

    terms_per_call = 2 * 10**8  # takes a fraction of a second, so that Ctrl-C works promptly

    def __init__(self, cpu: str | None = None) -> None:
        self._fractions = compile_function(fractions, cpu)
        self._divide = compile_function(divide, cpu)
        prime, orders = PRIME_LIMIT - 5, range(1, _TILE + 8)
        expected = [int(x) for x in reduced_values(orders[-1], nmod(1, prime))]
        if self.residues(orders, [prime] * LANES)[1].tolist() != [expected] * LANES:
            raise InputError("the kernel, as compiled for this CPU, disagrees with the recurrence")

    def residues(self, orders: range, primes: list[int]) -> tuple[list[int], NDArray[np.uint32]]:
        """Return the lucky ones among the primes, and a row of residues for each of them.

        A row has the counts of the given orders, which must be consecutive.
        """
        N = max(orders[-1], 3)
        if orders.start < 1 or not all(2 * N + 1 < p < PRIME_LIMIT for p in primes):
            raise ValueError(f"the kernel needs n >= 1, and primes between {2 * N + 1} and 2^26")
        modulus, X = zeros(2), zeros(N + 1)
        phi, state = zeros(3 * (2 * N + 2)), zeros(_FIELDS * (N + 1))
        lucky: list[int] = []
        rows = np.empty((len(primes), len(orders)), np.uint32)
        for k in range(0, len(primes), LANES):
            batch = primes[k : k + LANES]
            modulus[0] = (batch * LANES)[:LANES]
            modulus[1] = 1 / modulus[0]
            self._fractions(N, modulus, phi, state)

            denominators = state[_FIELDS * N + _X_BELOW]
            lanes = [lane for lane in range(len(batch)) if denominators[lane]]
            X[0] = 0
            X[0, lanes] = [pow(int(denominators[lane]), -1, batch[lane]) for lane in lanes]
            self._divide(orders.start, N, modulus, state, X)
            signed = X[orders.start : orders.stop]
            nonnegative = signed + modulus[0] * (signed < 0)
            rows[len(lucky) : len(lucky) + len(lanes)] = nonnegative.T[lanes]
            lucky += [batch[lane] for lane in lanes]
        return lucky, rows[: len(lucky)]


class PlainKernel:
    """A much slower substitute for `Kernel`, for systems that forbid executable memory.

    It runs the recurrence of `first_row` on FLINT's polynomials.
    """

    terms_per_call = 2 * 10**6

    def residues(self, orders: range, primes: list[int]) -> tuple[list[int], NDArray[np.uint32]]:
        """Return the lucky primes and a row of residues for each, as `Kernel.residues` does."""
        rows = {}
        for p in primes:
            with suppress(ZeroDivisionError):  # an unlucky prime
                every_order = first_rows(orders[-1], nmod_poly([0, 1], p))
                rows[p] = [int(order.count) for order in every_order][orders.start - 1 :]
        return list(rows), np.array(list(rows.values()), np.uint32).reshape(len(rows), len(orders))


@cache
def kernel() -> Kernel | PlainKernel:
    """Return the counting kernel for this CPU, which is compiled once in each process.

    If the system forbids executable memory, log a warning and return a `PlainKernel`.
    """
    try:
        return Kernel()
    except OSError:
        logging.getLogger("dsasm").warning(
            "dsasm: this system forbids executable memory, so counting will be much slower"
        )
        return PlainKernel()
