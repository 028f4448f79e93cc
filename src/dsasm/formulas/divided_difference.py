"""The divided differences f_n(u, v) of Section 4.3."""

from collections.abc import Callable

from dsasm.algebra.notation import Scalar
from dsasm.algebra.series import u, v
from dsasm.formulas.kernels import F


def f_coefficient(n: int, point: Scalar, r: Scalar, s: Scalar) -> Callable[[int], Scalar]:
    """The function i -> [u^i] f_n(u, point), by the recursion (4.12)."""
    f, at_point = F(u, v, r, s), F(u, point, r, s)

    def coefficient(i: int) -> Scalar:
        value = at_point.coefficient(i)
        for k in range(n):
            value = (value - f.coefficient(i, k)) / point  # f_k(u, 0) is the coefficient of v^k
        return value

    return coefficient
