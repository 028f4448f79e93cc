"""The rational functions whose coefficients fill the paper's Pfaffians.

Their arguments may be numbers, polynomials or the series variables u and v.
"""

from dsasm.algebra.notation import Scalar, sigma


def F(u: Scalar, v: Scalar, r: Scalar, s: Scalar, p: Scalar = 1) -> Scalar:
    """The rational function of (4.1) and (6.16), whose coefficients [u^i v^j] are the entries of
    the Pfaffian for X_n(r, s, 1). With p, that of (10.19).

    >>> from dsasm.algebra.polynomials import r, s
    >>> from dsasm.algebra.series import u, v
    >>> F(u, v, r, s).coefficient(0, 1)
    r + s^2
    """
    inner = s**2 + r * (1 + u) * (1 + v) / ((1 - r * u) * (1 - r * v) - p * u * v)
    return (v - u) / (1 - u * v) * inner


def last_column(u: Scalar, r: Scalar, s: Scalar, t: Scalar, p: Scalar = 1) -> Scalar:
    """The function for j = n-1 in (4.5). With p, that of (10.19)."""
    inner = s**2 + r * (t - 1 + r * t) * (1 + u) / (r - (p * t - p + r**2) * u)
    return (t - 1 - r * t * u) / (r * t - (t - 1) * u) * inner


def F_reformulated(u: Scalar, v: Scalar, r: Scalar, s: Scalar) -> Scalar:
    """The function of (4.8)."""
    inner = s**2 / ((1 + u) * (1 + v)) + r / ((1 - r * u) * (1 - r * v) - u * v)
    return (v - u) / (1 - u * v) * inner


def F_count(u: Scalar, v: Scalar) -> Scalar:
    """The function of (4.3)."""
    return (v - u) * (2 + u * v) / ((1 - u * v) * (1 - u - v))


def F_osasm(u: Scalar, v: Scalar, r: Scalar) -> Scalar:
    """The function of the first Pfaffian in (8.10), and at r = 1 in (8.12)."""
    return (v - u) * (1 + u) * (1 + v) / ((1 - u * v) * ((1 - r * u) * (1 - r * v) - u * v))


def F_osasm_reformulated(u: Scalar, v: Scalar, r: Scalar) -> Scalar:
    """The function of the second Pfaffian in (8.10), and at r = 1 in (8.12) and (8.40)."""
    return (v - u) / ((1 - u * v) * ((1 - r * u) * (1 - r * v) - u * v))


def osasm_last_column(u: Scalar, r: Scalar, t: Scalar) -> Scalar:
    """The function for j = n-1 in (8.11)."""
    return (t - 1 - r * t * u) * (1 + u) / ((r * t - (t - 1) * u) * (r - (t - 1 + r**2) * u))


def F_generalized(
    u: Scalar, v: Scalar, p: Scalar, r: Scalar, s_plus: Scalar, s_minus: Scalar
) -> Scalar:
    """The function of (10.18), without its factor for i = 1."""
    boundary = (s_plus - s_minus * u) * (s_plus - s_minus * v)
    bulk = r * (1 - u**2) * (1 - v**2) / ((1 - r * u) * (1 - r * v) - p * u * v)
    return (v - u) / (1 - u * v) * (boundary + bulk)


def G(x: Scalar, y: Scalar, q: Scalar, s: Scalar) -> Scalar:
    """The function (6.13)."""
    boundary = s**2 * sigma(q) * (x * y / q**4 - 1)
    bulk = (q + 1 / q) * (q**2 + 1 / q**2) * (x - 1 / q**2) * (y - 1 / q**2)
    return (y - x) * q**2 * (boundary - bulk) / (sigma(q) * (x * y - q**4) * (x * y - 1 / q**4))
