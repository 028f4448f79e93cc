import random

import pytest
from flint import fmpz

from dsasm.algebra.field import PRIME, Sampler, element, from_decimal, root_of_unity


@pytest.mark.parametrize("length", [1, 999, 1000, 1001, 3000])
def test_a_decimal_is_reduced_piece_by_piece(length):
    digits = "".join(random.Random(length).choices("0123456789", k=length))
    assert from_decimal(digits) == element(int(digits))


def test_the_field():
    q = root_of_unity(12)
    assert fmpz(PRIME).is_prime() and q**2 + q**-2 == 1
    assert Sampler("a").points(3) == Sampler("a").points(3) != Sampler("b").points(3)
