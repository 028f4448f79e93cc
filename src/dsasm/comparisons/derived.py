"""Comparing the derived constants with the fits, and with the forms that the search found.

The derivation is in `dsasm.derivation`. Only its result, derived.json, is read here.
"""

from collections.abc import Iterator
from typing import Any

import sympy
from flint import arb, ctx, fmpq
from mpmath import mp

from dsasm.asymptotics.digits import Digits, cut_off
from dsasm.comparisons.rows import TOO_SMALL, Comparison, not_reached, row
from dsasm.comparisons.stated import TOO_SLOW, against_formula
from dsasm.formulas.barnes_values import zeta_prime

_DECIMALS = 100  # to which a closed form is evaluated
_SHOWN_DECIMALS = 20
_SUBJECTS = {
    "C": "$C$",
    "a": "$a$",
    "b": "$b$",
    "base": "Base of the power $n^2/2$",
    "linear": "Base of the power $n$",
    "exponent": "Exponent of $n$",
}


def against_the_fits(derived: dict[str, Any], fits: dict[str, Any]) -> Iterator[Comparison]:
    """Compare each constant with its fit. `fits` joins constants.json and growth.json."""
    for name, subject in _SUBJECTS.items():
        value = Digits(derived[name]["value"]).ball()
        yield against_formula("Fit", subject, fits[name], value, TOO_SMALL)


def against_the_search(derived: dict[str, Any], forms: dict[str, Any]) -> Iterator[Comparison]:
    """Compare C and three functions of a and b with the `forms` of closed_forms.json."""
    C, a, b = (Digits(derived[name]["value"]).ball() for name in "Cab")
    with ctx.workdps(2 * _DECIMALS), mp.workdps(2 * _DECIMALS):
        angle = (a / b).atan() / arb.pi()
        values = {"C": C, "a^2+b^2": a**2 + b**2, "b/a": b / a, "arctan(a/b)/pi": angle}
        for name, value in values.items():
            subject, shown = f"${forms[name]['symbol']}$", cut_off(value, _SHOWN_DECIMALS)
            if not forms[name]["found"]:
                yield not_reached("Search", subject, shown, "the search found no form")
                continue
            text = forms[name]["expression"].replace("zeta'(-1)", str(zeta_prime()))
            found = arb(str(sympy.sympify(text, {"Gamma": sympy.gamma}).evalf(mp.dps)))
            agrees = abs(found - value) < arb(10) ** -_DECIMALS
            computed = cut_off(found, _SHOWN_DECIMALS)
            yield row("Search", subject, shown, computed, agrees, f"{_DECIMALS} decimals")


def against_the_limit(derived: dict[str, Any], fitted: dict[str, Any]) -> Comparison:
    """Compare the limit of c_n with its fit at one weight, which tests Assumption A."""
    c = sympy.lambdify("s", sympy.sympify(derived["at_any_weight"]["c_limit"]), "mpmath")
    s_squared = fmpq(fitted["s_squared"])
    # The formula is 0/0 at s = 1 and s = 2, where c is analytic. So go a little to one side.
    decimals = _DECIMALS + len(fitted["s_squared"])
    with mp.workdps(4 * decimals), ctx.workdps(4 * decimals):
        beside = mp.sqrt(mp.mpf(int(s_squared.p)) / int(s_squared.q)) + mp.mpf(10) ** -decimals
        value = arb(c(beside).real) + arb(0, arb(10) ** (5 - decimals))
    item, subject = f"s² = {s_squared}", "The limit of $c_n$"
    return against_formula(item, subject, fitted["c_limit"], value, TOO_SLOW)
