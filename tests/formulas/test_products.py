import random
from collections import Counter
from math import factorial, prod

import pytest
from flint import fmpq

from dsasm.formulas import products


@pytest.mark.parametrize("seed", range(10))
def test_a_product_of_factorials_is_evaluated_as_written(seed):
    generator = random.Random(seed)
    powers = Counter({generator.randrange(12): generator.randint(-3, 3) for _ in range(seed)})
    plain = prod(fmpq(factorial(k)) ** power for k, power in powers.items())
    assert products.Factorials(powers).value() == plain


def test_the_logarithm_of_a_root_of_a_product():
    assert 2 ** (2 * (products.asm(5) ** 0.5).log2()) == pytest.approx(429)
