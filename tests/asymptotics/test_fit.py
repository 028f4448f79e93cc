"""The fit, on a series whose coefficients are known."""

from flint import arb, ctx

from dsasm.asymptotics.constants import constant
from dsasm.asymptotics.fit import fit
from dsasm.asymptotics.models import WITH_FREE_TERMS, Term


def test_a_term_added_to_the_data_is_found():
    def planted(n):
        return 2 + Term(6).at(n) / 1000 + (1 + Term(4).at(n)).log()

    result = fit(planted, WITH_FREE_TERMS, 200)
    with ctx.workprec(200):
        assert result.estimate(constant).contains(2)
        coefficient = result.estimate(lambda _, x: x[Term(6)])
        assert coefficient.overlaps(arb("0.001")) and not coefficient.contains(0)
