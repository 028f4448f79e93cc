"""The entries of the paper's Pfaffians, as explicit sums of binomial coefficients.

An entry is defined as a coefficient [u^i v^j] of a rational function in `kernels`. The sums here
give the same values without expanding a series. They are written with `algebra.notation`, so the
indices may also be the symbols of a proof.
"""

from dsasm.algebra.notation import Scalar, Symbol, binomial, delta, fraction, sign, total
from dsasm.arguments import as_integer


def monomial(coefficient: Scalar, r: Scalar, exponent: int) -> Scalar:
    """Return coefficient * r^exponent, or 0 if the coefficient is 0, whatever the exponent.

    The paper's sums contain negative powers of r, but only with the coefficient 0. A polynomial
    ring could not form those powers.
    """
    return coefficient * r**exponent if isinstance(coefficient, Symbol) or coefficient else 0


def bracket(a: int, b: int, l: int, r: Scalar) -> Scalar:
    """Return the sum in square brackets in (4.2), (6.24) and (6.27).

    a and b are the largest upper arguments of its binomials, and l is their lower argument. In
    (4.2), a = k and b = j - i + k.
    """

    def difference(down_a: int, down_b: int) -> Scalar:
        """Return the antisymmetrised product of binomials with upper arguments lowered as given."""
        first = binomial(a - down_a, l) * binomial(b - down_b, l)
        return first - binomial(a - down_b, l) * binomial(b - down_a, l)

    return (
        monomial(difference(0, 1), r, a + b - 2 * l)
        + monomial(difference(0, 2), r, a + b - 2 * l - 1)
        + monomial(difference(1, 2), r, a + b - 2 * l - 2)
    )


def entry(i: int, j: int, r: Scalar, s: Scalar) -> Scalar:
    """Return the entry (i, j) of the Pfaffian for X_n(r, s, 1), for 0 <= i < j: (4.2)."""
    brackets = total(lambda k: total(lambda l: bracket(k, j - i + k, l, r), 0, k), 0, i)
    return s**2 * delta(i + 1, j) + brackets


def reformulated_entry(i: int, j: int, r: Scalar, s: Scalar) -> Scalar:
    """Return the entry (i, j) of the alternative Pfaffian (4.8), for 0 <= i < j: (4.9)."""

    def term(k: int, l: int) -> Scalar:
        """Return the term (k, l) of the double sum."""
        first = binomial(k, l) * binomial(j - i + k - 1, l)
        second = binomial(k - 1, l) * binomial(j - i + k, l)
        return (first - second) * r ** (j - i + 2 * k - 2 * l)

    return s**2 * sign(i + j + 1) + total(lambda k: total(lambda l: term(k, l), 0, k), 0, i)


def ballot_difference(i: int, j: int, k: int) -> Scalar:
    """Return the difference of two binomials that (4.4), (6.28) and (8.13) sum over k."""
    return binomial(i + j - 2 * k - 1, i - k) - binomial(i + j - 2 * k - 1, j - k)


def ballot_quotient(i: int, j: int, k: int) -> Scalar:
    """Return the ballot number that (1.3), (4.4), (4.10) and (8.13) sum over k.

    It is (j-i) / (i+j-2k) times binomial(i+j-2k, i-k).
    """
    return fraction(j - i, i + j - 2 * k) * binomial(i + j - 2 * k, i - k)


def count_entry(i: int, j: int) -> Scalar:
    """Return the entry (i, j) of the Pfaffian (1.3) for the number of DSASMs, for 0 <= i < j.

    It is the second form in (4.4), a sum of ballot numbers.

    >>> from dsasm.algebra.pfaffian import pfaffian
    >>> count_entry(0, 1), pfaffian(count_entry, 0, 5)
    (2, 368)
    """
    i = as_integer(i, "i", least=0)
    j = as_integer(j, "j", least=i + 1)
    return total(lambda k: (3 - delta(k, 0)) * ballot_quotient(i, j, k), 0, i)


def last_column_numerator(i: int, r: Scalar, s: Scalar, t: Scalar) -> Scalar:
    """Return (rt)^(i+1) times the entry in row i of the last column of the Pfaffian (4.5).

    The entry is taken from the first form in (4.6), and the factor makes it a polynomial.
    """
    if i == 0:
        return (t - 1) * (s**2 + t - 1 + r * t)
    geometric = total(lambda k: (t - 1) ** k * (t * (t - 1 + r**2)) ** (i - k - 2), 0, i - 2)
    return (t - 1 + r * t) * (
        s**2 * (t - 1 - r * t) * (t - 1) ** (i - 1)
        + (t - 1 + r * t) ** 2 * (t - 1 - r * t) * geometric
        + ((t - 1) ** 2 * (t + 1) + r * t * (t - 1 - r)) * (t * (t - 1 + r**2)) ** (i - 1)
    )
