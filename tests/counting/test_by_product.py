import pytest

import dsasm
from dsasm.counting.by_product import Product, all_orders, one_order
from dsasm.formulas.products import factorial


@pytest.mark.parametrize("kind", ["asm", "vsasm", "vhsasm", "htsasm", "qtsasm", "osasm"])
def test_one_order_of_a_product_agrees_with_the_running_product(kind):
    assert dsasm.count(103, kind, up_to=True)[-4:] == [
        dsasm.count(n, kind) for n in range(100, 104)
    ]


def test_a_product_that_is_no_integer_is_an_error():
    half = Product(lambda n: factorial(2) ** -1, 1)
    with pytest.raises(ArithmeticError, match="not an integer"):
        one_order(half, 1)
    with pytest.raises(ArithmeticError, match="not an integer"):
        list(all_orders(half, 1))
