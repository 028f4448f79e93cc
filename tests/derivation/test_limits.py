"""Assumption A against the recurrence, beyond the limit of c_n that every build compares."""

import pytest
import sympy
from mpmath import mp

from dsasm.counting.recurrence import solution
from dsasm.derivation import limits
from dsasm.derivation.symbols import phi, s

V = 3 * sympy.sqrt(3) / 2


def psi_at(x, weight, last):
    """psi_1, ..., psi_last at the point x, by the recurrence for their values."""
    X, c = [1], [0]
    for n, (reduced, psi) in enumerate(solution(last + 1, weight**2), 1):
        X.append(reduced * weight ** (n % 2))
        c.append(psi[1])
    v = {n: 2 * X[n + 1] * X[n - 1] / X[n] ** 2 for n in range(1, last + 1)}
    z = sympy.lambdify(limits.x, limits.z, "mpmath")(x)
    N_0 = sympy.lambdify((limits.y, s), limits.K.subs(limits.x, 0), "mpmath")(x, weight)
    psi = [None, 1, N_0 / (2 * X[2] * z)]
    psi.append(third(x, weight))
    for n in range(2, last - 1):
        b = c[n - 1] - c[n]
        left = psi[n] * (1 + (b + v[n]) * z) - psi[n - 1]
        left += psi[n + 1] * v[n] * z * ((b + v[n - 1]) * z - 1)
        psi.append(left / (v[n] ** 2 * v[n + 1] * z**3))
    return psi, z


def third(point, weight):
    x, y = limits.x, limits.y
    row = limits.K.diff(x).subs(x, 0).subs(y, x)
    series = sympy.cancel((row - row.subs(x, 0)) / limits.z**2)
    return sympy.lambdify((x, s), series / series.subs(x, 0), "mpmath")(point, weight)


@pytest.mark.slow
@pytest.mark.parametrize("weight", [0.5, 1, 2.5])
@pytest.mark.parametrize("theta", [0.3, 0.52 + 0.2j, -0.9 + 0.3j, 1.4 + 0.2j])
def test_psi_tends_to_F_across_the_strip(weight, theta):
    """The error is of order 1/n, so extrapolation from two orders removes most of it."""
    with mp.workdps(300):
        theta, weight = mp.mpc(theta), mp.mpf(weight)
        psi, z = psi_at(mp.sin(theta) / mp.sin(theta + mp.pi / 3), weight, 120)
        t_over_v_z = mp.tan(3 * theta / 2) / (mp.sqrt(27) * z / 2)
        half, full = (psi[n] / t_over_v_z ** (n - 1) for n in (60, 120))
    terms = sum(k * limits.J.subs(limits.theta, limits.theta - a) for a, k in limits.FACTORS)
    f = sympy.lambdify(limits.theta, terms.subs(phi, mp.acos(weight / 2)), "mpmath")
    F = mp.exp(mp.quad(f, [0, 0.1j, theta], method="gauss-legendre"))
    assert abs((2 * full - half) / F - 1) < 2e-4


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "wrong", "step"),
    [
        ("x_of_theta", 1 / limits.x_of_theta, "2 v z"),
        ("FACTORS", [*limits.FACTORS[:-1], (0, 1)], "R is the product"),
        ("J", 2 * limits.J, "the difference of J"),
        ("NUMERATOR", limits.NUMERATOR + 1, "J has no pole"),
    ],
)
def test_what_is_supplied_is_verified(name, wrong, step, monkeypatch):
    monkeypatch.setattr(limits, name, wrong)
    with pytest.raises(ArithmeticError, match=step):
        limits.solve(V)
