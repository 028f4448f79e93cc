from flint import fmpq

from dsasm.algebra.characters import symplectic_character
from dsasm.algebra.pfaffian import determinant


def test_symplectic_characters_agree_with_weyl():
    x = [fmpq(2), fmpq(3), fmpq(5)]

    def alternant(partition):
        powers = [part + 3 - i for i, part in enumerate(partition)]
        return determinant(lambda i, j: x[j] ** powers[i] - x[j] ** -powers[i], 0, 2)

    for partition in ([1, 0, 0], [2, 2, 0], [3, 1, 1]):
        assert symplectic_character(partition, x) == alternant(partition) / alternant([0, 0, 0])
