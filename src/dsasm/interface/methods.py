"""Choosing the fastest method for a generating function, and refusing what is beyond its reach."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from flint import fmpq, fmpq_mpoly

from dsasm.algebra.notation import Scalar, odd
from dsasm.algebra.polynomials import RING, VARIABLES
from dsasm.arguments import as_order, in_one_ring, require_one_of
from dsasm.counting.api import counts
from dsasm.counting.columns import LARGEST_ORDER_BY_COLUMN
from dsasm.errors import InputError
from dsasm.formulas import generating
from dsasm.interface import pfaffians
from dsasm.progress import steps

KINDS = ("dsasm", "osasm")

Weights = dict[str, fmpq]  # those of r, s and t that have a value

_ZERO = fmpq_mpoly(RING.constant(0))
_s, _t = fmpq_mpoly(VARIABLES["s"]), fmpq_mpoly(VARIABLES["t"])


class _Method(NamedTuple):
    """A way to compute one order, with the largest orders that it does in a few minutes."""

    at_order: Callable[[int], Scalar]
    largest: int
    largest_up_to: int


def polynomials(n: int, kind: str, weights: Weights, up_to: bool) -> list[fmpq_mpoly]:
    """Return the generating function of order n, or those of orders 1..n, at rational weights.

    Each is a polynomial in the other weights.
    """
    n = as_order(n, least=1)
    require_one_of(kind, "the kind", KINDS)
    orders = range(1 if up_to else n, n + 1)
    r, s, t = map(weights.get, "rst")
    if kind == "osasm" and s != 1:  # they all have S = odd(n)
        at_s_1 = zip(orders, polynomials(n, kind, weights | {"s": fmpq(1)}, up_to), strict=True)
        return [X * weights.get("s", _s) ** odd(k) for k, X in at_s_1]
    if r == s == t == 1:
        return [_ZERO + count for count in counts(n, kind, up_to)]
    if r == 0 and t != 1:  # only the identity matrix is left, and it has T = 1
        at_t_1 = polynomials(n, kind, weights | {"t": fmpq(1)}, up_to)
        return [X * weights.get("t", _t) for X in at_t_1]
    if t == 1 and r is not None and s is not None:
        _refuse_above(500, n, weights)
        with suppress(ZeroDivisionError):  # where a smaller order gives 0, go on below
            reduced = pfaffians.all_orders(n, r, s * s if kind == "dsasm" else fmpq(0))
            return [_ZERO + s ** odd(k) * reduced[k - 1] for k in orders]

    method = _method(kind, weights)
    _refuse_above(method.largest_up_to if up_to else method.largest, n, weights)
    each = steps("Orders", orders) if up_to else orders
    return [sum(in_one_ring(_ZERO, method.at_order(k))) for k in each]


def _method(kind: str, weights: Weights) -> _Method:
    """Return the best method for one order at a time."""
    r, s, t = map(weights.get, "rst")

    def by_the_recurrence(n: int) -> fmpq_mpoly:
        """Return X_n(1,1,t) from the counts by column."""
        columns = enumerate(counts(n, kind, up_to=False, by_column=True), 1)
        return sum((count * weights.get("t", _t) ** k for k, count in columns), _ZERO)

    def by_a_characteristic_polynomial(n: int) -> fmpq_mpoly:
        """Return X_n(r,s,1) as a polynomial in s."""
        terms = enumerate(pfaffians.in_s_squared(n, weights["r"]))
        return sum((c * _s ** (2 * k + odd(n)) for k, c in terms), _ZERO)

    def as_in_the_paper(n: int) -> Scalar:
        """Return the value of one of the Pfaffians in `formulas.generating`."""
        # Integers are faster than fractions with the denominator 1.
        x = VARIABLES | {name: w.p if w.q == 1 else w for name, w in weights.items()}
        if kind == "dsasm" and t == 1:
            return generating.X_at_t_1(n, x["r"], x["s"])
        if kind == "dsasm":
            return generating.X(n, x["r"], x["s"], t=x["t"])
        if t == 1:
            return generating.X_osasm_at_t_1(n, x["r"])
        return generating.X_osasm(n, x["r"], t=x["t"])

    if kind == "dsasm" and r == s == 1:
        return _Method(by_the_recurrence, LARGEST_ORDER_BY_COLUMN, 350)
    if r is None:
        return _Method(as_in_the_paper, 30, 28) if s is None else _Method(as_in_the_paper, 60, 50)
    if s is not None:
        return _Method(as_in_the_paper, 300, 170)
    if t == 1:
        return _Method(by_a_characteristic_polynomial, 400, 250)
    return _Method(as_in_the_paper, 120, 80)


def _refuse_above(largest: int, n: int, weights: Weights) -> None:
    """Raise `InputError` if the order is above a limit, which is lowered for long weights."""
    # Measured: a digit of the denominator of r costs about as much as six of its numerator.
    r = weights.get("r", fmpq(1))
    bits = r.p.bit_length() + 6 * (r.q - 1).bit_length()
    # The degree is n^2/4 in r, but only n in s and t.
    bits += 4 * sum(weight.height_bits() for weight in weights.values()) // largest
    limit = int(largest / max(1, bits / 4) ** 0.25)
    if n > limit:
        raise InputError(f"the order is {n}, above the limit of {limit} for this request")
