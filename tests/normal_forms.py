"""The value of a symbolic `Expression` at a given order, computed without the prover's rules."""

from math import prod

from flint import fmpq

from dsasm.algebra.pfaffian import pfaffian
from dsasm.algebra.series import Series


def number(x):
    return fmpq(int(x.above.leading_coefficient()), int(x.below.leading_coefficient()))


def series(f):
    parts = ({(a, b): fmpq(c) for (a, b, *_), c in p.terms()} for p in (f.above, f.below))
    return Series(*parts)


def value_at(expression, k):
    """Return the value of an expression with no indeterminate, when its one variable is k."""

    def of_pfaffian(size, f, columns):
        m = sum(c * k ** len(monomial) for monomial, c in size.terms.items())
        f, columns = series(f), [series(g) for g in columns]

        def entry(i, j):
            if j < m:
                return f.coefficient(i, j)
            return columns[j - m].coefficient(i) if i < m else 0

        return pfaffian(entry, 0, m + len(columns) - 1)

    return sum(
        number(factor)
        * prod(number(base) ** (k ** len(monomial)) for monomial, base in powers.items())
        * prod(of_pfaffian(*each) for each in pfaffians)
        for factor, powers, pfaffians in expression.terms
    )
