"""Sizes, expected values and small helpers for the tests."""

import ast
from pathlib import Path

from mpmath import mp

ROOT = Path(__file__).resolve().parents[1]

SMALL = {
    "enumeration_order": 6,
    "vertex_order": 4,
    "transfer_order": 6,
    "class_order": 9,
    "product_order": 4,
    "factor_order": 6,
    "conjecture_exact": 8,
    "conjecture_sampled": 40,
    "samples": 1,
}

# OEIS A005163
DSASMS = [1, 2, 5, 16, 67, 368, 2630, 24376, 293770, 4610624, 94080653, 2492747656]


def expected_decimals():
    """Return the conjectured closed forms to 100 digits, for the search to find unaided."""
    with mp.workdps(110):
        one = mp.mpf(1)
        C = (
            2 ** (one / 12)
            * 3 ** (-13 * one / 72)
            * mp.pi ** (one / 6)
            / mp.cbrt(mp.gamma(one / 3))
        )
        C *= mp.exp(mp.zeta(-1, derivative=1) / 6 - 7 * mp.zeta(3) / (48 * mp.pi**2))
        K = mp.sqrt(32 / (243 * mp.pi))
        values = {
            "C": C,
            "a": K * mp.sin(mp.pi / 8),
            "b": K * mp.cos(mp.pi / 8),
            "b/a": 1 + mp.sqrt(2),
            "n^-2": -385 * one / 31104,
            "n^-4 log n": 8 / (243 * mp.pi**2),
        }
        return {name: mp.nstr(value, 100, min_fixed=-99) for name, value in values.items()}


def verdicts(results):
    """Return the set of verdicts in a file of comparisons."""
    return {row["verdict"] for row in results["comparisons"]}


def mismatches(results):
    """Return the comparisons that disagree."""
    return [row for row in results["comparisons"] if row["verdict"] == "MISMATCH"]


def imported_by(*files):
    """Return some Python files, and the library's modules that they import, directly or not."""
    found, pending = set(), list(files)
    while pending:
        found.add(path := pending.pop())
        names = []
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                names += [alias.name for alias in node.names]
            elif isinstance(node, ast.ImportFrom):
                names += [f"{node.module}.{alias.name}" for alias in node.names]
        for name in filter(lambda name: name.startswith("dsasm."), names):
            place = ROOT.joinpath("src", *name.split("."))
            forms = (each / "__init__.py" for each in (place, place.parent))
            modules = [place.with_suffix(".py"), place.parent.with_suffix(".py"), *forms]
            pending += {next(filter(Path.is_file, modules))} - found
    return found


def append(path, text="\n"):
    """Add a text to the end of a file."""
    with path.open("a") as stream:
        stream.write(text)


def alter(path, old, new):
    """Replace the first occurrence of a text in a file."""
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))
