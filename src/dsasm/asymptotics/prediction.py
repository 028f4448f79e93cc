"""Predicting a count from a fit on smaller orders."""

from flint import arb, ctx

from dsasm.asymptotics.constants import fit_ratio
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.digits import PRECISION
from dsasm.asymptotics.growth import Growth, find_growth
from dsasm.asymptotics.interpolation import Solution
from dsasm.asymptotics.models import WITH_LOGARITHMS


def predict(known: Counts, n: int) -> arb:
    """Return an interval for the count of order n, or NaN if too few counts are `known`."""
    growth = Growth.from_record(find_growth(known, WITH_LOGARITHMS))
    if growth is None:
        return arb("nan")

    def series(_: int, coefficients: Solution) -> arb:
        """Return the value of the fitted series at order n."""
        return sum((value * term.at(n) for term, value in coefficients.items()), arb(0))

    ratio = fit_ratio(known, growth, WITH_LOGARITHMS, [n % 4]).estimate(series)
    with ctx.workprec(PRECISION):
        return ratio * growth.log(n).exp()
