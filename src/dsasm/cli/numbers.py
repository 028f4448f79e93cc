"""`dsasm count` and `dsasm poly`, which print counts and generating functions."""

import sys

from dsasm import bfile
from dsasm.counting.api import counts
from dsasm.counting.columns import LARGEST_ORDER_BY_COLUMN
from dsasm.counting.cost import LARGEST_ORDER
from dsasm.errors import InputError
from dsasm.formulas import generating
from dsasm.parsing import whole_number
from dsasm.render.polynomials import as_latex, as_text

LARGEST_POLYNOMIAL = 30


def print_counts(order: str, kind: str, up_to: bool, by_column: bool) -> None:
    """Print one count; or lines `n count` up to the order; or lines `k count` by column k."""
    largest = LARGEST_ORDER_BY_COLUMN if by_column else LARGEST_ORDER
    n = whole_number("N", order, f"a whole number from 1 to {largest}")
    values = counts(n, kind, up_to, progress=True, by_column=by_column)
    if up_to or by_column:
        sys.stdout.buffer.writelines(bfile.lines(values))
    else:
        print(next(values))


def print_polynomial(order: str, kind: str, latex: bool) -> None:
    """Print the generating function of one order: (3.13), (8.2) or (7.2), according to `kind`."""
    allowed = f"a whole number from 1 to {LARGEST_POLYNOMIAL}"
    n = whole_number("N", order, allowed)
    if not 1 <= n <= LARGEST_POLYNOMIAL:
        raise InputError(f"N must be {allowed}, not {n}")
    if kind == "dspm":
        polynomial = generating.X_permutations(n)
    else:
        polynomial = generating.X(n) if kind == "dsasm" else generating.X_osasm(n)
    print(as_latex(polynomial) if latex else as_text(polynomial))
