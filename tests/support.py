"""Sizes and expected values for the tests."""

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
    """The conjectured closed forms to 100 digits. The search must find them without being told."""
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
    return {row["verdict"] for row in results["comparisons"]}


def mismatches(results):
    return [row for row in results["comparisons"] if row["verdict"] == "MISMATCH"]


def alter(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))
