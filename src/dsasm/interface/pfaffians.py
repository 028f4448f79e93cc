"""Fast ways to evaluate the Pfaffian of Theorems 4.1 and 10.2, where few weights are variables.

X_n(r,s,1) is s^odd(n) times the Pfaffian of an array over odd(n) <= i < j <= n-1. That Pfaffian is
called the reduced value here. It is a polynomial in r and s^2, and at s = 0 it counts the OSASMs.
"""

from flint import fmpq, fmpq_mat, fmpz, nmod, nmod_mat

from dsasm.algebra import dense
from dsasm.algebra.notation import Scalar, delta, odd, span
from dsasm.algebra.pfaffian import Array, pfaffian
from dsasm.algebra.series import u, v
from dsasm.counting.modular import from_residues
from dsasm.counting.plan import bound_bits
from dsasm.formulas import kernels


def reduced_value(n: int, r: Scalar, s_squared: Scalar, p: Scalar = 1) -> Scalar:
    """Return the reduced value of order n by plain elimination, in the ring of the weights."""
    return pfaffian(_array(r, s_squared, p), odd(n), n - 1)


def in_s_squared(n: int, r: fmpq) -> list[fmpq]:
    """Return the coefficients of the reduced value of order n, as a polynomial in x = s^2.

    The skew-symmetric matrix is B + xJ, where J has 1 just above the diagonal, and Pf J = 1. So the
    square of its Pfaffian is the characteristic polynomial of -B/J, which FLINT finds quickly.

    >>> in_s_squared(4, fmpq(1))
    [3, 12, 1]
    """
    indices = span(odd(n), n - 1)
    entry = _array(r, 0)  # is skew-symmetric as it is
    B = fmpq_mat([[entry(i, j) for j in indices] for i in indices])
    J = fmpq_mat([[delta(i + 1, j) - delta(i, j + 1) for j in indices] for i in indices])
    M, below = (-J.inv() * B).numer_denom()
    denominator, bits = _denominator_and_bits(n, r, fmpq(1))

    def numerators(prime: int) -> list[nmod] | None:
        """Return the coefficients times their denominator, modulo a prime."""
        if below % prime == 0:
            return None
        root = (nmod_mat(M, prime) / nmod(below, prime)).charpoly().sqrt()
        return [c * denominator / root.leading_coefficient() for c in root.coeffs()]

    return [fmpq(c, denominator) for c in from_residues("Primes", numerators, bits)]


def all_orders(n_max: int, r: fmpq, s_squared: fmpq) -> list[fmpq]:
    """Return the reduced values of orders 1..n_max, by one elimination modulo each of many primes.

    Raises `ZeroDivisionError` at once if the elimination would divide by a value that is 0.

    >>> all_orders(5, fmpq(2), fmpq(1))
    [1, 3, 11, 57, 489]
    """
    # With r = a/b and s^2 = c/d, the entry (i, j) times b^i b^j d is an integer. The last column
    # (1, 0, 0, ...) removes the index 0, and so gives the odd orders.
    b, d, entry = r.q, s_squared.q, _array(r, s_squared)
    rows = [
        [(entry(i, j) * fmpq(b ** (i + j) * d)).p for j in span(i + 1, n_max - 1)] + [delta(i, 0)]
        for i in range(n_max)
    ]
    modulo = dense.at_any_prime([*rows, []], extra=1)
    orders = span(1, n_max)
    denominators, bits = zip(*(_denominator_and_bits(n, r, s_squared) for n in orders), strict=True)

    def numerators(prime: int) -> list[nmod] | None:
        """Return the values times their denominators, modulo a prime that does not divide b."""
        if b % prime == 0:
            return None
        # The k-th row ends with the order 2k - 1, and begins with the order 2k.
        scaled = [value for row in modulo(prime) for value in (row[-1], row[0])]
        return [scaled[n - 1] / nmod(b, prime) ** (n * (n - 1) // 2 - n * n // 4) for n in orders]

    found = from_residues("Primes", numerators, bits[-1])
    return list(map(fmpq, found, denominators))


def _denominator_and_bits(n: int, r: fmpq, s_squared: fmpq) -> tuple[fmpz, int]:
    """Return a denominator of the reduced value, and a bound on the bits of its numerator."""
    R, half_S = n * n // 4, n // 2  # the most that a matrix has
    largest_term = max(abs(r.p), r.q) ** R * max(s_squared.p, s_squared.q) ** half_S
    return r.q**R * s_squared.q**half_S, bound_bits(n) + largest_term.bit_length()


def _array(r: Scalar, s_squared: Scalar, p: Scalar = 1) -> Array:
    """Return the array of (4.1) and (10.19). The weight s occurs only just above its diagonal."""
    f = kernels.F(u, v, r, 0, p)
    return lambda i, j: f.coefficient(i, j) + s_squared * delta(i + 1, j)
