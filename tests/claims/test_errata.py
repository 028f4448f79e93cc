"""The entries of config/errata.yaml, with each value that they quote computed again."""

import re

from flint import fmpq
from sympy import Rational, latex, symbols

from dsasm.algebra.notation import sigma
from dsasm.algebra.pfaffian import pfaffian
from dsasm.algebra.polynomials import r, s
from dsasm.algebra.series import u, v
from dsasm.checking.errata import erratum_of, read_errata
from dsasm.checking.topics import checks
from dsasm.formulas.kernels import F
from dsasm.manuscript.matching.corrections import read_edits
from dsasm.objects.matrices import dsasms
from dsasm.objects.six_vertex import PLUS, from_dsasm
from dsasm.objects.statistics import T
from dsasm.objects.symmetry import CLASSES
from dsasm.objects.transfer import X, X_osasm
from dsasm.objects.weights import Weights
from dsasm.paths import topics
from dsasm.statements import CORRECTIONS

ERRATA = read_errata()


def why(key):
    return erratum_of(key, ERRATA).why


def tex(value):
    return str(value).replace(" ", "").replace("{2}", "2")


def test_every_erratum_has_an_edit_and_every_edit_an_erratum():
    keys = {key for erratum in ERRATA for key in erratum.keys}
    assert keys == {edit.key for edit in read_edits(CORRECTIONS)}


def test_a_misprint_has_a_reason_and_a_key_with_a_check_comes_first():
    checked = {s.key for topic in topics() for check in checks(topic) for s in check.statements}
    for erratum in ERRATA:
        assert erratum.why or erratum.kind == "slip"
        assert erratum.keys[0] in checked or checked.isdisjoint(erratum.keys)
        for text in (erratum.title, erratum.printed, erratum.why or "", erratum.correction):
            assert text.count("$") % 2 == text.count('"') % 2 == 0 and text.isascii()


def test_the_two_sides_of_8_30():
    r, t = symbols("r t")
    left, right = X_osasm(2, r, t), t ** (2 * 1 - 2) * X_osasm(2, r, 1 / t)
    assert right == r * t**-2
    assert f"${tex(latex(left))}$ and $rt^{{-2}}$" in why("OSASMXt3")


def test_the_first_row_where_it_starts_with_1():
    for A in (A for A in dsasms(4) if A[0][0] == 1):
        assert PLUS not in [from_dsasm(A)[1, j] for j in (1, 2, 3, 4)]
        assert f"$T(A)={T(A)}$" in why("TC")


def test_the_first_entry_and_the_smallest_pfaffian():
    M = F(u, v, r, s).coefficient
    assert f"$M_{{01}}={tex(M(0, 1))}$" in why("initial-condition")
    assert f"is ${tex(pfaffian(M, 0, 1))}$, which is $X_2" in why("leading-pfaffian")
    assert X(2, r, s, 1) == pfaffian(M, 0, 1) != X(3, r, s, 1)


def test_the_second_difference_for_dasasms():
    n, b, c = symbols("n b c")
    leading = Rational(1, len(CLASSES["DASASM"]))
    P = [(leading * n**2 + b * n + c).subs(n, order) for order in (1, 2, 3)]
    values = re.findall(r"(\d+/\d+)\$", why("size-of-a-fundamental-domain"))
    assert values == [str(leading), str(P[0] - 2 * P[1] + P[2])]


def test_two_partition_functions_with_the_same_first_order():
    one, models = fmpq(1), [Weights(fmpq(2), 1, 1, c, c, phi=lambda u: 1) for c in (0, 1)]
    assert models[0].Z(fmpq(3)) == models[1].Z(fmpq(3))
    for model in models:
        expected = rf"${model.Z(one, one)}$ for $\gamma=\delta={model.gamma}$"
        assert expected in why("alternative-characterization")


def test_kuperbergs_weights_do_not_reduce_at_the_pole():
    q, b, u1, u2 = symbols("q b u1 u2")
    Z = Weights(q, 0, 0, 1 / b, b, phi=lambda x: 1 / sigma(q**2 * x**2)).Z
    assert sigma(q**2 * u1**2).subs(u1, 1 / q) == 0
    assert f"$Z_1={Z(u1)}$ but $Z_2={Z(u1, u2)}$" in why("Z1red")
