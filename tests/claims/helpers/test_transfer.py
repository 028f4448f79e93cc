"""The generating functions at the symbolic order of a proof."""

import pytest

from dsasm.algebra.polynomials import r, s, t
from dsasm.checking.provers.indices import NotProved, Variable
from dsasm.checking.provers.pfaffians import Size
from dsasm.claims.helpers.transfer import X_osasm


@pytest.mark.parametrize("arguments", [(r + s, t), (r, t + s)])
def test_putting_s_to_zero_must_not_change_r_or_t(arguments):
    with pytest.raises(NotProved, match="depends on s"):
        X_osasm(2 + 2 * Size(Variable(0), set()), *arguments)


@pytest.mark.parametrize(("at", "theorems"), [(1, {"Xrs"}), (t, {"Xrs", "Xrst"})])
def test_the_theorems_that_give_the_value_become_premises(at, theorems):
    n = 2 + 2 * Size(Variable(0), set())
    X_osasm(n, r, at)
    assert n.premises & {"Xrs", "Xrst", "OSASMX1"} == theorems | {"OSASMX1"}
