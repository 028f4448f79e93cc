"""The asymptotic expansions (11.3) and (11.6) of the numbers of ASMs and OSASMs, to any order.

The Barnes G-function satisfies G(1) = 1 and G(z+1) = Gamma(z) G(z), so a product of factorials can
be written with a fixed number of its values. Such an expression is called a Barnes form here.
Substituting the known expansion (11.2) of log G into it gives a series in 1/n.

All numbers here are exact sympy expressions. `barnes_values` gives numerical values.
"""

from dataclasses import dataclass
from typing import Any

import sympy
from sympy import Rational as Q

from dsasm.arguments import as_order

# zeta'(-1), which cancels from every expansion here.
ZETA_PRIME = sympy.Symbol("zeta_prime")


@dataclass(frozen=True)
class BarnesForm:
    """A product formula in n, written in terms of the Barnes G-function.

    Its value is

        factor * prod G(x)^k * (3 sqrt(3)/4)^(square n^2) * linear^n * prod G(scale n + x)^k.

    `fixed` maps each x of the first product to its exponent k, and `moving` does so for the second.
    """

    factor: Any
    fixed: dict[Any, int]
    square: Any
    linear: Any
    scale: Any
    moving: dict[Any, int]


# The last line of (11.1), and the first two cases of (11.6).
ASM = BarnesForm(
    factor=Q(1),
    fixed={Q(1, 2): 1, Q(3, 2): 1, Q(2, 3): -1, Q(4, 3): -1},
    square=Q(1),
    linear=Q(1),
    scale=Q(1),
    moving={Q(2, 3): 1, Q(4, 3): 1, Q(1, 2): -1, Q(3, 2): -1},
)
_OSASM_BELOW = {Q(3, 4): -1, Q(5, 4): -2, Q(7, 4): -1}
EVEN_OSASM = BarnesForm(
    factor=Q(1),
    fixed={Q(3, 4): 1, Q(5, 4): 2, Q(7, 4): 1, Q(4, 3): -1, Q(5, 3): -1, Q(5, 6): -1, Q(7, 6): -1},
    square=Q(1, 2),
    linear=Q(3, 4) ** Q(3, 4),
    scale=Q(1, 2),
    moving={Q(4, 3): 1, Q(5, 3): 1, Q(5, 6): 1, Q(7, 6): 1} | _OSASM_BELOW,
)
ODD_OSASM = BarnesForm(
    factor=2 ** Q(5, 2) / 3 ** Q(3, 2),
    fixed={Q(5, 4): 1, Q(7, 4): 2, Q(9, 4): 1, Q(7, 3): -1, Q(8, 3): -1, Q(5, 6): -1, Q(7, 6): -1},
    square=Q(1, 2),
    linear=Q(3, 4) ** Q(3, 4),
    scale=Q(1, 2),
    moving={Q(1, 3): 1, Q(2, 3): 1, Q(11, 6): 1, Q(13, 6): 1} | _OSASM_BELOW,
)


@dataclass(frozen=True)
class Expansion:
    """An asymptotic expansion, constant * n^exponent * (the sum of coefficients[j] / n^j)."""

    constant: Any
    exponent: Any
    coefficients: list[Any]


def log_barnes(z: Any, log_z: Any, terms: int) -> Any:
    """Return the expansion (11.2) of log G(1+z), with N = terms. `log_z` stands for log z."""
    tail = sum(
        sympy.bernoulli(2 * i + 2) / (4 * i * (i + 1) * z ** (2 * i)) for i in range(1, terms + 1)
    )
    return (
        z**2 * log_z / 2
        - 3 * z**2 / 4
        + sympy.log(2 * sympy.pi) * z / 2
        - log_z / 12
        + ZETA_PRIME
        + tail
    )


def expand(form: BarnesForm, order: int) -> Expansion:
    """Return the expansion, up to n^-order, of the product of the factors G(scale n + x)^k.

    The other factors of the Barnes form are left out. The forms ASM, EVEN_OSASM and ODD_OSASM give
    the exponents and series of (11.3) and (11.6). Raises `ValueError` if the product does not
    behave like a power of n times a series with rational coefficients.

    >>> expansion = expand(ASM, 2)
    >>> expansion.exponent, expansion.coefficients
    (-5/36, [1, 0, -115/15552])
    """
    order = as_order(order)
    log_n, Z, log_Z = sympy.symbols("log_n Z log_Z")
    barnes = sympy.expand(log_barnes(Z, log_Z, order // 2))

    total = dict.fromkeys(range(-2, order + 1), Q(0))  # the logarithm, by powers of 1/n
    for power in range(-order, 3):
        # G(scale n + x) = G(1+z) for z = scale n (1 + w), and w = (x-1) / (scale n) is small.
        # The term in z^power is (a + b log z) z^power, and log z = log(scale n) + log(1+w).
        term = barnes.coeff(Z, power)
        a, b = term.subs(log_Z, 0), term.coeff(log_Z)
        for j in range(order + power + 1 if term else 0):
            # The coefficients of w^j in (1+w)^power and in (1+w)^power log(1+w).
            plain = sympy.binomial(power, j)
            with_log = -sum(Q(-1) ** i / i * sympy.binomial(power, j - i) for i in range(1, j + 1))
            of_w = (a + b * (sympy.log(form.scale) + log_n)) * plain + b * with_log
            moment = sum(k * (x - 1) ** j for x, k in form.moving.items())
            total[j - power] += of_w * moment * sympy.sympify(form.scale) ** (power - j)

    growing = [sympy.expand(total[j]) for j in (-2, -1)]
    logarithm = [sympy.expand(total[j]) for j in range(order + 1)]
    if any(c != 0 for c in growing) or not all(c.is_Rational for c in logarithm[1:]):
        raise ValueError("the factors G do not balance, so the expansion has another shape")
    coefficients = [Q(1)]
    for j in range(1, order + 1):  # exponentiate, by E' = E L'
        terms = (i * logarithm[i] * coefficients[j - i] for i in range(1, j + 1))
        coefficients.append(sum(terms) / j)
    constant = sympy.exp(logarithm[0].subs(log_n, 0))
    return Expansion(constant, logarithm[0].coeff(log_n), coefficients)
