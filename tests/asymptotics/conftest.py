"""The counts to n = 1000 and their fit, which the tests of the full size share."""

import pytest

from dsasm import bfile
from dsasm.asymptotics.constants import describe, fit_ratio
from dsasm.asymptotics.data import Counts
from dsasm.asymptotics.growth import Growth, find_growth
from dsasm.asymptotics.models import WITH_LOGARITHMS
from dsasm.counting.api import counts


def _constants_of(data):
    growth = Growth.from_record(find_growth(data, WITH_LOGARITHMS))
    return describe(fit_ratio(data, growth, WITH_LOGARITHMS), data.n_max)


@pytest.fixture(scope="session")
def constants_of():
    """A function that fits some counts, and returns the content of constants.json."""
    return _constants_of


@pytest.fixture(scope="session")
def data(tmp_path_factory):
    path = tmp_path_factory.mktemp("full") / "dsasm.txt"
    bfile.write(path, counts(1000, "dsasm", up_to=True))
    return Counts.read(path)


@pytest.fixture(scope="session")
def constants(data):
    return _constants_of(data)
