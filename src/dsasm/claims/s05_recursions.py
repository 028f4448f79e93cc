"""Section 5.2: the DSASMs of one order from those of the order before."""

from dsasm.algebra.notation import span
from dsasm.algebra.polynomials import coefficient, r, t
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.transfer import X
from dsasm.objects.matrices import dsasms
from dsasm.objects.statistics import S


@claim("diagrefprop")
def weighted_sums(limits: Limits) -> Cases:
    """The count and $X_n(r,1,t)$ from the DSASMs of order $n-1$.

    The cases of (5.10), (5.11) and (5.12).
    """
    for part in (count_as_weighted_sum, first_recursion, second_recursion):
        yield from part.cases(limits)


@claim("diagref1")
def count_as_weighted_sum(limits: Limits) -> Cases:
    """Each DSASM of order $n-1$ extends in $2^S$ ways.

    By listing both orders.
    """
    for n in span(2, limits.enumeration_order):
        yield Case(n=n, left=len(dsasms(n)), right=sum(2 ** S(A) for A in dsasms(n - 1)))


@claim("diagref2")
def first_recursion(limits: Limits) -> Cases:
    """$X_n(r,1,t)$ from order $n-1$.

    As polynomials, by transfer matrix.
    """
    for n in span(2, limits.transfer_order):
        right = t * X(n - 1, r, r + 1, t) + t * (1 - t) * X(n - 1, r, 1, 1)
        yield Case(n=n, left=X(n, r, 1, t), right=right)


@claim("diagref3")
def second_recursion(limits: Limits) -> Cases:
    """$X_n(r,1,t)$ from orders $n-1$ and $n-2$.

    As polynomials, by transfer matrix.
    """
    for n in span(3, limits.transfer_order):
        right = t * X(n - 1, r, r + 1, t) + t * (1 - t) * X(n - 2, r, r + 1, 1)
        yield Case(n=n, left=X(n, r, 1, t), right=right)


@claim("last-step-of-the-recursion")
def last_step_of_the_recursion(limits: Limits) -> Cases:
    """$X_n(r,1,t)$ from order $n-1$ and its coefficient of $t$, in the proof of (5.12).

    As polynomials, by transfer matrix.
    """
    for n in span(3, limits.transfer_order):
        before = X(n - 1, r, r + 1, t)
        right = t * before + t * (1 - t) * coefficient(before, t, 1) / (r + 1)
        yield Case(n=n, left=X(n, r, 1, t), right=right)
