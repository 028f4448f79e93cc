"""Writing a generating function as text that sympy and PARI/GP can read, and as LaTeX.

Terms are gathered in nested brackets, by the powers of t, then of p, of r, and so on. FLINT and
sympy would write one flat sum, which Python cannot parse if it has thousands of terms.

>>> from dsasm.algebra.polynomials import r, s, t
>>> as_text(s**3 * t + r * s * t + 2 * r**2 * s * t**2)
't*(s^3 + r*s) + 2*t^2*r^2*s'
"""

from itertools import groupby
from operator import itemgetter
from typing import Any

_NESTING = ("t", "p", "r", "s_minus", "s_plus", "s")

# For each term, the powers of the variables in _NESTING, and the coefficient.
Terms = list[tuple[tuple[int, ...], str]]


def as_text(polynomial: Any) -> str:
    """Return a polynomial of `dsasm.algebra.polynomials` as text, with ^ for a power."""
    return _sum(_summands(_sorted_terms(polynomial), 0, latex=False))


def as_latex(polynomial: Any) -> str:
    """Return a polynomial as inline LaTeX, in which TeX can break the line between any terms."""
    return _sum(_summands(_sorted_terms(polynomial), 0, latex=True))


def _sorted_terms(polynomial: Any) -> Terms:
    nested = itemgetter(*map(polynomial.context().names().index, _NESTING))
    powers = (tuple(map(int, nested(monomial))) for monomial in polynomial.monoms())
    return sorted(zip(powers, map(str, polynomial.coeffs()), strict=True))


def _summands(terms: Terms, depth: int, latex: bool) -> list[str]:
    """Return the summands of the terms, gathered by the powers of _NESTING[depth].

    The terms must have equal powers of the earlier variables, which are left out.
    """
    times = " " if latex else "*"
    summands = []
    for exponent, run in groupby(terms, key=lambda term: term[0][depth]):
        group = list(run)
        if len(group) == 1:
            powers, value = group[0]
            remaining = zip(_NESTING[depth:], powers[depth:], strict=True)
            factors = [_power(name, power, latex) for name, power in remaining if power]
            sign, size = ("-", value[1:]) if value[0] == "-" else ("", value)
            if latex and "/" in size:
                size = r"\frac{" + size.replace("/", "}{") + "}"
            shown = factors if size == "1" and factors else [size, *factors]
            summands.append(sign + times.join(shown))
        elif exponent == 0:
            summands += _summands(group, depth + 1, latex)
        else:
            inner = _sum(_summands(group, depth + 1, latex))
            summands.append(f"{_power(_NESTING[depth], exponent, latex)}{times}({inner})")
    return summands


def _sum(summands: list[str]) -> str:
    return " + ".join(summands).replace("+ -", "- ") or "0"


def _power(name: str, exponent: int, latex: bool) -> str:
    if latex:
        name = {"s_plus": "s_+", "s_minus": "s_-"}.get(name, name)
    if exponent == 1:
        return name
    return f"{name}^{{{exponent}}}" if latex else f"{name}^{exponent}"
