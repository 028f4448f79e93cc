"""Section 5.5: the properties that determine the partition function."""

from dataclasses import replace
from math import prod

from flint import fmpq

from dsasm.algebra._rational import U, composed
from dsasm.algebra.field import root_of_unity
from dsasm.algebra.notation import Scalar, sigma, span
from dsasm.checking import Case, Cases, Limits, Misprint, claim
from dsasm.claims.helpers.exchange import exchanged
from dsasm.claims.helpers.generic import laurent_through, random_models, random_weights
from dsasm.objects.six_vertex import DOWN, II, III, IN, OUT, PLUS, UP, I
from dsasm.objects.weights import Weights


@claim("ZLaurent")
def laurent_polynomial(limits: Limits) -> Cases:
    r"""$Z_n/\phi(u_1)$ is a Laurent polynomial in $u_1$ with exponents $-n,-n+2,\ldots,n$.

    Interpolation in $u_1^2$ through $n+1$ points must predict the value at one more.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        model, others = random_weights(limits), limits.points(n - 1)
        x, *nodes = limits.points(n + 2)

        def value(u1: Scalar) -> Scalar:
            """Return Z_n / phi(u_1), as a function of u_1."""
            return model.Z(u1, *others) / model.phi(u1)

        yield Case(n=n, left=value(x), right=laurent_through(value, nodes)(x))


def _first_reduction(limits: Limits, orders: range) -> Cases:
    """Yield the cases of (5.21) at the given orders, for both signs."""
    for n in limits.repeated(orders):
        model, u = random_weights(limits), limits.points(n - 1)
        for plus_minus, root in (("+", 1), ("-", root_of_unity(4))):
            u1 = root / model.q
            right = model.Z(u1) * model.Z(*u) * prod(model.W(III, u1 * x) for x in u)
            yield Case(n=n, sign=plus_minus, left=model.Z(u1, *u), right=right)


def _second_reduction(limits: Limits, orders: range) -> Cases:
    """Yield the cases of (5.22) at the given orders, for both signs."""
    for n in limits.repeated(orders):
        model, (u1, *u) = random_weights(limits), limits.points(n - 1)
        for plus_minus, un in (("+", model.q**2 / u1), ("-", -(model.q**2) / u1)):
            bulk = prod(model.W(I, u1 * x) * model.W(II, x * un) for x in u)
            right = model.Z(u1, un) * model.Z(*u) * bulk
            yield Case(n=n, sign=plus_minus, left=model.Z(u1, *u, un), right=right)


def _third_reduction(limits: Limits, orders: range) -> Cases:
    """Yield the cases of (5.23) at the given orders, for both signs."""
    for n in limits.repeated(orders):
        model, (u1, *u) = random_weights(limits), limits.points(n - 1)
        for plus_minus, u2 in (("+", 1 / model.q**2 / u1), ("-", -1 / model.q**2 / u1)):
            bulk = prod(model.W(III, u1 * x) * model.W(III, u2 * x) for x in u)
            right = model.Z(u1, u2) * model.Z(*u) * bulk
            yield Case(n=n, sign=plus_minus, left=model.Z(u1, u2, *u), right=right)


@claim("Z1red", Misprint(wrong=True, right=False))
def reduction_as_stated(limits: Limits, may_have_a_pole: bool) -> Cases:
    r"""If $u_1^2=\pm q^{-2}$, and $\phi(u_1)$ is finite, then $Z_n$ reduces to $Z_1\,Z_{n-1}$.

    By the sums over configurations. Without the assumption on $\phi$, Kuperberg's boundary
    weights are admitted too: they are constants, in which the pole of $\phi$ has cancelled.
    """
    if may_have_a_pole:
        q, u2 = fmpq(2), fmpq(3)
        model = Weights(q, 0, 0, 1, 1, phi=lambda x: 1 / sigma(q**2 * x**2))
        u1 = U  # an indeterminate, since phi itself has no value at 1/q
        sides = model.Z(u1, u2), model.Z(u1) * model.Z(u2) * model.W(III, u1 * u2)
        left, right = (composed(side, u1, 1 / q) for side in sides)
        yield Case(n=2, q=q, u=(1 / q, u2), left=left, right=right)
    yield from reduction_by_one.cases(limits)


@claim("Z1redeq")
def reduction_by_one(limits: Limits) -> Cases:
    r"""At $u_1^2=\pm q^{-2}$, the partition function $Z_n$ reduces to $Z_1\,Z_{n-1}$.

    By the sums over configurations, for both signs, with a finite $\phi(u_1)$.
    """
    return _first_reduction(limits, span(2, limits.vertex_order))


@claim("finite-phi-assumption")
def vanishing_boundary_weight(limits: Limits) -> Cases:
    r"""At $u_1^2=\pm q^{-2}$, the boundary vertex with both arrows outward has weight 0.

    For both signs, with a function $\phi$ that has a pole at $\pm q^{-2}$ and none at $u_1$.
    """
    for plus_minus, root in limits.repeated([("+", 1), ("-", root_of_unity(4))]):
        model = random_weights(limits)
        u1 = root / model.q
        with_pole = replace(model, phi=lambda x: model.phi(x) / (x - u1**2))
        yield Case(sign=plus_minus, left=with_pole.W(OUT, u1), right=0)


@claim("Z2red1")
@claim("Z2red1eq")
def reduction_by_first_and_last(limits: Limits) -> Cases:
    r"""At $u_1u_n=\pm q^2$, the partition function $Z_n$ reduces to $Z_2\,Z_{n-2}$.

    By the sums over configurations, for both signs.
    """
    return _second_reduction(limits, span(3, limits.vertex_order))


@claim("Z2red2")
@claim("Z2red2eq")
def reduction_by_first_two(limits: Limits) -> Cases:
    r"""At $u_1u_2=\pm q^{-2}$, the partition function $Z_n$ reduces to $Z_2\,Z_{n-2}$.

    By the sums over configurations, for both signs.
    """
    return _third_reduction(limits, span(3, limits.vertex_order))


@claim("boundary-cancellation")
def boundary_cancellation(limits: Limits) -> Cases:
    r"""At $u_1u_2=\pm q^{-2}$, two boundary terms cancel and two others give $Z_2$.

    As rational functions, for both signs. Which configurations give these terms is not tested.
    """
    for plus_minus in limits.repeated((1, -1)):
        model, (u1,) = random_weights(limits), limits.points(1)
        W, u2 = model.W, plus_minus / model.q**2 / u1
        full = W(OUT, u1) * W(PLUS, u1 * u2) * W(DOWN, u2) + W(UP, u1) * W(III, u1 * u2) * W(
            OUT, u2
        )
        short = W(OUT, u1) * W(DOWN, u2) + plus_minus * W(UP, u1) * W(OUT, u2)
        yield Case(left=(full, short), right=(0, 0))
        left = W(OUT, u1) * W(IN, u2) + plus_minus * W(UP, u1) * W(UP, u2)
        yield Case(left=left, right=model.Z(u1, u2))


@claim("Zsymm")
def symmetry(limits: Limits) -> Cases:
    """$Z_n$ is symmetric.

    By the sum over configurations, under each exchange of neighbours.
    """
    for n, model, u in random_models(limits, 2, limits.vertex_order):
        Z = model.Z(*u)
        for i in span(1, n - 1):
            yield Case(n=n, i=i, left=Z, right=model.Z(*exchanged(u, i)))


@claim("reductions-to-order-zero")
def reductions_to_order_zero(limits: Limits) -> Cases:
    """With $Z_0=1$, the reductions (5.21) to (5.23) hold one order earlier.

    By the sums over configurations.
    """
    yield from _first_reduction(limits, span(1, 1))
    yield from _second_reduction(limits, span(2, 2))
    yield from _third_reduction(limits, span(2, 2))
