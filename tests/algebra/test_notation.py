from dsasm.algebra.notation import binomial


def test_binomials_vanish_for_a_negative_top():
    assert [binomial(-1, 0), binomial(-2, -2), binomial(2, 3), binomial(4, 2)] == [0, 0, 0, 6]
