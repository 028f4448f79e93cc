import json

import pytest
import sympy
from flint import arb, ctx
from mpmath import mp
from support import expected_decimals

from dsasm.formulas import weighted_expansion as conjecture

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("derivation")]


@pytest.fixture
def results(derived):
    return json.loads(derived.read_bytes())


@pytest.mark.parametrize("name", "Cab")
def test_sympy_reads_the_expression_and_finds_the_value(results, name):
    value = results[name]["value"]
    assert value.startswith(expected_decimals()[name][:95])
    assert abs(sympy.sympify(results[name]["expression"]).evalf(20) - sympy.Float(value)) < 1e-19


def test_the_growth_is_that_of_the_conjecture(results):
    found = [results[name]["expression"] for name in ("base", "linear", "exponent")]
    assert found == ["3*sqrt(3)/4", "3**(1/4)", "-5/72"]


@pytest.mark.parametrize("weight", ["0.25", "0.75", "1.25", "1.875", "3"])
def test_every_weight_has_the_conjectured_formulae(results, weight):
    def value(name):
        function = sympy.sympify(results["at_any_weight"][name])
        function = function.replace(sympy.Integral, lambda *_: mp.zeta(-1, derivative=1))
        return sympy.lambdify("s", function, "mpmath")(mp.mpf(weight))

    with mp.workdps(30), ctx.workdps(40):
        log_B, log_C, xi = map(value, ("log_B", "log_C", "xi"))
        s = arb(weight)
        assert abs(arb(log_B) - conjecture.B(s).log()) < 1e-25
        assert abs(arb(log_C.real) - conjecture.C(s).log()) < 1e-25
        for n in range(4):
            assert abs(arb((xi * mp.j**n).real) - conjecture.oscillating(s, n)) < 1e-25
