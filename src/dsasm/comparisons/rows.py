"""One row of the summary: a reference value beside a computed one, and the verdict."""

from collections.abc import Iterable
from typing import Any, TypedDict

from dsasm.abbreviation import abbreviated

AGREES, MISMATCH, NOT_REACHED = "agrees", "MISMATCH", "not reached"
TOO_SMALL = "n_max is too small for the fit"


class Row(TypedDict):
    """`item` is the place in the paper. Text may hold $mathematics$; values are plain."""

    item: str
    subject: str
    scope: str
    reference: str
    computed: str
    verdict: str
    cases: int  # the pairs of values that were compared


def row(
    item: str, subject: str, reference: Any, computed: Any, agrees: bool, scope: str, cases: int = 1
) -> Row:
    """A comparison that was made."""
    return Row(
        item=item,
        subject=subject,
        scope=scope,
        reference=str(reference),
        computed=str(computed),
        verdict=AGREES if agrees else MISMATCH,
        cases=cases,
    )


def not_reached(item: str, subject: str, reference: Any, reason: str) -> Row:
    """A comparison that the configured sizes do not allow."""
    return {**row(item, subject, reference, "", False, reason, cases=0), "verdict": NOT_REACHED}


def sweep(item: str, subject: str, values: Iterable[tuple[int, Any, Any]], index: str = "n") -> Row:
    """Compare (order, reference, computed). The row shows the first mismatch, or the last pair."""
    orders, last = [], None
    for n, reference, computed in values:
        if reference != computed:
            return row(item, subject, *abbreviated(reference, computed), False, f"{index} = {n}")
        orders.append(n)
        last = reference, computed
    if last is None:
        return not_reached(item, subject, "", "n_max is too small")
    step = orders[1] - orders[0] if len(orders) > 1 else 1
    parity = "" if step == 1 else ("odd " if orders[0] % 2 else "even ")
    scope = f"{parity}{index} = {orders[0]}..{orders[-1]}"
    return row(item, subject, *abbreviated(*last), True, scope, len(orders))
