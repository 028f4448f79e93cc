"""`dsasm count` and `dsasm poly`, which print counts and generating functions."""

import sys
from argparse import Namespace
from collections.abc import Iterable

from flint import fmpq, fmpz

from dsasm import bfile
from dsasm.arguments import as_order, exact
from dsasm.counting.api import counts
from dsasm.errors import InputError
from dsasm.formulas import generating
from dsasm.interface.methods import polynomials
from dsasm.interface.weighted import distribution
from dsasm.parsing import fraction
from dsasm.render.polynomials import as_latex, as_text

_LARGEST_DSPM = 30


def print_counts(n: int, options: Namespace) -> None:
    """Print one number, or a b-file of the orders up to n or of the values of a statistic."""
    weights, first = _weights(options), 1
    values: Iterable[object]
    if options.by:
        if weights or options.up_to:
            raise InputError("counts by a statistic are for one order, and take no weights")
        numbers = distribution(n, options.by, options.kind, progress=True)
        first = min(numbers)
        values = (fmpz(numbers.get(k, 0)) for k in range(first, max(numbers) + 1))
    elif weights:
        sums = polynomials(n, options.kind, dict.fromkeys("rst", fmpq(1)) | weights, options.up_to)
        values = (X.leading_coefficient() for X in sums)
    else:
        values = counts(n, options.kind, options.up_to)
    if options.up_to or options.by:
        sys.stdout.buffer.writelines(bfile.lines(values, first))
    else:
        print(*values)


def print_polynomial(n: int, options: Namespace) -> None:
    """Print the generating function (3.13), (8.2) or (7.2), in the weights that are not given."""
    weights = _weights(options)
    if options.kind == "dspm":
        if weights:
            raise InputError("weights are for the kinds dsasm and osasm, not dspm")
        X = generating.X_permutations(as_order(n, least=1, limit=_LARGEST_DSPM))
    else:
        if options.kind == "osasm":
            weights.setdefault("s", fmpq(1))
        (X,) = polynomials(n, options.kind, weights, up_to=False)
    print(as_latex(X) if options.latex else as_text(X))


def _weights(options: Namespace) -> dict[str, fmpq]:
    given = {name: text for name in "rst" if (text := getattr(options, name)) is not None}
    return {name: fmpq(exact(fraction(f"--{name}", text))) for name, text in given.items()}
