"""The reliable digits of an interval."""

import pytest
from flint import arb

from dsasm.asymptotics.digits import reliable_digits


@pytest.mark.parametrize(
    ("ball", "digits"),
    [
        ("0.12345 +/- 0.00002", "0.1234"),
        ("-0.012999 +/- 0.00001", "-0.01"),
        ("1.00001 +/- 0.0001", None),
        ("12.7 +/- 0.2", "12"),
        ("0.001 +/- 0.01", None),
        ("nan", None),
    ],
)
def test_only_digits_common_to_the_interval_are_reliable(ball, digits):
    assert reliable_digits(arb(ball)).value == digits
