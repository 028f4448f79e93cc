"""The rational functions whose coefficients are the entries of the paper's Pfaffians.

The entry (i, j) is the coefficient of u^i v^j in such a function. To expand one, pass it the
variables u and v of `algebra.series`. The arguments may also be numbers or polynomials.

This module is unrelated to `counting.kernel`, the compiled inner loop of the fast counts.
"""

from dsasm.algebra.notation import Scalar, sigma
from dsasm.arguments import dividing, in_a_field, in_one_ring


@dividing("F")
def F(u: Scalar, v: Scalar, r: Scalar, s: Scalar, p: Scalar = 1) -> Scalar:
    """Return the function of (4.1) and (6.16), which gives the Pfaffian for X_n(r, s, 1).

    With p, it is the function of (10.19).

    >>> from dsasm.algebra.polynomials import r, s
    >>> from dsasm.algebra.series import u, v
    >>> F(u, v, r, s).coefficient(0, 1)
    r + s^2
    """
    u, v, r, s, p = in_one_ring(*in_a_field(u, v), r, s, p)
    inner = s**2 + r * (1 + u) * (1 + v) / ((1 - r * u) * (1 - r * v) - p * u * v)
    return (v - u) / (1 - u * v) * inner


def last_column(u: Scalar, r: Scalar, s: Scalar, t: Scalar, p: Scalar = 1) -> Scalar:
    """Return the function of u whose coefficients are the column j = n-1 of the Pfaffian (4.5).

    With p, it is that of (10.19).
    """
    inner = s**2 + r * (t - 1 + r * t) * (1 + u) / (r - (p * t - p + r**2) * u)
    return (t - 1 - r * t * u) / (r * t - (t - 1) * u) * inner


def F_reformulated(u: Scalar, v: Scalar, r: Scalar, s: Scalar) -> Scalar:
    """Return the function of (4.8), the alternative Pfaffian for X_n(r, s, 1)."""
    inner = s**2 / ((1 + u) * (1 + v)) + r / ((1 - r * u) * (1 - r * v) - u * v)
    return (v - u) / (1 - u * v) * inner


def F_count(u: Scalar, v: Scalar) -> Scalar:
    """Return the function of (4.3), the Pfaffian for the number of DSASMs."""
    return (v - u) * (2 + u * v) / ((1 - u * v) * (1 - u - v))


def F_osasm(u: Scalar, v: Scalar, r: Scalar) -> Scalar:
    """Return the function of the first Pfaffian for OSASMs in (8.10), and at r = 1 in (8.12)."""
    return (v - u) * (1 + u) * (1 + v) / ((1 - u * v) * ((1 - r * u) * (1 - r * v) - u * v))


def F_osasm_reformulated(u: Scalar, v: Scalar, r: Scalar) -> Scalar:
    """Return the function of the second Pfaffian in (8.10), and at r = 1 in (8.12) and (8.40)."""
    return (v - u) / ((1 - u * v) * ((1 - r * u) * (1 - r * v) - u * v))


def osasm_last_column(u: Scalar, r: Scalar, t: Scalar) -> Scalar:
    """Return the function of u whose coefficients are the column j = n-1 of the Pfaffian (8.11)."""
    return (t - 1 - r * t * u) * (1 + u) / ((r * t - (t - 1) * u) * (r - (t - 1 + r**2) * u))


def F_generalized(
    u: Scalar, v: Scalar, p: Scalar, r: Scalar, s_plus: Scalar, s_minus: Scalar
) -> Scalar:
    """Return the function of (10.18), without the extra factor that it has for i = 1."""
    boundary = (s_plus - s_minus * u) * (s_plus - s_minus * v)
    bulk = r * (1 - u**2) * (1 - v**2) / ((1 - r * u) * (1 - r * v) - p * u * v)
    return (v - u) / (1 - u * v) * (boundary + bulk)


def G(x: Scalar, y: Scalar, q: Scalar, s: Scalar) -> Scalar:
    """Return the function G(x, y) of (6.13). It is not the Barnes G-function."""
    boundary = s**2 * sigma(q) * (x * y / q**4 - 1)
    bulk = (q + 1 / q) * (q**2 + 1 / q**2) * (x - 1 / q**2) * (y - 1 / q**2)
    return (y - x) * q**2 * (boundary - bulk) / (sigma(q) * (x * y - q**4) * (x * y - 1 / q**4))
