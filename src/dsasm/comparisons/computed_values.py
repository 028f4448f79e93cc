"""The computed values with which the proofreader compares the numbers typed in a manuscript.

Each function yields pairs of a name and a value as text, such as ("DSASM(4)", "16"). The
proofreader looks up each number that it reads by that name.
"""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from mpmath import mp

from dsasm import bfile
from dsasm.formulas import barnes_values, expansions

_TABULATED = 100  # orders; a later version of a table may have more columns
_COUNTED = 1000  # the orders for which the length of the number of DSASMs is given
# Each product formula, and the order in 1/n to which it is expanded.
_SERIES = {
    "ASM": (expansions.ASM, 8),
    "even OSASM": (expansions.EVEN_OSASM, 6),
    "odd OSASM": (expansions.ODD_OSASM, 6),
}
_DECIMALS = 40

Values = Iterator[tuple[str, str]]


def of_counts(path: Path) -> Values:
    """Yield the first counts of asm.txt, dsasm.txt or osasm.txt, and for DSASMs their lengths."""
    kind = path.stem.upper()
    reach = _COUNTED if kind == "DSASM" else _TABULATED
    for n, count in enumerate(islice(bfile.decimals(path), reach), 1):
        if n <= _TABULATED:
            yield f"{kind}({n})", count
        if kind == "DSASM":
            yield f"digits of {kind}({n})", str(len(count))


def of_classes(classes: list[dict[str, Any]]) -> Values:
    """Yield the order of the group of each symmetry class in Table 4."""
    for row in classes:
        yield from ((f"group of {name}", str(row["group_order"])) for name in row["names"])


def of_the_fits(constants: dict[str, Any], growth: dict[str, Any]) -> Values:
    """Yield the fitted constants of (11.8), and the length of the last count.

    A constant that has no reliable digit is left out.
    """
    yield f"digits of DSASM({constants['n_max']})", str(constants["last_count_digits"])
    fitted = {name: constants[name]["value"] for name in "Cab"}
    for name, field in (("DSASM exponent", "exponent"), ("DSASM term 2", "second_order")):
        fitted[name] = growth[field].get("expression") or growth[field]["value"]
    yield from ((name, value) for name, value in fitted.items() if value)


def of_the_products() -> Values:
    """Yield the numbers in (11.3), (11.4) and (11.6), derived from the Barnes G-function."""
    for name, (form, order) in _SERIES.items():
        expansion = expansions.expand(form, order)
        yield f"{name} exponent", str(expansion.exponent)
        yield from ((f"{name} term {j}", str(c)) for j, c in enumerate(expansion.coefficients))
    with mp.workdps(2 * _DECIMALS):
        digits = mp.nstr(barnes_values.asm_constant(), _DECIMALS + 20)
    yield "ASM constant", digits[: digits.index(".") + 1 + _DECIMALS]
