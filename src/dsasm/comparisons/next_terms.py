"""Comparing the fitted coefficients of (11.8) with this project's conjectured closed forms.

The forms are in `dsasm.formulas.next_terms`.
"""

from typing import Any

from flint import arb, ctx

from dsasm.asymptotics.models import Term
from dsasm.comparisons.rows import AGREES, MISMATCH, NOT_REACHED, TOO_SMALL
from dsasm.comparisons.stated import STATUS, against_formula
from dsasm.formulas import next_terms, weighted_expansion

_ITEM = "Next terms"
_BITS = 2000
# An order at which the tabulated coefficient has the sign +.
_ORDER = {"all": 0, "even": 0, "odd": 3}


def against_stated_terms(constants: dict[str, Any]) -> dict[str, Any]:
    """Return the content of next_terms.json, from that of constants.json.

    Its "comparisons" are for C and for each coefficient that has a closed form. Its "forms" give,
    for each form in `next_terms.STATED`, the verdict and the number of digits that confirm it.
    """
    outcomes: dict[tuple[int, int], list[tuple[str, int]]] = {key: [] for key in next_terms.STATED}
    with ctx.workprec(_BITS):
        limit = weighted_expansion.C(arb(1))
        rows = [against_formula(_ITEM, "$C(s)$ at $s=1$", constants["C"], limit, TOO_SMALL)]
        for fitted in constants["coefficients"]:
            key, orders = (fitted["halves"], fitted["logs"]), fitted["orders"]
            formula = next_terms.coefficients(_ORDER[orders]).get(key)
            if formula is None:
                continue
            parity = "" if orders == "all" else f", {orders} $n$"
            subject = f"Coefficient of ${fitted['term']}${parity}"
            rows.append(against_formula(_ITEM, subject, fitted, formula, TOO_SMALL))
            if key in outcomes:
                outcomes[key].append((rows[-1]["verdict"], fitted["digits"]))
    forms = {Term(*key).latex: _form(key, outcome) for key, outcome in outcomes.items()}
    return {"status": STATUS, "n_max": constants["n_max"], "forms": forms, "comparisons": rows}


def _form(key: tuple[int, int], outcomes: list[tuple[str, int]]) -> dict[str, Any]:
    """Return the record of one form, from the (verdict, digits) of its comparisons.

    An oscillating term has one comparison for each parity, and the worse of the two counts.
    """
    name, latex = next_terms.STATED[key]
    verdicts = {verdict for verdict, _ in outcomes} or {NOT_REACHED}
    verdict = next(worst for worst in (MISMATCH, NOT_REACHED, AGREES) if worst in verdicts)
    confirmed = min(digits for _, digits in outcomes) if verdict == AGREES else 0
    return {"name": name, "latex": latex, "verdict": verdict, "digits_confirmed": confirmed}
