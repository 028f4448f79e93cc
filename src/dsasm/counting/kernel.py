"""X_2(1,s,1), ..., X_2m(1,s,1) modulo primes below 2^26, in O(m^2) operations for each prime.

This is the step of `plain`, in the basis that makes g[0] and g[1] unit vectors. The names
follow "The kernel's form of the step" in docs/counting.md.

Residues are doubles of absolute value at most p/2 + 1. A sum of six products of them is an
integer below 2^53, so every operation is exact, with or without fused multiply-add, on any CPU.
"""

import numpy as np
from numba import njit
from numpy.typing import NDArray

PRIME_LIMIT = 2**26

Series = NDArray[np.float64]
Modulus = tuple[float, float]  # p and 1/p

# "contract" allows fused multiply-add and nothing else; reordering could break exactness.
compiled = njit(cache=True, nogil=True, fastmath={"contract"}, error_model="numpy")


@compiled
def reduce(t: float, mod: Modulus) -> float:
    """The residue of t nearest to zero."""
    p, reciprocal = mod
    return float(t - p * np.rint(t * reciprocal))


@compiled
def invert(x: float, mod: Modulus) -> float:
    """x^(p-2), which is 1/x unless x is zero."""
    result, exponent = 1.0, int(mod[0]) - 2
    while exponent:
        if exponent & 1:
            result = reduce(result * x, mod)
        x = reduce(x * x, mod)
        exponent >>= 1
    return result


@compiled
def fill_e(e: Series, mod: Modulus) -> None:
    """The integers e[k] modulo p. Their multiples k! e[k] need no division."""
    e[0] = e[1] = factorial = 1.0
    for k in range(1, len(e) - 1):
        c = 1.0 if k % 2 == 0 else -3.0
        e[k + 1] = reduce(c * e[k] - reduce(27.0 * (k - 2) * k, mod) * e[k - 1], mod)
        factorial = reduce(factorial * (k + 1), mod)
    inverse_factorial = invert(factorial, mod)
    for k in range(len(e) - 1, 1, -1):
        e[k] = reduce(e[k] * inverse_factorial, mod)
        inverse_factorial = reduce(inverse_factorial * k, mod)


@compiled
def start(work: Series, e: Series, s_squared: int, mod: Modulus) -> None:
    """Write the series x, w, a, b of the first step, for which kappa = 1/(6 s^2)."""
    x, w, a, b = work[0], work[1], work[2], work[3]
    h = 3 - s_squared
    work[:] = 0.0
    x[0] = reduce(6.0 * s_squared, mod)
    w[1] = 1.0
    for k in range(2, len(e)):
        a[k] = reduce((1 + s_squared if k % 2 == 0 else 3 * h) * e[k], mod)
        b[k] = reduce((h if k % 2 == 0 else 9 * h) * e[k], mod)
        x[k] = -b[k]


@compiled
def clear(S2: float, S3: float, a: Series, b: Series, mod: Modulus) -> tuple[float, float]:
    """The multiples of a and b that, added to Delta S, cancel its terms in z^2 and z^3."""
    return reduce(S3 * b[2] - S2 * b[3], mod), reduce(S2 * a[3] - S3 * a[2], mod)


