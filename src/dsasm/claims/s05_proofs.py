"""Sections 5.5 and 5.7: steps in the proofs of the properties, and what these determine."""

from itertools import combinations
from math import prod

from flint import fmpq

from dsasm.algebra.field import root_of_unity
from dsasm.algebra.notation import Scalar, span
from dsasm.checking import Case, Cases, Limits, Misprint, claim
from dsasm.claims.helpers import exchange
from dsasm.claims.helpers.generic import laurent_through, random_models, random_weights
from dsasm.claims.helpers.listing import each_configuration
from dsasm.objects.six_vertex import II, III, OUT, PLUS, UP, I
from dsasm.objects.statistics import T
from dsasm.objects.weights import Weights

_DRAWN_ORDER = 4


@claim("weights-of-the-first-row")
def weights_of_the_first_row(limits: Limits) -> Cases:
    """The product of the weights that depend on $u_1$, in the proof of Proposition 5.2.

    On every configuration, the vertices of the first row against those of the product.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        j = T(A)
        printed = (
            [UP] + [III] * (n - 1) if j == 1 else [OUT, *[I] * (j - 2), PLUS, *[III] * (n - j)]
        )
        yield Case(n=n, A=A, left=[C[1, i] for i in span(1, n)], right=printed)


@claim("exchange-of-neighbours")
def exchange_of_neighbours(limits: Limits) -> Cases:
    """The chain of diagrams that exchanges $u_i$ and $u_{i+1}$, in the proof of Proposition 5.6.

    Each diagram is summed over its orientations, for every $i$ up to the drawn order.
    """
    for n, model, u in random_models(limits, 2, _DRAWN_ORDER):
        for i in span(1, n - 1):
            crossing = model.W(I, model.q**2 * u[i] / u[i - 1])
            left = crossing * model.Z(*u)
            for diagram in exchange.diagrams(model.q, u, i):
                yield Case(n=n, i=i, left=left, right=exchange.value(diagram, model, n))
            right = crossing * model.Z(*exchange.exchanged(u, i))
            yield Case(n=n, i=i, left=left, right=right)


def _reductions(model: Weights, u: list[Scalar], proposition: str) -> dict[Scalar, Scalar]:
    """Return Z_n(x, *u) from lower orders, at each x where a reduction applies.

    The reductions are those of Proposition 5.3 and of the given one, 5.4 or 5.5. By symmetry, x may
    be paired with any of the u.
    """
    q, W, Z = model.q, model.W, model.Z
    values = {}
    for x in (1 / q, root_of_unity(4) / q):
        values[x] = Z(x) * Z(*u) * prod(W(III, x * y) for y in u)
    for k, partner in enumerate(u):
        rest = u[:k] + u[k + 1 :]
        if proposition == "5.4":
            x = q**2 / partner
            bulk = prod(W(I, x * y) * W(II, y * partner) for y in rest)
        else:
            x = q**-2 / partner
            bulk = prod(W(III, x * y) * W(III, partner * y) for y in rest)
        values[x] = Z(x, partner) * Z(*rest) * bulk
    return values


@claim("alternative-characterization", Misprint(wrong=1, right=2))
def alternative_characterization(limits: Limits, given: int) -> Cases:
    r"""The lowest orders and Propositions 5.2 to 5.6 determine the partition function.

    Weights that agree at the given orders must agree at the higher ones: here at $q=2$ with
    $\alpha$, $\beta$, $\phi$ and all $u_i$ equal to 1. Then, for random weights, $Z_n$ is
    interpolated through the $n+1$ values that the reductions give.
    """
    q, one = fmpq(2), fmpq(1)
    for constants in combinations([(0, 0), (1, 1), (2, fmpq(1, 2))], 2):
        Z, other = (Weights(q, 1, 1, *pair, phi=lambda u: 1).Z for pair in constants)
        if all(Z(*[one] * n) == other(*[one] * n) for n in span(1, given)):
            choices = " and ".join(f"({gamma}, {delta})" for gamma, delta in constants)
            for n in span(given + 1, limits.vertex_order):
                yield Case(
                    n=n, q=q, gamma_delta=choices, left=Z(*[one] * n), right=other(*[one] * n)
                )
    for n in span(given + 1, limits.vertex_order):
        model, (x, *u) = random_weights(limits), limits.points(u=n)
        for proposition in ("5.4", "5.5"):
            known = _reductions(model, u, proposition)
            quotient = laurent_through(lambda node: known[node] / model.phi(node), list(known))
            right = quotient(x) * model.phi(x)
            yield Case(n=n, proposition=proposition, left=model.Z(x, *u), right=right)
