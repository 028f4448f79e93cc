"""Sections 5.3 and 5.4: the vertex weights and the partition function."""

from dataclasses import replace

from flint import nmod_mat

from dsasm.algebra.field import PRIME
from dsasm.algebra.notation import Scalar, sigma
from dsasm.checking import IDENTITY, Case, Cases, Limits, claim, proved
from dsasm.claims.helpers.examples import SMALL_CONFIGURATIONS
from dsasm.claims.helpers.generic import random_models, random_weights
from dsasm.objects import networks
from dsasm.objects.six_vertex import BOUNDARY, BULK, Vertex
from dsasm.objects.weights import Weights, configuration_weights, specialized


@claim("yang-baxter-and-reflection")
@proved(
    "In the three forms that the paper draws, and for every orientation of the outer edges, the "
    r"two sides are equal at indeterminates, with one for each value of $\phi$."
)
def yang_baxter_and_reflection(limits: Limits) -> Cases:
    """The weights of Table 2 satisfy the Yang-Baxter and reflection equations.

    For every orientation of the outer edges, in the forms drawn in the proof of Proposition 5.6.
    """
    for _ in range(limits.samples):
        model = random_weights(limits)
        u1, u2, w = limits.points("u1 u2 w")
        for name, (left, right) in {
            "vertical": networks.vertical_yang_baxter(model.q, u1, u2, w),
            "horizontal": networks.horizontal_yang_baxter(model.q, u1, u2, w),
            "reflection": networks.reflection(model.q, u1, u2),
        }.items():
            sides = networks.tensor(left, model.W), networks.tensor(right, model.W)
            for k, (before, after) in enumerate(zip(*sides, strict=True)):
                yield Case(equation=name, orientation=k, left=before, right=after)


@claim("most-general-boundary-weights")
def most_general_boundary_weights(limits: Limits) -> Cases:
    """The boundary weights are the most general solution of the reflection equation.

    The four constants give any values at $u_1$. The equation is then linear in the four weights at
    $u_2$, and its solutions are shown to be the multiples of the table's.
    """
    for _ in range(limits.samples):
        model = random_weights(limits)
        u1, u2 = limits.points("u1 u2")
        unit_vectors = ((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1))
        units = [Weights(model.q, *constants, model.phi) for constants in unit_vectors]
        at_u1 = nmod_mat([[unit.W(vertex, u1) for vertex in BOUNDARY] for unit in units], PRIME)
        yield Case(left=at_u1.rank(), right=4)

        def defect(chosen: Vertex) -> list[Scalar]:
            """Return the difference of the two sides, if only this vertex has a weight at u_2."""

            def W(vertex: Vertex, x: Scalar) -> Scalar:
                """Return a weight, which at the boundary and at u_2 is 1 or 0."""
                return model.W(vertex, x) if vertex in BULK or x != u2 else int(vertex == chosen)

            left, right = (
                networks.tensor(side, W) for side in networks.reflection(model.q, u1, u2)
            )
            return [a - b for a, b in zip(left, right, strict=True)]

        system = nmod_mat([defect(vertex) for vertex in BOUNDARY], PRIME)
        at_u2 = nmod_mat([[model.W(vertex, u2) for vertex in BOUNDARY]], PRIME)
        yield Case(left=(system.rank(), (at_u2 * system).rank()), right=(3, 0))


@claim("Z123")
@proved(
    r"At indeterminates, with one for each value of $\phi$, the printed terms are the weights of "
    "the configurations, and their sums are the partition functions.",
    finite=True,
)
def small_partition_functions(limits: Limits) -> Cases:
    """$Z_1$, $Z_2$ and $Z_3$, with their terms in the order of (5.3).

    Term by term, and in sum against all configurations.
    """
    for _ in range(limits.samples):
        m = random_weights(limits)
        q, h = m.q, m.sigmah
        u = u1, u2, u3 = limits.points("u1 u2 u3")
        up1, up2, up3 = (m.alpha * q * x + m.beta / q / x for x in u)
        down2 = m.alpha / q / u2 + m.beta * q * u2
        out1, out2, _ = (m.gamma * sigma(q**2 * x**2) for x in u)
        _, in2, in3 = (m.delta * sigma(q**2 * x**2) for x in u)
        h12, h13, h23 = h(q**2 / u1 / u2), h(q**2 / u1 / u3), h(q**2 / u2 / u3)
        printed = {
            1: [up1],
            2: [up1 * up2 * h12, out1 * in2],
            3: [
                up1 * up2 * up3 * h12 * h13 * h23,
                up1 * out2 * in3 * h12 * h13,
                out1 * in2 * up3 * h13 * h23,
                out1 * up2 * in3 * h(q**2 * u1 * u2) * h(q**2 * u2 * u3),
                out1 * down2 * in3 * h13,
            ],
        }
        phi = 1
        for n, terms in printed.items():
            phi *= m.phi(u[n - 1])
            weights = configuration_weights(m.W, u[:n], SMALL_CONFIGURATIONS[n])
            yield Case(n=n, left=weights, right=[term * phi for term in terms])
            yield Case(n=n, left=m.Z(*u[:n]), right=sum(terms) * phi)


@claim("depends-on-gamma-delta")
def depends_on_gamma_delta(limits: Limits) -> Cases:
    r"""$Z_n$ depends on $\gamma$ and $\delta$ only through $\gamma\delta$.

    By the sum over configurations.
    """
    for n, model, u in random_models(limits, 1, limits.vertex_order):
        merged = replace(model, gamma=model.gamma * model.delta, delta=1)
        yield Case(n=n, left=model.Z(*u), right=merged.Z(*u))


@claim("leftW")
@proved(IDENTITY)
def specialized_boundary_weights(limits: Limits) -> Cases:
    """The boundary weights under the assignments (5.18).

    As rational functions.
    """
    for _ in range(limits.samples):
        q, s, u = limits.points("q s u")
        weights = [specialized(q, s).W(vertex, u) for vertex in BOUNDARY]
        yield Case(left=weights, right=[s, s, sigma(q * u) / sigma(q), sigma(q * u) / sigma(q)])
