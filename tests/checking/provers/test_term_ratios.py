from math import prod

import pytest
from flint import fmpq

from dsasm.algebra.notation import fraction, product, sign, span
from dsasm.checking.cases import Case
from dsasm.checking.provers.indices import NotProved
from dsasm.checking.provers.term_ratios import all_orders, limit
from dsasm.formulas import products
from dsasm.formulas.products import factorial


def vanishing_to_50(n):
    return prod(n - k for k in span(0, 50))


def odd_numbers(factor):
    """1 * 3 * ... * (2n-1) = (2n)! / (2^n n!), times a factor."""

    def cases(limits):
        for n in limits.orders(1, limits.product_order):
            right = (factorial(2 * n) / factorial(n)).value() / 2**n
            yield Case(n=n, left=product(lambda i: 2 * i - 1, 1, n), right=right * factor(n))

    return cases


@pytest.mark.parametrize(
    ("factor", "expected"),
    [
        (lambda n: 1, "proved"),
        (lambda n: product(lambda i: fraction(i + 1, i), 1, n) / (n + 1), "proved"),
        (lambda n: 1 + vanishing_to_50(n), "evidence only"),
        (lambda n: 2 if n > 50 else 1, "evidence only"),
        (lambda n: 2 if n == 52 else 1, "evidence only"),
        (lambda n: 2 if n == fmpq(52) else 1, "evidence only"),
        (lambda n: 2 if n in range(51, 99) else 1, "evidence only"),
        (lambda n: 2 ** (n // 51), "evidence only"),
        (lambda n: 2 ** vanishing_to_50(n), "evidence only"),
        (lambda n: fraction(n - 51, n - 51), "evidence only"),
        (lambda n: product(lambda i: fraction(i - 51, i - 51), 1, n), "evidence only"),
        (lambda n: product(lambda i: 2, 1, n - 50), "evidence only"),
        (lambda n: factorial(abs(50 - n)).value() / factorial(50 - n).value(), "evidence only"),
    ],
)
def test_products_for_all_n(outcome, factor, expected):
    assert outcome(odd_numbers(factor)) == expected


@pytest.mark.parametrize(
    "factor", [lambda n: 2, lambda n: 2**n, lambda n: 2 ** (n * (n - 1) // 2), lambda n: n]
)
def test_the_ratio_and_each_first_case_count(factor):
    for n in all_orders(1, 1):
        with pytest.raises(NotProved):
            assert products.asm(n) == products.asm(n) * factor(n)


@pytest.mark.parametrize("name", ["asm", "vsasm", "vhsasm", "htsasm", "dasasm", "osasm"])
def test_a_product_for_all_n_has_the_values_of_its_code(name):
    formula = getattr(products, name)
    for start, n in zip((1, 3), all_orders(1, 2), strict=True):
        symbolic = formula(n)
        for m in range(5):
            above, below = symbolic._at(symbolic._variable(), m).polynomials()
            assert fmpq(above[0], below[0]) == formula(start + 4 * m).value()


def test_limits_are_exact_and_need_one_value():
    assert limit(lambda n: fraction(3 * n**2 + 3 * n, (2 * n + 1) ** 2), 1) == fmpq(3, 4)
    for term in (lambda n: n, lambda n: 2 + sign(n), lambda n: 2**n, products.asm):
        with pytest.raises(NotProved):
            limit(term, 1)
