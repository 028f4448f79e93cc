"""The finite field of the integers modulo PRIME = 2^62 - 87, and seeded random points of it.

Its elements are FLINT's `nmod`. Arithmetic in it is exact and fast. Two different rational
functions of modest degree almost never agree at a random point of so large a field, so identities
are tested there.
"""

import random
from itertools import count

from flint import fmpz, nmod

from dsasm.arguments import as_integer, exact
from dsasm.errors import InputError

# It is 1 modulo 24, so the field has i, sqrt(2), sqrt(3) and the primitive 12th roots of unity.
# It is far above the primes of the counting kernel, so it can check their result.
PRIME = 2**62 - 87

_DIGITS_AT_ONCE = 1000


def element(value: object) -> nmod:
    """Return an integer or a fraction as an element of the field.

    >>> element(1) / 2 + element(1) / 2
    1
    """
    try:
        return nmod(exact(value), PRIME)
    except (TypeError, ValueError, ZeroDivisionError):
        raise InputError(f"{value!r} is no integer or fraction that the field holds") from None


def from_decimal(digits: str) -> nmod:
    """Return the integer with the given decimal digits, as an element of the field.

    The time is linear in the number of digits, because the integer itself is never formed.

    >>> from_decimal("1" + "0" * 5000) == element(10) ** 5000
    True
    """
    value, shift = element(0), element(10) ** _DIGITS_AT_ONCE
    for end in range(len(digits) % _DIGITS_AT_ONCE, len(digits) + 1, _DIGITS_AT_ONCE):
        value = value * shift + fmpz(digits[max(0, end - _DIGITS_AT_ONCE) : end] or 0)
    return value


def root_of_unity(order: int) -> nmod:
    """Return an element whose multiplicative order is `order`, which must divide 24.

    >>> q = root_of_unity(12)
    >>> q**2 + q**-2
    1
    """
    order = as_integer(order, "the order", least=1)
    if 24 % order:
        raise ValueError(f"the order must divide 24, not {order}")
    candidates = (element(base) ** ((PRIME - 1) // 24) for base in count(2))
    primitive = next(root for root in candidates if root**8 != 1 and root**12 != 1)
    return primitive ** (24 // order)


class Sampler:
    """A source of random nonzero elements of the field.

    The same seed gives the same elements on every machine.
    """

    def __init__(self, seed: str) -> None:
        self._random = random.Random(seed)

    def point(self) -> nmod:
        """Return the next random element."""
        return element(self._random.randrange(1, PRIME))

    def points(self, number: int) -> list[nmod]:
        """Return a list of the next `number` random elements."""
        return [self.point() for _ in range(number)]
