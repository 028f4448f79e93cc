"""The generating functions of DSASMs, computed from their definitions by a transfer matrix.

A generating function is a sum over the matrices of order n. Each term is a product of variables,
whose exponents are the `statistics` of the matrix. Every generating function is 1 at order 0.

The arguments may lie in any ring. The work grows as 2^n, which reaches well past the orders at
which the matrices can be listed. `formulas.generating` computes the same functions from the paper's
Pfaffians.
"""

from dsasm.algebra.notation import Scalar
from dsasm.arguments import as_order, in_one_ring

States = dict[int, Scalar]


def X_bar(n: int, p: Scalar, r: Scalar, s_plus: Scalar, s_minus: Scalar, t: Scalar) -> Scalar:
    """Return the generating function (10.12) of the five statistics P, R, S_plus, S_minus and T.

    It is the sum of p^P(A) r^R(A) s_plus^S_plus(A) s_minus^S_minus(A) t^T(A) over DSASM(n).

    >>> from dsasm.algebra.polynomials import p, r, s_minus, s_plus
    >>> X_bar(3, p, r, s_plus, s_minus, 1)
    p*r*s_plus + r^2*s_minus + 2*r*s_plus + s_plus^3
    """
    return _triangle_sum(n, p, r, s_plus, s_minus, t, most_on_diagonal=None)


def X(n: int, r: Scalar, s: Scalar, t: Scalar) -> Scalar:
    """Return X_n(r, s, t), the sum of r^R(A) s^S(A) t^T(A) over DSASM(n): (3.13).

    >>> from dsasm.algebra.polynomials import r, s, t
    >>> X(2, r, s, t)
    r*t^2 + s^2*t
    >>> X(7, 1, 1, 1)
    2630
    """
    return X_bar(n, 1, r, s, s, t)


def X_osasm(n: int, r: Scalar, t: Scalar) -> Scalar:
    """Return X^O_n(r, t), the sum of r^R(A) t^T(A) over OSASM(n): (8.2).

    >>> from dsasm.algebra.polynomials import r, t
    >>> X_osasm(4, r, t)
    r^2*t^4 + r^2*t^3 + r^2*t^2
    """
    return _triangle_sum(n, 1, r, 1, 1, t, most_on_diagonal=as_order(n) % 2)


def _triangle_sum(
    n: int,
    p: Scalar,
    r: Scalar,
    s_plus: Scalar,
    s_minus: Scalar,
    t: Scalar,
    most_on_diagonal: int | None,
) -> Scalar:
    """Return a generating function, by filling in the entries on and above the diagonal by rows.

    `most_on_diagonal` is 0 or 1 to require exactly that many nonzero diagonal entries, or None to
    allow any number.

    All partial sums of an ASM are 0 or 1. A state x holds the column sums so far, as bits, and in
    bit n whether one more nonzero diagonal entry is allowed. `zero` and `one` hold the weights of
    the states in which the current row so far sums to 0 and to 1.
    """
    n = as_order(n)
    p, r, s_plus, s_minus, t = in_one_ring(p, r, s_plus, s_minus, t)
    allowed = 0 if most_on_diagonal == 0 else 1 << n
    used = 0 if most_on_diagonal is None else allowed  # what a nonzero diagonal entry clears
    states: States = {allowed: 1}
    for i in range(n):
        # By symmetry, the row left of the diagonal sums to the column above it.
        bit, entry = 1 << i, s_plus * t if i == 0 else s_plus
        zero = {x: weight for x, weight in states.items() if not x & bit}
        one = {x ^ bit: weight for x, weight in states.items() if x & bit}
        plus = {x ^ used: weight * entry for x, weight in zero.items() if x & allowed}
        minus = {x ^ used: weight * s_minus for x, weight in one.items() if x & allowed}
        zero, one = _add(zero, minus), _add(one, plus)

        for j in range(i + 1, n):
            # An entry 0 keeps the state. A 1 fits if both sums are 0, and a -1 if both are 1.
            bit, entry = 1 << j, r * t ** (j + 1) if i == 0 else r
            plus = {x | bit: weight * entry for x, weight in zero.items() if not x & bit}
            minus = {x ^ bit: weight * entry for x, weight in one.items() if x & bit}
            # (10.1) sums, over cells, the column above times the row up to and including it.
            if not (isinstance(p, int) and p == 1):
                one |= {x: weight * p for x, weight in one.items() if x & bit}
            zero, one = _add(zero, minus), _add(one, plus)
        states = one
    return states.get(allowed ^ used, 0)


def _add(states: States, more: States) -> States:
    """Add the weights in `more` to those in `states`, in place, and return `states`."""
    for state, weight in more.items():
        states[state] = states[state] + weight if state in states else weight
    return states
