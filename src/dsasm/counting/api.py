"""Counting from Python and from the command line."""

import operator
from collections.abc import Iterator
from typing import Literal, overload

from flint import fmpq, fmpz

from dsasm.counting.by_product import PRODUCTS, all_orders, one_order
from dsasm.counting.cost import LARGEST_ORDER, refuse_oversized
from dsasm.counting.plan import Plan
from dsasm.counting.recurrence import reduced_values
from dsasm.errors import InputError

KINDS = ("dsasm", "asm", "vsasm", "vhsasm", "htsasm", "qtsasm", "dasasm", "tsasm", "osasm")

# Where no formula is known: the largest order for the transfer matrix, which has the parity of
# the orders that need it. Each takes under half a minute, and the time doubles within four orders.
TRANSFER_LIMITS = {"dasasm": 32, "tsasm": 63}

# Up to here, the recurrence over the rationals ends before the kernel would have been compiled.
_LARGEST_PLAIN_ORDER = 80


@overload
def count(n: int, kind: str = ..., *, up_to: Literal[False] = ..., progress: bool = ...) -> int: ...
@overload
def count(n: int, kind: str = ..., *, up_to: Literal[True], progress: bool = ...) -> list[int]: ...
def count(
    n: int, kind: str = "dsasm", *, up_to: bool = False, progress: bool = False
) -> int | list[int]:
    """The exact number of n x n alternating sign matrices of a kind.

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

    With `up_to`, the list of those numbers for orders 1..n. With `progress`, a bar is shown if
    standard error is a terminal. DSASMs use all cores. Bad arguments raise `ValueError`.

    Python prints no `int` of more than 4300 digits unless `sys.set_int_max_str_digits(0)`
    has been called; |DSASM(n)| passes that size near n = 275.

    >>> count(5), count(5, "asm"), count(5, "osasm", up_to=True)
    (67, 429, [1, 1, 4, 3, 32])
    >>> count(8, "qtsasm", up_to=True)
    [1, 0, 1, 2, 3, 0, 12, 40]
    """
    values = [int(value) for value in counts(n, kind, up_to, progress)]
    return values if up_to else values[0]


def counts(n: int, kind: str, up_to: bool, progress: bool = False) -> Iterator[fmpz]:
    """The count of order n, or those of orders 1..n, one at a time."""
    if isinstance(n, bool) or not hasattr(n, "__index__") or n < 1:
        raise InputError(f"the order must be a whole number of at least 1, not {n!r}")
    n = operator.index(n)
    if kind not in KINDS:
        raise InputError(f"the kind must be one of {', '.join(KINDS)}, not {kind!r}")
    orders = range(1 if up_to else n, n + 1)

    if kind == "dsasm":
        refuse_oversized("the order", n)
        if n > _LARGEST_PLAIN_ORDER:
            return _by_the_kernel(Plan(n).bands if up_to else [orders], progress)
        return (value.p for value in reduced_values(n, fmpq(1))[orders.start - 1 :])
    if n > LARGEST_ORDER:
        raise InputError(f"the order is {n}, above the limit of {LARGEST_ORDER}")
    if kind in TRANSFER_LIMITS:
        return _with_the_transfer_matrix(kind, orders)
    return all_orders(PRODUCTS[kind], n) if up_to else iter([one_order(PRODUCTS[kind], n)])


def _with_the_transfer_matrix(kind: str, orders: range) -> Iterator[fmpz]:
    from dsasm.objects.classes import class_count

    limit = TRANSFER_LIMITS[kind]
    if any(n > limit and n % 2 == limit % 2 for n in orders):
        parity = "odd" if limit % 2 else "even"
        raise InputError(
            f"{kind.upper()}s of {parity} order have no product formula, and the transfer matrix "
            f"is limited to order {limit}"
        )

    def count_of(n: int) -> fmpz:
        if n % 2 == limit % 2:
            return fmpz(class_count(kind.upper(), n))
        # As Section 2 shows, there is no TSASM of even order.
        return fmpz(0) if kind == "tsasm" else one_order(PRODUCTS[kind], n)

    return map(count_of, orders)


def _by_the_kernel(bands: list[range], progress: bool) -> Iterator[fmpz]:
    from tqdm import tqdm

    from dsasm.counting.parallel import dsasm_counts

    layout = "Counting {percentage:3.0f}%|{bar}| {elapsed}, {remaining} left"
    # tqdm reads disable=None as "only on a terminal". The total leaves room for rounding.
    disable = None if progress else True
    with tqdm(total=1 + 1e-9, bar_format=layout, disable=disable, leave=False) as bar:
        values = dsasm_counts(bands, bar.update)
        first = next(values)
    yield first
    yield from values
