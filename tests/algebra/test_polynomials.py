from dsasm.algebra.polynomials import coefficient, r, s, t


def test_a_coefficient_ignores_higher_and_lower_powers():
    polynomial = 5 - 3 * r * t + s * t - t**3
    assert [coefficient(polynomial, t, k) for k in range(-1, 5)] == [0, 5, s - 3 * r, 0, -1, 0]


def test_an_integer_counts_as_a_constant_polynomial():
    assert (coefficient(5, t, 0), coefficient(5, t, 1)) == (5, 0)
