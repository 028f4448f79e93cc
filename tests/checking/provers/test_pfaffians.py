"""The rules for Pfaffians: each normal form has the Pfaffian's value, and no rule is misapplied."""

import random

import pytest
from normal_forms import value_at

from dsasm.algebra._rational import U, V, rational
from dsasm.algebra.notation import delta, even, odd, sign, total
from dsasm.algebra.pfaffian import bordered_pfaffian, pfaffian, with_last_column
from dsasm.algebra.polynomials import r, s
from dsasm.algebra.series import u, v
from dsasm.checking.cases import Case
from dsasm.checking.provers.indices import NotProved, Variable
from dsasm.checking.provers.pfaffians import Size, substituted, value_at_zero

F = (v - u) * (2 + u * v) / ((1 - u * v) * (1 - u - v))


def size(first):
    return first + 2 * Size(Variable(0), set())


def shapes(seed):
    """Return formulae of each kind that the rules read, with random series, and their first n."""
    a, b, c, d, e = random.Random(seed).sample([-5, -3, -2, 2, 3, 7], 5)
    one = rational(1)
    f = one * (v - u) * (a + b * (u + v) + c * u * v) / (1 + d * (u + v) + e * u * v)
    g, row = one * (b + a * u) / (1 + c * u + e * u**2), (d + e * u) * f

    def with_row(i, j):
        return (row if i == 1 else f).coefficient(i, j)

    return [
        (1, lambda n: pfaffian(f.coefficient, odd(n), n - 1)),
        (2, lambda n: bordered_pfaffian(f.coefficient, odd(n), n - 1, g.coefficient)),
        (1, lambda n: pfaffian(with_last_column(f.coefficient, n, sign), 0, n - even(n))),
        (1, lambda n: pfaffian(with_row, 1, 2 * n)),
        (1, lambda n: rational(a) ** (n * (n - 1) // 2) * sign(n) / rational(b) ** (n // 2)),
        (1, lambda n: total(lambda i: rational(a) ** i * rational(b) ** (n - i), 0, n - 1)),
    ]


@pytest.mark.parametrize("seed", range(4))
def test_a_normal_form_has_the_value_of_its_formula(seed):
    for first, formula in shapes(seed):
        for start in (first, first + 1):
            normal = formula(size(start))
            changed = substituted(normal, h=lambda x: (seed + 2) / (1 - 3 * x))
            for k in range(3):
                assert value_at(normal, k) == value_at(changed, k) == formula(start + 2 * k)


def test_the_rules_that_were_used_become_premises(verdict):
    def cases(limits):
        divided = F / ((1 + u) * (1 + v))
        for n in limits.sizes(1, limits.transfer_order):
            right = pfaffian(with_last_column(divided.coefficient, n, sign), 0, n - even(n))
            yield Case(left=pfaffian(F.coefficient, odd(n), n - 1), right=right)

    assert verdict(cases)["rests_on"] == ["Pfaffianidcoroll", "Pfmult", "Pfredcol", "other"]


@pytest.mark.parametrize(
    "other",
    [
        lambda n: -pfaffian(F.coefficient, 0, n - 1),
        lambda n: pfaffian(F.coefficient, 0, n + 1),
        lambda n: pfaffian(F.coefficient, 1, n),
        lambda n: pfaffian((2 * F).coefficient, 0, n - 1),
        lambda n: pfaffian((F + (u * v) ** 60 * (v - u)).coefficient, 0, n - 1),
        lambda n: pfaffian(F.coefficient, 0, n - 1) + 1,
        lambda n: pfaffian(F.coefficient, 0, n - 1) * pfaffian(F.coefficient, 0, n - 1),
        lambda n: bordered_pfaffian(F.coefficient, 0, n - 1, sign),
    ],
)
def test_different_formulae_are_not_proved_equal(other):
    n = size(2)
    with pytest.raises(NotProved, match="normal forms"):
        assert pfaffian(F.coefficient, 0, n - 1) == other(n)


def two_forms(i, j, n):
    return ((1 + u) * F if i == 1 and j != n else F).coefficient(i, j)


def in_row(row, factor):
    return lambda i, j: (factor * F if i == row else F).coefficient(i, j)


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        (lambda n: pfaffian(F.coefficient, 2, n + 1), "range"),
        (lambda n: pfaffian(F.coefficient, 0, n - 5), "comparison"),
        (lambda n: n.of_series(V - U, 1 + U), "odd number"),
        (lambda n: pfaffian((F + v**3).coefficient, 0, n - 1), "antisymmetric"),
        (lambda n: pfaffian((F * u * v).coefficient, 0, n - 1), "vanishes|zero"),
        (lambda n: pfaffian((F / (u + v)).coefficient, 0, n - 1), "vanishes"),
        (lambda n: pfaffian(lambda i, j: F.coefficient(i, j) * (j < 99), 0, n - 1), "comparison"),
        (lambda n: pfaffian(lambda i, j: F.coefficient(i, j) + delta(j, n), 0, n - 1), "indices"),
        (lambda n: pfaffian(in_row(0, 1 + u), 0, n - 1), "first row"),
        (lambda n: pfaffian(in_row(1, 1 + u * v), 1, n), "first row"),
        (lambda n: pfaffian(in_row(2, 2), 1, n), "comparison"),
        (lambda n: pfaffian(in_row(1, 2), 1, n - 2), "comparison"),  # it is empty at n = 2
        (lambda n: pfaffian(lambda i, j: two_forms(i, j, n), 1, n), "two forms"),
        (lambda n: bordered_pfaffian(F.coefficient, 1, n - 2, sign), "comparison"),
        (lambda n: bordered_pfaffian(in_row(1, 2), 1, n, sign), "last column"),
        (lambda n: bordered_pfaffian(F.coefficient, 0, n - 1, lambda i: i), "vanishes"),
        (lambda n: 1 / pfaffian(F.coefficient, 0, n - 1), "divisor"),
        (lambda n: 0**n, "zero"),
        (lambda n: total(lambda i: rational(2) ** (i * i), 0, n), "normal forms"),
        (lambda n: substituted(pfaffian(F.coefficient, 0, n - 1), h=lambda x: x), "vanishes|zero"),
        (lambda n: value_at_zero(2**n / s, "s"), "vanishes"),
        (lambda n: value_at_zero(n.of_series((V - U) * (U + V + 2 * s) / (U + V + s)), "s"), "van"),
        (lambda n: bool(2**n), "not known"),
    ],
)
def test_a_rule_is_refused_if_its_conditions_fail(formula, why):
    with pytest.raises((NotProved, ZeroDivisionError), match=why):
        formula(size(2))


def test_an_indeterminate_can_be_put_to_zero():
    def formula(n, x):
        f = (v - u) * (r + x * u * v) / (1 - u - v - x * u * v)
        return (r + x) ** n * pfaffian(f.coefficient, odd(n), n - 1)

    for n in (size(1), size(2)):
        assert value_at_zero(formula(n, s), "s") == formula(n, 0)
