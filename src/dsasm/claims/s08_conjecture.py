"""Section 8.5: the open conjecture (8.33)."""

from collections.abc import Iterator

from flint import fmpz_poly

from dsasm.algebra.notation import span
from dsasm.algebra.polynomials import coefficient, r, t
from dsasm.checking.cases import Case
from dsasm.checking.harness import claim
from dsasm.checking.limits import Limits
from dsasm.formulas.third_column import third_coefficients, totals
from dsasm.objects.transfer import X_osasm as XO


def _by_transfer_matrix(limits: Limits, smallest: int) -> Iterator[Case]:
    for n in span(smallest, limits.transfer_order // 2):
        right = r * ((n - 2) * r**2 + 1) * XO(2 * n - 2, r, 1)
        for power in (3, 2 * n - 1):
            yield Case(order=2 * n, left=coefficient(XO(2 * n, r, t), t, power), right=right)


@claim("range-of-the-conjecture")
def range_of_the_conjecture(limits: Limits) -> Iterator[Case]:
    """The orders for which (8.33) is stated.

    As polynomials, by transfer matrix, with the generating function 1 at order 0.
    """
    return _by_transfer_matrix(limits, smallest=1)


@range_of_the_conjecture.corrected(
    printed="(8.33) is stated with no range of $n$. With the value 1 at order 0, which (8.32) "
    "needs at $n=1$, it fails at $n=1$.",
    correction=r"State it for $n\ge2$.",
)
def range_of_the_conjecture_corrected(limits: Limits) -> Iterator[Case]:
    return _by_transfer_matrix(limits, smallest=2)


@claim("XO3conj", conjecture=True)
def third_column(limits: Limits) -> Iterator[Case]:
    r"""The coefficient of $t^3$ at order $2n\ge4$.

    By transfer matrix at small orders; then (8.11) against the second Pfaffian in (8.10), as
    polynomials in $r$ at the exact orders, and at one random $r$ at the sampled orders.
    """
    yield from _by_transfer_matrix(limits, smallest=2)
    for how, x, largest in (
        ("exact order", fmpz_poly([0, 1]), limits.conjecture_exact),
        ("sampled order", limits.points(1)[0], limits.conjecture_sampled),
    ):
        total = totals(x, largest)
        for order, left in third_coefficients(x, largest).items():
            n = order // 2
            yield Case(left=left, right=x * ((n - 2) * x**2 + 1) * total[2 * n - 2], **{how: order})
