import pytest

from dsasm.algebra.field import Sampler
from dsasm.algebra.limits import homogeneous_limit


def test_a_limit_that_does_not_exist_is_an_error():
    with pytest.raises(ArithmeticError, match="not divisible"):
        homogeneous_limit(lambda i, j, x: 1 + x[i], 2, Sampler("").points(2))
