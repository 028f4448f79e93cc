import importlib
import sys
from dataclasses import replace
from importlib.machinery import SourceFileLoader
from unittest import mock

import pytest
from support import ROOT, SMALL

from dsasm.checking.topics import run_topic, topics
from dsasm.manuscript.places import located, places

MISPRINTS = {995, 2008, 2121, 2393, 3297}
UNCHECKED = {265, 3088, 3091, 3108}  # the first for want of n = 1000


@pytest.mark.parametrize("topic", topics())
def test_every_check_passes_at_the_smallest_limits(topic, limits, b_files):
    records = list(map(located, run_topic(topic, replace(limits, counts_file=b_files["dsasm"]))))
    assert records
    for record in records:
        assert record["status"] != "failed", record
        assert (record["status"] == "misprint") == (record["line"] in MISPRINTS)
        assert (record["status"] == "unchecked") == (record["line"] in UNCHECKED)
        assert record["subject"] and record["method"]
        path, line = record["source"].split("#L")
        assert (ROOT / "src" / path).read_text().splitlines()[int(line) - 1].startswith("@claim(")


def status_after_changing(module, old, new, topic, line):
    """Import the library afresh with one text replaced, and run one check."""
    original = SourceFileLoader.get_code

    def get_code(loader, name):
        if name != f"dsasm.{module}":
            return original(loader, name)
        source = loader.get_source(name)
        assert old in source
        return compile(source.replace(old, new, 1), loader.path, "exec")

    ours = {
        name: sys.modules.pop(name) for name in list(sys.modules) if name.split(".")[0] == "dsasm"
    }
    try:
        with mock.patch.object(SourceFileLoader, "get_code", get_code):
            found = importlib.import_module("dsasm.checking.topics").checks(topic)
        check = next(
            c
            for c in found
            if line in [places()[statement.key]["line"] for statement in c.statements]
        )
        limits = sys.modules["dsasm.checking.limits"].Limits(**SMALL)
        return sys.modules["dsasm.checking.harness"].run_check(check, limits)[0]
    finally:
        for name in [name for name in sys.modules if name.split(".")[0] == "dsasm"]:
            del sys.modules[name]
        sys.modules.update(ours)


@pytest.mark.parametrize(
    ("topic", "line", "module", "old", "new"),
    [
        ("s01_introduction", 249, "formulas.entries", "(3 - delta(k, 0))", "(3 + delta(k, 0))"),
        ("s02_classes", 475, "formulas.products", "asm(n) ** 2", "asm(n) ** 3"),
        ("s03_preliminaries", 617, None, "(1 - s**2)", "(1 + s**2)"),
        ("s04_pfaffians", 699, "formulas.kernels", "- p * u * v", "+ p * u * v"),
        ("s04_entries", 741, "formulas.entries", "(t - 1 + r * t) ** 2", "(t - 1 + r * t) ** 3"),
        ("s05_weights", 1168, "objects.weights", "self.sigmah(q**2 * u)", "self.sigmah(q**3 * u)"),
        ("s05_pfaffians", 1537, "formulas.partition", "q**2 / x / y", "q**3 / x / y"),
        ("s06_coefficients", 1998, None, "(r**2 - 2)", "(r**2 + 2)"),
        ("s06_identities", 1765, None, "k(0) ** m", "k(0) ** (m + 1)"),
        ("s07_permutations", 2156, "formulas.generating", "2 * i + 1 + s**2", "2 * i + 1 - s**2"),
        ("s08_products", 2474, "formulas.products", "TWO ** (n - 1)", "TWO ** (n + 1)"),
        ("s08_partition_function", 2450, None, "3 ** (n * (n - 1))", "3 ** (n * (n + 1))"),
        ("s08_conjecture", 2435, None, "(n - 2) * x**2 + 1", "(n - 2) * x**2 - 1"),
        ("s09_involutions", 2640, None, "U(A) + U(star(A))", "U(A) - U(star(A))"),
        (
            "s10_pfaffians",
            2896,
            "formulas.kernels",
            "(s_plus - s_minus * u)",
            "(s_plus + s_minus * u)",
        ),
        ("s11_expansions", 2997, None, "Q(-115, 15552)", "Q(115, 15552)"),
        ("s11_growth", 3007, None, "products.asm, n, 1, 1", "products.asm, n, 1, 2"),
    ],
)
def test_a_changed_sign_or_exponent_is_caught(topic, line, module, old, new):
    record = status_after_changing(module or f"claims.{topic}", old, new, topic, line)
    assert record["status"] == "failed" and "counterexample" in record