@compiled
def step(x: Series, w: Series, a: Series, b: Series, mod: Modulus) -> float:
    """Overwrite x and w, from z^4 on, with z^2 times the next a and b. Returns Delta."""
    x0, w0, a2, b2 = x[0], w[0], a[2], b[2]
    y1 = reduce(x0 * w[1] - w0 * x[1], mod)
    y2 = reduce(x0 * w[2] - w0 * x[2], mod)
    y3 = reduce(x0 * w[3] - w0 * x[3], mod)
    Delta = reduce(a2 * b[3] - a[3] * b2, mod)

    # Delta X = Xx x + Xb1 b/z + Xa2 a/z^2, and Xa a + Xb b clears it.
    X2 = reduce(a2 * x[2] + y1 * b[3] - x0 * a[4], mod)
    X3 = reduce(a2 * x[3] + y1 * b[4] - x0 * a[5], mod)
    Xa, Xb = clear(X2, X3, a, b, mod)
    Xx, Xb1, Xa2 = reduce(Delta * a2, mod), reduce(Delta * y1, mod), reduce(-Delta * x0, mod)

    # Delta Y = Yw w + Yx x + Ya1 a/z, and Ya a + Yb b clears it.
    Y2 = reduce(a2 * y2 - y1 * a[3], mod)
    Y3 = reduce(a2 * y3 - y1 * a[4], mod)
    Ya, Yb = clear(Y2, Y3, a, b, mod)
    Yw, Yx, Ya1 = reduce(Xx * x0, mod), reduce(-Xx * w0, mod), -Xb1

    # The next a holds a2 times the cleared X.
    Xx, Xb1, Xa2 = reduce(a2 * Xx, mod), reduce(a2 * Xb1, mod), reduce(a2 * Xa2, mod)
    Xa, Xb = reduce(a2 * Xa, mod), reduce(a2 * Xb, mod)

    # Nearly all the time is spent here. Indices that count up from a constant let it vectorise.
    for i in range(len(a) - 6):
        j = i + 4
        next_b = reduce(Yw * w[j] + Yx * x[j] + Ya1 * a[j + 1] + Ya * a[j] + Yb * b[j], mod)
        a2_X = Xx * x[j] + Xb1 * b[j + 1] + Xa2 * a[j + 2] + Xa * a[j] + Xb * b[j]
        x[j] = reduce(a2_X + b2 * next_b, mod)
        w[j] = next_b
    return float(Delta)


@compiled
def eliminate(work: Series, s_squared: int, mod: Modulus, out: NDArray[np.uint32]) -> bool:
    """Write the residues of X_2, X_4, ... to `out`. Returns False if the prime is unlucky."""
    m = len(out)
    x, w, a, b = work[0], work[1], work[2], work[3]
    numerators, growth = np.empty(m), np.ones(m)

    # The pivot is x0 a2 kappa. To invert only once, keep X as a fraction: step k multiplies
    # its denominator by growth[k] = 12 * 16^k / kappa.
    numerator = denominator = 1.0
    growth[0] = reduce(12.0 * 6 * s_squared, mod)
    for k in range(m):
        numerator = numerators[k] = reduce(numerator * reduce(x[0] * a[2], mod), mod)
        denominator = reduce(denominator * growth[k], mod)
        if k + 1 < m:
            Delta = step(x, w, a, b, mod)
            kappa_ratio = reduce(-Delta * reduce(a[2] * a[2], mod), mod)
            growth[k + 1] = reduce(growth[k] * reduce(16 * kappa_ratio, mod), mod)
            x, w, a, b = a[2:-2], b[2:-2], x[2:-2], w[2:-2]
    if denominator == 0:
        return False

    inverse = invert(denominator, mod)
    for k in range(m - 1, -1, -1):
        residue = reduce(numerators[k] * inverse, mod)
        out[k] = int(residue + mod[0] if residue < 0 else residue)
        inverse = reduce(inverse * growth[k], mod)
    return True


@compiled
def _residues(p: int, s_squared: NDArray[np.int64], out: NDArray[np.uint32]) -> bool:
    mod = (float(p), 1.0 / p)
    length = 4 * out.shape[1]
    e, work = np.empty(length), np.empty((4, length))
    fill_e(e, mod)
    for i in range(len(s_squared)):
        start(work, e, s_squared[i], mod)
        if not eliminate(work, s_squared[i], mod, out[i]):
            return False
    return True


def even_order_residues(m: int, s_squared: list[int], p: int) -> NDArray[np.uint32] | None:
    """Row i holds X_2, ..., X_2m modulo p at s^2 = s_squared[i]. None if p is unlucky."""
    if not 4 * m < p < PRIME_LIMIT:
        raise ValueError(f"the kernel needs a prime between {4 * m} and 2^26, not {p}")
    out = np.empty((len(s_squared), m), np.uint32)
    return out if _residues(p, np.array(s_squared, np.int64), out) else None
