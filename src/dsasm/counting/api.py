"""Counting from Python and from the command line."""

import operator
from collections import deque
from collections.abc import Iterator
from typing import Literal, overload

from flint import fmpq, fmpz

from dsasm.counting import plain
from dsasm.counting.cost import refuse_oversized
from dsasm.counting.plan import Plan
from dsasm.errors import InputError
from dsasm.formulas import products

KINDS = ("dsasm", "asm", "osasm")

# Up to here, elimination over the rationals ends before numba would have been imported.
_LARGEST_PLAIN_ORDER = 60


@overload
def count(n: int, kind: str = ..., *, up_to: Literal[False] = ..., progress: bool = ...) -> int: ...
@overload
def count(n: int, kind: str = ..., *, up_to: Literal[True], progress: bool = ...) -> list[int]: ...
def count(
    n: int, kind: str = "dsasm", *, up_to: bool = False, progress: bool = False
) -> int | list[int]:
    """The exact number of n x n matrices of a kind: "dsasm", "asm" or "osasm".

    With `up_to`, the list of those numbers for orders 1..n. With `progress`, a bar is shown if
    standard error is a terminal. All cores are used. Bad arguments raise `ValueError`.

    Python prints no `int` of more than 4300 digits unless `sys.set_int_max_str_digits(0)`
    has been called; |DSASM(n)| passes that size near n = 275.

    >>> count(5), count(5, "asm"), count(5, "osasm", up_to=True)
    (67, 429, [1, 1, 4, 3, 32])
    """
    values = [int(value) for value in counts(n, kind, up_to, progress)]
    return values if up_to else values[0]


def counts(n: int, kind: str, up_to: bool, progress: bool = False) -> Iterator[fmpz]:
    """The count of order n, or those of orders 1..n, one at a time."""
    if isinstance(n, bool) or not hasattr(n, "__index__") or n < 1:
        raise InputError(f"the order must be a whole number of at least 1, not {n!r}")
    n = operator.index(n)
    refuse_oversized("the order", n)
    if kind not in KINDS:
        raise InputError(f"the kind must be one of {', '.join(KINDS)}, not {kind!r}")

    if kind != "dsasm":
        values = products.sequence(products.asm if kind == "asm" else products.osasm, n)
    elif n <= _LARGEST_PLAIN_ORDER:
        values = _over_the_rationals(n)
    else:
        return _by_the_kernel(Plan(n).bands if up_to else [range(n, n + 1)], progress)
    return values if up_to else iter(deque(values, maxlen=1))


def _over_the_rationals(n_max: int) -> Iterator[fmpz]:
    even = [fmpq(1), *plain.even_order_values(n_max // 2, 1, fmpq(1))]
    odd = [fmpq(1), *plain.even_order_values(n_max // 2, 4, fmpq(1))]
    for n in range(1, n_max + 1):
        yield (odd if n % 2 else even)[n // 2].p


def _by_the_kernel(bands: list[range], progress: bool) -> Iterator[fmpz]:
    from tqdm import tqdm

    from dsasm.counting.parallel import dsasm_counts

    layout = "Eliminating {percentage:3.0f}%|{bar}| {elapsed}, {remaining} left"
    # tqdm reads disable=None as "only on a terminal". The total leaves room for rounding.
    disable = None if progress else True
    with tqdm(total=1 + 1e-9, bar_format=layout, disable=disable, leave=False) as bar:
        values = dsasm_counts(bands, bar.update)
        first = next(values)
    yield first
    yield from values
