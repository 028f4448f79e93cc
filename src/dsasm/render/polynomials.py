"""Polynomials as text that sympy reads, and as LaTeX.

Terms are gathered by powers of t, then of r, and so on. Python cannot parse a flat sum of
thousands of terms.

>>> from dsasm.algebra.polynomials import r, s, t
>>> as_text(s**3 * t + r * s * t + 2 * r**2 * s * t**2)
't*(s**3 + r*s) + 2*t**2*r**2*s'
"""

from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import Any

_NESTING = ("t", "p", "r", "s_minus", "s_plus", "s")

Powers = tuple[int, ...]  # of the variables in _NESTING, or of the last few of them
Terms = list[tuple[Powers, str]]


def as_text(polynomial: Any) -> str:
    """In Python's syntax."""
    return " + ".join(_summands(_terms(polynomial), 0, latex=False))


def as_latex(polynomial: Any) -> str:
    """For inline mathematics, where TeX can break the line after any plus sign."""
    return " + ".join(_summands(_terms(polynomial), 0, latex=True))


def _terms(polynomial: Any) -> Terms:
    nested = itemgetter(*map(polynomial.context().names().index, _NESTING))
    powers = (tuple(map(int, nested(monomial))) for monomial in polynomial.monoms())
    return sorted(zip(powers, map(str, polynomial.coeffs()), strict=True))


def _summands(terms: Terms, depth: int, latex: bool) -> list[str]:
    """Terms that agree in the variables before _NESTING[depth], without those variables."""
    times = " " if latex else "*"
    summands = []
    for exponent, run in groupby(terms, key=lambda term: term[0][depth]):
        group = list(run)
        if len(group) == 1:
            powers, value = group[0]
            factors = _factors(powers[depth:], latex)
            summands.append(times.join(factors if value == "1" and factors else (value, *factors)))
        elif exponent == 0:
            summands += _summands(group, depth + 1, latex)
        else:
            inner = " + ".join(_summands(group, depth + 1, latex))
            summands.append(f"{_power(_NESTING[depth], exponent, latex)}{times}({inner})")
    return summands


@cache
def _factors(powers: Powers, latex: bool) -> tuple[str, ...]:
    named = zip(_NESTING[-len(powers) :], powers, strict=True)
    return tuple(_power(name, exponent, latex) for name, exponent in named if exponent)


def _power(name: str, exponent: int, latex: bool) -> str:
    if latex:
        name = {"s_plus": "s_+", "s_minus": "s_-"}.get(name, name)
    if exponent == 1:
        return name
    return f"{name}^{{{exponent}}}" if latex else f"{name}**{exponent}"
