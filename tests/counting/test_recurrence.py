import random
from fractions import Fraction

import pytest
from flint import arb, arf, ctx, fmpq, nmod
from support import DSASMS

from dsasm.algebra.field import PRIME
from dsasm.algebra.polynomials import s
from dsasm.counting.recurrence import integers_e, reduced_values
from dsasm.formulas.generating import X_at_t_1
from dsasm.objects.transfer import X

# h = 0 at s^2 = 3, and s^2 = 4 gives the counts one order later.
WEIGHTS = [fmpq(1), fmpq(3), fmpq(4), fmpq(1, 100), fmpq(5, 2), fmpq(100), fmpq(-7, 3)]


@pytest.mark.parametrize("n_max", range(1, 13))
def test_gives_the_counts_at_every_length(n_max):
    assert reduced_values(n_max, fmpq(1)) == DSASMS[:n_max]
    assert reduced_values(n_max, Fraction(1)) == DSASMS[:n_max]


def test_agrees_with_the_transfer_matrix_for_every_weight():
    """The values are rational in s^2, so a random point of a large field stands for all."""
    weight = nmod(random.Random(1).randrange(PRIME), PRIME)
    values = reduced_values(12, weight**2)
    for n, value in enumerate(values, 1):
        assert value * weight ** (n % 2) == X(n, 1, weight, 1)


def test_agrees_with_the_transfer_matrix_at_special_weights():
    polynomials = [X(n, 1, s, 1) for n in range(1, 10)]
    place = s.context().variable_to_index("s")
    for s_squared in WEIGHTS:
        expected = [
            sum(c * s_squared ** (powers[place] // 2) for powers, c in polynomial.terms())
            for polynomial in polynomials
        ]
        assert reduced_values(9, s_squared) == expected


def test_agrees_with_the_pfaffian_for_every_weight():
    weight = nmod(random.Random(2).randrange(PRIME), PRIME)
    for n, value in enumerate(reduced_values(40, weight**2), 1):
        assert value * weight ** (n % 2) == X_at_t_1(n, 1, weight)


def test_the_integers_e_need_no_rounding():
    e = integers_e(200)
    for k in range(1, 199):
        assert (k + 1) * e[k + 1] == (-3 if k % 2 else 1) * e[k] - 27 * (k - 2) * e[k - 1]


def test_works_in_floating_point():
    with ctx.workprec(300):
        error = arb(reduced_values(40, arf(2))[-1]) / reduced_values(40, fmpq(2))[-1] - 1
        assert abs(error) < 2.0**-150


def test_an_unlucky_prime_is_an_error_and_not_a_wrong_value():
    assert reduced_values(4, nmod(1, 67)) == DSASMS[:4]
    with pytest.raises(ZeroDivisionError):
        reduced_values(8, nmod(1, 67))
