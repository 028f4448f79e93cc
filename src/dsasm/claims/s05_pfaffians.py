"""Section 5.7: the Pfaffian for the partition function."""

from collections.abc import Callable
from functools import cache
from itertools import product
from math import factorial, prod

from dsasm.algebra.notation import Scalar, odd, sigma, sigmah, span
from dsasm.algebra.pfaffian import pfaffian
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.exchange import exchanged
from dsasm.claims.helpers.generic import laurent_through, random_models, random_weights
from dsasm.formulas.partition import Y, pair_factor, prefactor, shuffle_product
from dsasm.objects.six_vertex import BOUNDARY
from dsasm.objects.weights import Weights

Factor = tuple[Callable[..., Scalar], int]  # a symmetric function, and its number of variables


@claim("ZPftheorem")
def partition_function_as_pfaffian(limits: Limits) -> Cases:
    """The partition function is a Pfaffian, for the most general boundary weights.

    The cases of (5.31) and (5.32).
    """
    yield from pfaffian_of_small_orders.cases(limits)
    yield from explicit_pfaffian.cases(limits)


@claim("ZPf1")
def pfaffian_of_small_orders(limits: Limits) -> Cases:
    """$Z_n$ as a Pfaffian in $Z_1$ and $Z_2$.

    Against the sum over configurations.
    """
    for n, model, u in random_models(limits, 1, limits.vertex_order):
        yield Case(n=n, left=model.Z(*u), right=Y(model.q, model.Z, model.Z, u))


def _explicit(m: Weights, u: list[Scalar]) -> Scalar:
    """Return the right side of (5.32)."""
    q = m.q

    def single(x: Scalar) -> Scalar:
        """Return Z_1(x) / phi(x)."""
        return m.alpha * q * x + m.beta / q / x

    def double(x: Scalar, y: Scalar) -> Scalar:
        """Return Z_2(x, y) / (phi(x) phi(y))."""
        second = m.gamma * m.delta * sigma(q**2 * x**2) * sigma(q**2 * y**2)
        return single(x) * single(y) * sigmah(q**2 / x / y, q) + second

    return prod(map(m.phi, u)) * Y(q, single, double, u)


@claim("ZPf2")
def explicit_pfaffian(limits: Limits) -> Cases:
    """$Z_n$ as an explicit Pfaffian.

    Against the sum over configurations.
    """
    for n, model, u in random_models(limits, 1, limits.vertex_order):
        yield Case(n=n, left=model.Z(*u), right=_explicit(model, u))


@claim("both-pfaffians-agree")
def both_pfaffians_agree(limits: Limits) -> Cases:
    """(5.32) follows from (5.31).

    One right side against the other, past the orders of the sum over configurations.
    """
    for n, model, u in random_models(limits, 1, limits.transfer_order):
        yield Case(n=n, left=Y(model.q, model.Z, model.Z, u), right=_explicit(model, u))


