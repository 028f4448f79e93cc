"""Polynomials as text that sympy reads, and as LaTeX.

Terms are gathered by powers of t, then of r, and so on. Python cannot parse a flat sum of
thousands of terms.

>>> from dsasm.algebra.polynomials import r, s, t
>>> as_text(s**3 * t + r * s * t + 2 * r**2 * s * t**2)
't*(s**3 + r*s) + 2*t**2*r**2*s'
"""

from collections import defaultdict
from typing import Any

_NESTING = ("t", "p", "r", "s_minus", "s_plus", "s")

Terms = list[tuple[dict[str, int], Any]]


def as_text(polynomial: Any) -> str:
    """In Python's syntax."""
    return " + ".join(_summands(_terms(polynomial), _NESTING, latex=False))


def as_latex(polynomial: Any) -> str:
    """For inline mathematics, where TeX can break the line after any plus sign."""
    return " + ".join(_summands(_terms(polynomial), _NESTING, latex=True))


def _terms(polynomial: Any) -> Terms:
    names = polynomial.context().names()
    return [(dict(zip(names, powers, strict=True)), value) for powers, value in polynomial.terms()]


def _summands(terms: Terms, variables: tuple[str, ...], latex: bool) -> list[str]:
    times = " " if latex else "*"
    if len(terms) == 1:
        powers, value = terms[0]
        factors = [_power(name, powers[name], latex) for name in variables if powers[name]]
        return [times.join(factors if value == 1 and factors else [str(value), *factors])]

    name, groups = variables[0], defaultdict(list)
    for powers, value in terms:
        groups[powers[name]].append((powers, value))
    summands = []
    for exponent, group in sorted(groups.items()):
        if len(group) == 1:
            summands += _summands(group, variables, latex)
        elif exponent == 0:
            summands += _summands(group, variables[1:], latex)
        else:
            inner = " + ".join(_summands(group, variables[1:], latex))
            summands.append(f"{_power(name, exponent, latex)}{times}({inner})")
    return summands


def _power(name: str, exponent: int, latex: bool) -> str:
    if latex:
        name = {"s_plus": "s_+", "s_minus": "s_-"}.get(name, name)
    if exponent == 1:
        return name
    return f"{name}^{{{exponent}}}" if latex else f"{name}**{exponent}"
