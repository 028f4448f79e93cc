"""The search for closed forms, applied to the constants of the expansion."""

from collections.abc import Sequence
from typing import Any

from flint import arb, ctx

from dsasm.asymptotics.digits import PRECISION, Digits, reliable_digits
from dsasm.asymptotics.pool import CATALOGUE
from dsasm.asymptotics.search import search


def find_closed_forms(constants: dict[str, Any], pool: Sequence[str]) -> dict[str, Any]:
    """Return the content of closed_forms.json, from that of constants.json.

    The same search runs on C, on three functions of a and b, and on three coefficients of the
    series. It sees only their reliable digits. `pool` names the constants that a form may contain.
    """
    C, a, b = (Digits(constants[name]["value"]).ball() for name in "Cab")
    series = {
        (row["halves"], row["logs"]): Digits(row["value"]).ball()
        for row in constants["coefficients"]
    }
    with ctx.workprec(PRECISION):
        quantities = {
            "C": ("C", C),
            "a^2+b^2": ("a^2+b^2", a**2 + b**2),
            "b/a": ("b/a", b / a),
            "arctan(a/b)/pi": (r"\arctan(a/b)/\pi", (a / b).atan() / arb.pi()),
            "n^-2": ("[n^{-2}]", series[4, 0]),
            "n^-4 log n": (r"[n^{-4}\log n]", series[8, 1]),
            "n^-4": ("[n^{-4}]", series[8, 0]),
        }
    forms = {
        name: {"symbol": symbol, "value": reliable_digits(ball).value} | search(ball, pool)
        for name, (symbol, ball) in quantities.items()
    }
    return {
        "status": "numerical conjectures of this project: unproved, and not claims of the paper",
        "n_max": constants["n_max"],
        "pool": list(pool),
        "pool_latex": [CATALOGUE[name].formula for name in pool],
        "forms": forms,
    }
