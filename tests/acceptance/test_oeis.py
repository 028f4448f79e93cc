"""Our counts agree with the terms in the OEIS, at every order that both have."""

import json

import pytest
from support import ROOT

import dsasm
from dsasm.formulas.generating import X_permutations

pytestmark = pytest.mark.slow

# For each class: its A-number, and the order of the matrices that the term with index n counts.
SEQUENCES = {
    "ASM": ("A005130", lambda n: n),
    "VSASM": ("A005156", lambda n: 2 * n + 1),
    "HTSASM": ("A005158", lambda n: n),
    "QTSASM": ("A005160", lambda n: n),
    "VHSASM": ("A005161", lambda n: 2 * n + 1),
    "DASASM": ("A005162", lambda n: n),
    "DSASM": ("A005163", lambda n: n),
    "TSASM": ("A005164", lambda n: 2 * n + 1),
    "OSASM": ("A399385", lambda n: 2 * n + 1),
    "DSPM": ("A000085", lambda n: n),
}
SYMMETRY_CLASSES = [name for name in SEQUENCES if name not in ("OSASM", "DSPM")]


def assert_agree(counts, name, oeis):
    """Compare the counts of a class for the orders 1, 2, ... with its terms in the OEIS."""
    number, order_of = SEQUENCES[name]
    path = oeis / f"{number}.txt"
    if not path.is_file():
        pytest.skip(f"needs the b-file of oeis.org/{number}: save it as {path.name} in DSASM_OEIS")
    lines = path.read_text(encoding="utf-8").splitlines()
    terms = (line.split() for line in lines if not line.startswith("#"))
    theirs = {order_of(int(n)): int(value) for n, value in terms}
    ours = dict(enumerate(map(int, counts), 1))

    orders = theirs.keys() & ours.keys()
    assert orders
    assert {n: ours[n] for n in orders} == {n: theirs[n] for n in orders}


@pytest.mark.parametrize("name", SYMMETRY_CLASSES)
def test_the_committed_counts_of_a_symmetry_class_agree(name, oeis):
    classes = json.loads((ROOT / "results/tables/classes.json").read_bytes())["classes"]
    (row,) = (row for row in classes if row["names"][0] == name)
    assert_agree(row["counts"], name, oeis)


@pytest.mark.parametrize("name", ["ASM", "DSASM", "OSASM"])
def test_the_counts_by_formula_agree(name, oeis):
    assert_agree(dsasm.count(40, name.lower(), up_to=True), name, oeis)


def test_the_numbers_of_symmetric_permutation_matrices_agree(oeis):
    assert_agree([sum(X_permutations(n).coeffs()) for n in range(1, 21)], "DSPM", oeis)
