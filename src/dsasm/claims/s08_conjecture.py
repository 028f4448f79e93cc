"""Section 8.5: the open conjecture (8.33)."""

from flint import fmpz_poly, nmod_poly

from dsasm.algebra.field import PRIME
from dsasm.algebra.notation import Scalar, span
from dsasm.algebra.polynomials import coefficient, r, t
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.transfer import X_osasm as XO
from dsasm.formulas.third_column import third_coefficients, totals


@claim(
    "range-of-the-conjecture",
    note=r"No range of $n$ is stated for (8.33). It is read for $n\ge2$, since the paper defines "
    "no generating function at order 0.",
    conjecture=True,
)
def at_small_orders(limits: Limits) -> Cases:
    r"""Both equalities of (8.33), from order $2n=4$ on.

    As polynomials, by transfer matrix.
    """
    for n in span(2, limits.transfer_order // 2):
        right = r * ((n - 2) * r**2 + 1) * XO(2 * n - 2, r, 1)
        for power in (3, 2 * n - 1):
            yield Case(order=2 * n, left=coefficient(XO(2 * n, r, t), t, power), right=right)


@claim("XO3conj", conjecture=True)
def third_column(limits: Limits) -> Cases:
    r"""The coefficient of $t^3$ in the generating function of OSASMs of order $2n\ge4$.

    By transfer matrix at small orders; then (8.11) against the second Pfaffian in (8.10), as
    polynomials in $r$ at the exact orders, and at one random $r$ at the sampled orders. One
    elimination gives both polynomials, so they must also take the values at that $r$, where each
    side has its own.
    """

    def sides(x: Scalar, largest: int) -> dict[int, tuple[Scalar, Scalar]]:
        """Return the two sides at r = x, for each even order up to `largest`."""
        total, both = totals(x, largest), {}
        for order, left in third_coefficients(x, largest).items():
            n = order // 2
            both[order] = left, x * ((n - 2) * x**2 + 1) * total[2 * n - 2]
        return both

    yield from at_small_orders.cases(limits)
    exact = sides(fmpz_poly([0, 1]), limits.conjecture_exact)
    for order, (left, right) in exact.items():
        yield Case(left=left, right=right, **{"exact order": order})

    (x,) = limits.points("r")
    sampled = sides(x, max(limits.conjecture_exact, limits.conjecture_sampled))
    for order, polynomials in exact.items():
        values = tuple(nmod_poly(side, PRIME)(x) for side in polynomials)
        yield Case(left=values, right=sampled[order], of="each side", **{"exact order": order})
    for order in span(4, limits.conjecture_sampled, 2):
        left, right = sampled[order]
        yield Case(left=left, right=right, **{"sampled order": order})
