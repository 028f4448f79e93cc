"""The weight s = sqrt(3), at which the identities can be solved for every n."""

from typing import NamedTuple

import sympy
from sympy import Rational, log, sqrt

from dsasm.counting.recurrence import solution
from dsasm.derivation import identities
from dsasm.derivation.barnes import log_G, log_Gamma
from dsasm.derivation.identities import Sequence, Sequences
from dsasm.derivation.symbols import Expression, epsilon, first_order, n, require_zero, s, zero

m = sympy.Symbol("m")  # half of an even order


class RootThree(NamedTuple):
    """The behaviour at s = sqrt(3), for large even n.

    X_n is about C base^(n^2/2) B^n n^exponent. The derivative delta_n of g_n in s^2 is about
    amplitude i^n n^-p; at odd n it is 0.
    """

    base: Expression
    log_B: Expression
    exponent: Expression
    log_C: Expression
    amplitude: Expression
    p: Expression


def solve() -> RootThree:
    """Return the growth of X_n and of delta_n, from (D3), (D4) and the start of the recurrence."""
    X, c = {}, {}  # X_n at s^2 = 3, without its factor s, and c_n at s^2 = 3 + epsilon
    field, small = sympy.field([epsilon], sympy.QQ)
    for j, (reduced, psi) in enumerate(solution(4, 3 + small), 1):
        X[j], c[j] = field(reduced).as_expr().subs(epsilon, 0), psi[1].as_expr()
        require_zero(c[j].subs(epsilon, 0), f"c_{j} = 0 at s = sqrt(3)")
    w = _solve_for_w(w_1=4 * X[3] / (X[1] * X[2]))

    # X_(2m+2) / X_2m has the term ratio w_(2m+1) w_(2m+2) / 16. So X_2m is a product of the
    # G(m + x)^k, and (11.2) gives its growth.
    rho, powers = _linear_factors(w(2 * m + 1) * w(2 * m + 2) / 16)
    require_zero(sum(k * x for x, k in powers), "the values of G grow like a power of m")
    exponent = sum(k * x**2 / 2 for x, k in powers)
    log_B = (log(X[2] / sqrt(rho)) - sum(k * log_Gamma(x) for x, k in powers)) / 2
    log_C = -exponent * log(2) - sum(k * log_G(x) for x, k in powers)

    # Likewise delta_(2m+2) is a product of the Gamma(m + x)^k.
    delta_2 = first_order(c[1] - c[3])
    require_zero(first_order(c[2] - c[4]), "delta_3 = 0")
    sign, powers = _linear_factors(_ratio_of_delta(w).subs(n, 2 * m + 2))
    require_zero(sign + 1, "delta_n alternates at even n")
    p = -sum(k * x for x, k in powers)
    amplitude = -delta_2 * 2**p * sympy.exp(-sum(k * log_Gamma(x) for x, k in powers))
    return RootThree(rho ** Rational(1, 4), log_B, exponent, log_C, amplitude, p)


def _solve_for_w(w_1: Expression) -> sympy.Lambda:
    """Return w_n = v_n v_(n+1), by solving (D3) with b_n = 0."""
    w = sympy.Function("w")
    equation = identities.derivative_of_log_v(n, Sequences(_v(w), zero, zero), k_n=0)
    in_gammas = sympy.rsolve(equation, w(n), {w(1): w_1}).rewrite(sympy.gamma)
    solved = sympy.Lambda(n, sympy.cancel(sympy.expand_func(in_gammas)))
    require_zero(equation.replace(w, solved), "w_n solves (D3)")
    return solved


def _ratio_of_delta(w: Sequence) -> Expression:
    """Return delta_(n+2) / delta_n at even n, by (D4) to first order in epsilon = s^2 - 3."""
    b, delta = sympy.symbols("b delta", cls=sympy.Function)
    small = Sequences(_v(w), lambda j: epsilon * b(j), lambda j: epsilon * delta(j))
    left = identities.derivative_factor(s).diff(s).subs(s, sqrt(3)) * b(n)
    equation = first_order(identities.derivative_of_b(n, small, k_n=0)) - left
    # If delta is 0 at odd orders, then an even n and an odd n must give the same ratio.
    ratio = sympy.cancel(-equation.diff(delta(n - 1)) / equation.diff(delta(n + 1))).subs(n, n + 1)
    at_even_n = {delta(n - 2): 1, delta(n - 1): 0, delta(n): ratio.subs(n, n - 2), delta(n + 1): 0}
    require_zero(sympy.cancel(equation.subs(at_even_n)), "(D4) allows delta_n = 0 at odd n")
    return ratio


def _v(w: Sequence) -> Sequence:
    """Return v from n - 2 to n + 1, given the products w of neighbours. v_n itself cancels."""
    v_n = sympy.Symbol("v_n")
    near_n = {-2: v_n * w(n - 2) / w(n - 1), -1: w(n - 1) / v_n, 0: v_n, 1: w(n) / v_n}
    return lambda j: near_n[j - n]


def _linear_factors(ratio: Expression) -> tuple[Expression, list[tuple[Expression, int]]]:
    """Return rho and the pairs (x, k) for which ratio = rho * (the product of the (m + x)^k)."""
    above, below = sympy.fraction(sympy.cancel(ratio))
    powers = [(-root, k) for root, k in sympy.roots(above, m).items()]
    powers += [(-root, -k) for root, k in sympy.roots(below, m).items()]
    require_zero(sum(k for _, k in powers), "the term ratio has a limit")
    return sympy.LC(above, m) / sympy.LC(below, m), powers
