"""The divided differences f_n(u, v) of Section 4.3.

f_0 is the rational function `kernels.F`, and f_n(u, v) = (f_(n-1)(u, v) - f_(n-1)(u, 0)) / v. They
give the last column of an alternative Pfaffian for X_n(r, s, t).
"""

from collections.abc import Callable

from dsasm.algebra.notation import Scalar
from dsasm.algebra.series import u, v
from dsasm.formulas.kernels import F


def f_coefficient(n: int, point: Scalar, r: Scalar, s: Scalar) -> Callable[[int], Scalar]:
    """Return the function that maps i to [u^i] f_n(u, point), by the recursion (4.12).

    The recursion divides by `point`, which should be a nonzero element of a field.
    """
    f, at_point = F(u, v, r, s), F(u, point, r, s)

    def coefficient(i: int) -> Scalar:
        """Return [u^i] f_n(u, point)."""
        value = at_point.coefficient(i)
        for k in range(n):
            value = (value - f.coefficient(i, k)) / point  # f_k(u, 0) is the coefficient of v^k
        return value

    return coefficient
