"""The limits of c_n and d_n, from the difference equation that Assumption A gives for F(theta)."""

import sympy
from sympy import Rational, cancel, cos, pi, sin, sqrt, tan

from dsasm.derivation.symbols import Expression, L, phi, require_zero, s

x, y, theta = sympy.symbols("x y theta")

K = (y - x) / (1 - x * y) * (s**2 + (1 + x) * (1 + y) / (1 - x - y))  # the series in (4.1)
z = x * (1 - x) / ((1 + x) * (2 - x) * (1 - 2 * x))  # the variable of the recurrence

# These are supplied, and `_verify` verifies them. The right side of the difference equation is the
# product of the cos(theta - a)^k over the pairs (a, k), and F'/F is the sum of the k J(theta - a).
x_of_theta = sin(theta) / sin(theta + pi / 3)
FACTORS = [(pi / 6, 1), (pi / 6 + phi, 1), (pi / 6 - phi, 1), (-pi / 6, -1), (pi / 3, -1), (0, -1)]
NUMERATOR = 3 * theta * sin(3 * theta) / (2 * pi) - 2 * cos(theta) / sqrt(3) + Rational(3, 4)
J = NUMERATOR / cos(3 * theta)


def solve(v: Expression) -> tuple[Expression, Expression]:
    """Return the limits of c_n and of d_n + v^2 n in terms of s and L, given the limit v of v_n."""
    _verify(v)
    value = _in_terms_of_s(sum(k * _at(-a, J) for a, k in FACTORS))  # of F'/F, at theta = 0
    slope = _in_terms_of_s(sum(k * _at(-a, J.diff(theta)) for a, k in FACTORS))
    # psi_n is about (1 - v^2 z^2 + ...)^(n-1) F(theta), and theta = scale * z + O(z^3).
    scale = 2 * v / 3
    return sympy.apart(scale * value, s), sympy.apart(v**2 + scale**2 * slope / 2)


def _verify(v: Expression) -> None:
    require_zero(2 * v * z.subs(x, x_of_theta) - tan(3 * theta), "2 v z = tan(3 theta)")

    P = cancel((1 - x * y) * K).subs(x, 1 / y)
    Q = cancel((1 - x / (1 - y)) * K).subs(x, 1 - y)
    R = sympy.factor(P / Q.subs(y, 1 - 1 / y))
    right_side = R.subs({y: x_of_theta.subs(theta, theta - pi / 3), s: 2 * cos(phi)})
    product = sympy.prod(cos(theta - a) ** k for a, k in FACTORS)
    require_zero(right_side - product, "R is the product of the cosines")

    step = J.subs(theta, theta + pi / 3) - J.subs(theta, theta - pi / 3)
    require_zero(step - tan(theta), "the difference of J is the tangent")
    for point in (-pi / 2, -pi / 6, pi / 6, pi / 2):
        require_zero(NUMERATOR.subs(theta, point), f"J has no pole at {point}")


def _at(point: Expression, function: Expression) -> Expression:
    """Return the value of a regular function of theta, by l'Hôpital's rule where it is 0/0."""
    above, below = function.as_numer_denom()
    while below.subs(theta, point) == 0:
        above, below = above.diff(theta), below.diff(theta)
    return (above / below).subs(theta, point)


def _in_terms_of_s(function: Expression) -> Expression:
    """Return an even function of phi, cos(phi) and sin(phi) as a function of s and L."""
    in_s = {cos(phi): s / 2, sin(phi): sqrt(1 - s**2 / 4)}
    tangent = sympy.expand_trig(sin(3 * phi) / cos(3 * phi)).xreplace(in_s)
    return cancel(sympy.expand_trig(function).xreplace(in_s).subs(phi, L * tangent))