@claim("kuperberg-specialization")
def kuperberg_specialization(limits: Limits) -> Cases:
    """One choice of the constants gives Kuperberg's weights and Pfaffian for OSASMs.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, b, *u = limits.points("q b", u=n)
        model = Weights(q, 0, 0, 1 / b, b, phi=lambda x: 1 / sigma(q**2 * x**2))
        yield Case(left=[model.W(vertex, u[0]) for vertex in BOUNDARY], right=[0, 0, 1 / b, b])
        Pf = 0 if odd(n) else pfaffian(lambda i, j: 1 / pair_factor(q, u[i], u[j]), 0, n - 1)
        yield Case(n=n, left=model.Z(*u), right=prefactor(q, u) * Pf)


@claim("Y2redeq")
def reduction_of_the_pfaffian(limits: Limits) -> Cases:
    r"""The right side $Y_n$ of (5.31) reduces to $Y_2\,Y_{n-2}$ at $u_1u_2=q^{\pm2}$.

    An entry has a pole there. So $Y_n/\phi(u_1)$ is interpolated in $u_1$ from $n+1$ random values,
    confirmed at one more, and then evaluated. The proof's product of prefactors is tested too.
    """
    for n in limits.repeated(span(4, limits.transfer_order, 2)):
        model, (u2, *rest) = random_weights(limits), limits.points(n - 1)
        q, Z, (x, *nodes) = model.q, cache(model.Z), limits.points(n + 2)

        def quotient(u1: Scalar) -> Scalar:
            """Return Y_n / phi(u_1), as a function of u_1."""
            return Y(q, Z, Z, [u1, u2, *rest]) / model.phi(u1)

        interpolated = laurent_through(quotient, nodes)
        yield Case(n=n, left=interpolated(x), right=quotient(x))
        for power in (2, -2):
            u1 = q**power / u2
            bulk = prod(sigmah(q**power * u1 * y, q) * sigmah(q**power * u2 * y, q) for y in rest)
            right = Z(u1, u2) * Y(q, Z, Z, rest) * bulk
            yield Case(n=n, left=interpolated(u1) * model.phi(u1), right=right)
            cross = prod(pair_factor(q, u1, y) * pair_factor(q, u2, y) for y in rest)
            yield Case(n=n, left=cross, right=bulk)


@claim("range-of-the-pfaffian")
def both_factors_are_antisymmetric(limits: Limits) -> Cases:
    """For even $n$, the product and the Pfaffian in (5.31) are each antisymmetric.

    Under each exchange of neighbouring variables.
    """
    for n, model, u in random_models(limits, 2, limits.vertex_order, 2):
        q, Z = model.q, model.Z

        def Pf(x: list[Scalar]) -> Scalar:
            """Return the Pfaffian in (5.31) at the points x."""
            return pfaffian(lambda i, j: Z(x[i], x[j]) / pair_factor(q, x[i], x[j]), 0, n - 1)

        for k in span(1, n - 1):
            swapped = exchanged(u, k)
            yield Case(n=n, k=k, left=prefactor(q, swapped), right=-prefactor(q, u))
            yield Case(n=n, k=k, left=Pf(swapped), right=-Pf(u))


@claim("from-the-next-order")
def from_the_next_order(limits: Limits) -> Cases:
    """$Z_n$ from $Z_{n+1}$ at $u_0=1/q$.

    By the sums over configurations.
    """
    for n, model, u in random_models(limits, 1, limits.vertex_order - 1):
        q, Z = model.q, model.Z
        below = Z(1 / q) * prod(sigmah(q**3 / x, q) for x in u)
        yield Case(n=n, left=Z(*u), right=Z(1 / q, *u) / below)


@claim("odd-order-pfaffian")
def odd_order_pfaffian(limits: Limits) -> Cases:
    """For odd $n$, $Z_n$ as a Pfaffian whose first row holds $Z_2(1/q,u_j)$.

    Against the sum over configurations.
    """
    for n, model, u in random_models(limits, 1, limits.vertex_order, 2):
        q, Z = model.q, model.Z
        right = Y(q, lambda x: Z(1 / q, x) / sigmah(q**3 / x, q), Z, u) / Z(1 / q)
        yield Case(n=n, left=Z(*u), right=right)


@claim("shu")
def shuffle_powers(limits: Limits) -> Cases:
    """The partition function as a shuffle power of $Z_2$.

    Against the sum over configurations.
    """
    largest = limits.vertex_order
    for order in [*limits.repeated(span(1, largest)), *span(largest + 1, largest + 3)]:
        model, u = random_weights(limits), limits.points(order)
        n = order // 2
        Z = cache(model.Z)
        factors: list[Factor] = [(Z, 1)] * odd(order) + [(Z, 2)] * n
        right = shuffle_product(model.q, factors, u) / factorial(n)
        yield Case(order=order, left=model.Z(*u), right=right)


@claim("shuffle-product-is-associative")
def associativity(limits: Limits) -> Cases:
    r"""The shuffle product $\diamond$ is associative.

    For three partition functions with different weights, of up to three variables each and up to
    six in all.
    """
    for l, m, n in (sizes for sizes in product((1, 2, 3), repeat=3) if sum(sizes) <= 6):
        q, *u = limits.points(1 + l + m + n)
        f, g, h = (cache(random_weights(limits).Z) for _ in range(3))

        def times(a: Factor, b: Factor) -> Factor:
            """Return the shuffle product of two functions, with its number of variables."""
            return lambda *x: shuffle_product(q, [a, b], x), a[1] + b[1]

        left, _ = times(times((f, l), (g, m)), (h, n))
        right, _ = times((f, l), times((g, m), (h, n)))
        yield Case(l=l, m=m, n=n, left=left(*u), right=right(*u))
