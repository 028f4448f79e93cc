"""The function `dsasm.count`, which checks its arguments and chooses a method of counting."""

from collections.abc import Iterator
from typing import Literal, overload

from flint import fmpq, fmpz

from dsasm.arguments import as_order, require_one_of
from dsasm.counting.by_product import PRODUCTS, all_orders, one_order
from dsasm.counting.columns import LARGEST_ORDER_BY_COLUMN, column_counts
from dsasm.counting.cost import LARGEST_ORDER, refuse_oversized
from dsasm.counting.plan import Plan
from dsasm.counting.recurrence import reduced_values
from dsasm.errors import InputError
from dsasm.progress import bar, shown

KINDS = ("dsasm", "asm", "vsasm", "vhsasm", "htsasm", "qtsasm", "dasasm", "tsasm", "osasm")

# The largest order that the transfer matrix is asked for, in the classes without a full formula.
# Only orders of the same parity as the limit need it. At the limit it takes under half a minute,
# and the time doubles within four orders.
TRANSFER_LIMITS = {"dasasm": 32, "tsasm": 63}

# Up to here, the recurrence over the rationals ends before the kernel would have been compiled.
_LARGEST_PLAIN_ORDER = 80


@overload
def count(
    n: int,
    kind: str = ...,
    *,
    up_to: Literal[False] = ...,
    by_column: Literal[False] = ...,
    progress: bool = ...,
) -> int:
    """Return one count."""


@overload
def count(n: int, kind: str = ..., *, up_to: Literal[True], progress: bool = ...) -> list[int]:
    """Return the counts of all orders up to n."""


@overload
def count(n: int, kind: str = ..., *, by_column: Literal[True], progress: bool = ...) -> list[int]:
    """Return the counts of order n by the column of the first row's 1."""


def count(
    n: int,
    kind: str = "dsasm",
    *,
    up_to: bool = False,
    by_column: bool = False,
    progress: bool = False,
) -> int | list[int]:
    """Return the exact number of n x n alternating sign matrices of a kind.

    The kinds are the eight symmetry classes, and the off-diagonally symmetric ASMs:

    kind      invariant under                         method
    "asm"     nothing                                 the product (2.1)
    "vsasm"   the vertical reflection                 (2.2); 0 at even n
    "vhsasm"  vertical and horizontal reflections     (2.3); 0 at even n
    "htsasm"  the half turn                           (2.4)
    "qtsasm"  the quarter turn                        (2.5); 0 at n = 2, 6, 10, ...
    "dsasm"   transposition                           docs/counting.md
    "dasasm"  both diagonal reflections               (2.6); transfer matrix at even n <= 32
    "tsasm"   all eight symmetries                    transfer matrix at odd n <= 63; 0 at even n
    "osasm"   transposition, with at most one         (8.24) and (8.36)
              nonzero diagonal entry

    With `up_to`, the list of those numbers for orders 1..n. With `by_column`, the list of the
    numbers of DSASMs of order n <= 1000 whose first row has its 1 in column k = 1..n. With
    `progress`, a bar is shown if standard error is a terminal. DSASMs are counted on all cores,
    and their columns on one. Bad arguments raise `ValueError`.

    Python prints no `int` of more than 4300 digits unless `sys.set_int_max_str_digits(0)`
    has been called; |DSASM(n)| passes that size near n = 275.

    >>> count(5), count(5, "asm"), count(5, "osasm", up_to=True)
    (67, 429, [1, 1, 4, 3, 32])
    >>> count(8, "qtsasm", up_to=True)
    [1, 0, 1, 2, 3, 0, 12, 40]
    >>> count(5, by_column=True)
    [16, 16, 17, 13, 5]
    """
    with shown(progress):
        values = [int(value) for value in counts(n, kind, up_to, by_column)]
    return values if up_to or by_column else values[0]


def counts(n: int, kind: str, up_to: bool, by_column: bool = False) -> Iterator[fmpz]:
    """Return an iterator over the numbers that `count` gives, as FLINT's integers.

    The arguments mean the same as for `count`. Bad ones raise `InputError` at once, before the
    first number is asked for.
    """
    n = as_order(n, least=1)
    require_one_of(kind, "the kind", KINDS)
    if by_column:
        return _by_column(n, kind, up_to)
    orders = range(1 if up_to else n, n + 1)

    if kind == "dsasm":
        refuse_oversized("the order", n)
        if n > _LARGEST_PLAIN_ORDER:
            return _by_the_kernel(Plan(n).bands if up_to else [orders])
        return (value.p for value in reduced_values(n, fmpq(1))[orders.start - 1 :])
    as_order(n, limit=LARGEST_ORDER)
    if kind in TRANSFER_LIMITS:
        return _with_the_transfer_matrix(kind, orders)
    return all_orders(PRODUCTS[kind], n) if up_to else iter([one_order(PRODUCTS[kind], n)])


def _with_the_transfer_matrix(kind: str, orders: range) -> Iterator[fmpz]:
    """Count DASASMs or TSASMs, by the transfer matrix at the orders that have no formula."""
    from dsasm.objects.classes import class_count

    limit = TRANSFER_LIMITS[kind]
    if any(n > limit and n % 2 == limit % 2 for n in orders):
        parity = "odd" if limit % 2 else "even"
        raise InputError(
            f"{kind.upper()}s of {parity} order have no product formula, and the transfer matrix "
            f"is limited to order {limit}"
        )

    def count_of(n: int) -> fmpz:
        """Return the count of order n."""
        if n % 2 == limit % 2:
            return fmpz(class_count(kind.upper(), n))
        # As Section 2 shows, there is no TSASM of even order.
        return fmpz(0) if kind == "tsasm" else one_order(PRODUCTS[kind], n)

    return map(count_of, orders)


def _by_the_kernel(bands: list[range]) -> Iterator[fmpz]:
    """Yield the numbers of DSASMs of the orders in the bands, modulo primes and then by CRT."""
    from dsasm.counting.parallel import count_in_threads

    with bar("Counting") as advance:
        values = count_in_threads(bands, advance)
        first = next(values)  # computes all the shards, so the bar closes before any output
    yield first
    yield from values


def _by_column(n: int, kind: str, up_to: bool) -> Iterator[fmpz]:
    if kind != "dsasm":
        raise InputError(f"counts by column are for the kind dsasm alone, not {kind}")
    if up_to:
        raise InputError("counts by column are for one order, not for all up to it")
    if n > LARGEST_ORDER_BY_COLUMN:
        raise InputError(
            f"the order is {n}, above the limit of {LARGEST_ORDER_BY_COLUMN} for counts by column"
        )
    return iter(column_counts(n, next(counts(n, kind, up_to=False))))
