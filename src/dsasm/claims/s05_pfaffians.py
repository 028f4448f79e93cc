"""Sections 5.6 and 5.7: Pfaffians in general, and the one for the partition function."""

from collections.abc import Iterator
from math import factorial, prod

from dsasm.algebra.notation import Scalar, odd, pairs, sigma, sigmah, sign, span
from dsasm.algebra.pfaffian import Array, determinant, pfaffian, pfaffian_by_matchings
from dsasm.checking.cases import Case
from dsasm.checking.errata import Slip
from dsasm.checking.harness import claim
from dsasm.checking.limits import Limits
from dsasm.claims.generic import random_array, random_skew_array
from dsasm.claims.generic_weights import random_weights
from dsasm.formulas.partition import Y, pair_factor, prefactor, shuffle_product
from dsasm.objects.six_vertex import BOUNDARY
from dsasm.objects.weights import Weights


def _arrays(limits: Limits) -> Iterator[tuple[int, Array, list[int]]]:
    """(n, a skew array, its indices 1..2n)."""
    for n in limits.repeated(span(1, (limits.vertex_order + 1) // 2)):
        yield n, random_skew_array(limits), list(span(1, 2 * n))


@claim("Pfint")
def interchange(limits: Limits) -> Iterator[Case]:
    """Interchanging two indices changes the sign of a Pfaffian.

    The sum over matchings against elimination, for every pair of indices.
    """
    for n, A, indices in _arrays(limits):
        for a, b in pairs(1, 2 * n):
            swap = {a: b, b: a}
            left = pfaffian_by_matchings(lambda i, j: A(swap.get(i, i), swap.get(j, j)), indices)
            yield Case(n=n, left=left, right=-pfaffian(A, 1, 2 * n))


@claim("Pfmult")
def scaling(limits: Limits) -> Iterator[Case]:
    """Scaling the indices scales a Pfaffian.

    The sum over matchings against elimination.
    """
    for n, B, indices in _arrays(limits):
        c = limits.points(2 * n)
        left = pfaffian_by_matchings(lambda i, j: c[i - 1] * c[j - 1] * B(i, j), indices)
        yield Case(n=n, left=left, right=prod(c) * pfaffian(B, 1, 2 * n))


@claim("Pfredrow")
def first_row_expansion(limits: Limits) -> Iterator[Case]:
    """The expansion along the first row.

    Elimination against sums over matchings.
    """
    for n, B, indices in _arrays(limits):
        minor = {
            k: pfaffian_by_matchings(B, [i for i in indices[1:] if i != k]) for k in indices[1:]
        }
        right = sum(sign(k) * B(1, k) * minor[k] for k in span(2, 2 * n))
        yield Case(n=n, left=pfaffian(B, 1, 2 * n), right=right)


@claim("Pfredcol")
def last_column_expansion(limits: Limits) -> Iterator[Case]:
    """The expansion along the last column.

    Elimination against sums over matchings.
    """
    for n, B, indices in _arrays(limits):
        minor = {
            k: pfaffian_by_matchings(B, [i for i in indices[:-1] if i != k]) for k in indices[:-1]
        }
        right = sum(sign(k + 1) * B(k, 2 * n) * minor[k] for k in span(1, 2 * n - 1))
        yield Case(n=n, left=pfaffian(B, 1, 2 * n), right=right)


@claim("PfMAMt")
def congruence(limits: Limits) -> Iterator[Case]:
    r"""$\mathrm{Pf}(Y^tAY)=\det Y\,\mathrm{Pf}\,A$.

    Elimination against the sum over matchings.
    """
    for n, A, indices in _arrays(limits):
        M = random_array(limits)

        def entry(i: int, j: int) -> Scalar:
            return sum(M(k, i) * A(k, l) * M(l, j) for k in indices for l in indices)

        right = determinant(M, 1, 2 * n) * pfaffian_by_matchings(A, indices)
        yield Case(n=n, left=pfaffian(entry, 1, 2 * n), right=right)


@claim("ZPftheorem")
def partition_function_as_pfaffian(limits: Limits) -> Iterator[Case]:
    """The partition function is a Pfaffian, for the most general boundary weights.

    The cases of (5.31) and (5.32).
    """
    yield from pfaffian_of_small_orders.cases(limits)
    yield from explicit_pfaffian.cases(limits)


@claim("ZPf1")
def pfaffian_of_small_orders(limits: Limits) -> Iterator[Case]:
    """$Z_n$ as a Pfaffian in $Z_1$ and $Z_2$.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        model, u = random_weights(limits), limits.points(n)
        yield Case(n=n, left=model.Z(*u), right=Y(model.q, model.Z, model.Z, u))


@claim("ZPf2")
def explicit_pfaffian(limits: Limits) -> Iterator[Case]:
    """$Z_n$ as an explicit Pfaffian.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        m, u = random_weights(limits), limits.points(n)
        q = m.q

        def single(x: Scalar) -> Scalar:
            return m.alpha * q * x + m.beta / q / x

        def double(x: Scalar, y: Scalar) -> Scalar:
            second = m.gamma * m.delta * sigma(q**2 * x**2) * sigma(q**2 * y**2)
            return single(x) * single(y) * sigmah(q**2 / x / y, q) + second

        yield Case(n=n, left=m.Z(*u), right=prod(map(m.phi, u)) * Y(q, single, double, u))


@claim("kuperberg-specialization")
def kuperberg_specialization(limits: Limits) -> Iterator[Case]:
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
def reduction_of_the_pfaffian(limits: Limits) -> Iterator[Case]:
    r"""The Pfaffian expression reduces at $u_1u_2=q^{\pm2}$, by the product of line 1627.

    The entry $(1,2)$ has a pole there, so the vanishing factor first multiplies row 1.
    """
    for n in limits.repeated(span(4, limits.transfer_order, 2)):
        model, (u1, *rest) = random_weights(limits), limits.points(n - 1)
        q, Z = model.q, model.Z
        for power in (2, -2):
            u2 = q**power / u1
            u = [u1, u2, *rest]

            def entry(i: int, j: int) -> Scalar:
                if (i, j) == (0, 1):
                    return Z(u1, u2)
                scale = pair_factor(q, u1, u2) if i == 0 else 1
                return scale * Z(u[i], u[j]) / pair_factor(q, u[i], u[j])

            cross = prod(pair_factor(q, x, y) for x in (u1, u2) for y in rest)
            bulk = prod(sigmah(q**power * u1 * x, q) * sigmah(q**power * u2 * x, q) for x in rest)
            yield Case(n=n, left=cross, right=bulk)
            left = cross * prefactor(q, rest) * pfaffian(entry, 0, n - 1)
            yield Case(n=n, left=left, right=Z(u1, u2) * Y(q, Z, Z, rest) * bulk)


@claim(
    "range-of-the-pfaffian",
    Slip(
        printed=r"The Pfaffian is over $1\le i,j\le n$.",
        correction=r"The range should be $1\le i<j\le n$, as in (5.31).",
    ),
)
def both_factors_are_antisymmetric(limits: Limits) -> Iterator[Case]:
    """For even $n$, the product and the Pfaffian in (5.31) are each antisymmetric.

    Under each exchange of neighbouring variables.
    """
    for n in limits.repeated(span(2, limits.vertex_order, 2)):
        model, u = random_weights(limits), limits.points(u=n)
        q, Z = model.q, model.Z

        def Pf(x: list[Scalar]) -> Scalar:
            return pfaffian(lambda i, j: Z(x[i], x[j]) / pair_factor(q, x[i], x[j]), 0, n - 1)

        for k in span(1, n - 1):
            swapped = [*u[: k - 1], u[k], u[k - 1], *u[k + 1 :]]
            yield Case(n=n, k=k, left=prefactor(q, swapped), right=-prefactor(q, u))
            yield Case(n=n, k=k, left=Pf(swapped), right=-Pf(u))


@claim("from-the-next-order")
def from_the_next_order(limits: Limits) -> Iterator[Case]:
    """$Z_n$ from $Z_{n+1}$ at $u_0=1/q$.

    By the sums over configurations.
    """
    for n in limits.repeated(span(1, limits.vertex_order - 1)):
        model, u = random_weights(limits), limits.points(n)
        q, Z = model.q, model.Z
        below = Z(1 / q) * prod(sigmah(q**3 / x, q) for x in u)
        yield Case(n=n, left=Z(*u), right=Z(1 / q, *u) / below)


@claim("odd-order-pfaffian")
def odd_order_pfaffian(limits: Limits) -> Iterator[Case]:
    """The intermediate Pfaffian for odd $n$.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(1, limits.vertex_order, 2)):
        model, u = random_weights(limits), limits.points(n)
        q, Z = model.q, model.Z
        right = Y(q, lambda x: Z(1 / q, x) / sigmah(q**3 / x, q), Z, u) / Z(1 / q)
        yield Case(n=n, left=Z(*u), right=right)


@claim(
    "shu",
    Slip(
        printed="The arguments of $Z_{2n}$ and $Z_{2n+1}$ on the left run to $u_n$.",
        correction="They should run to $u_{2n}$ and $u_{2n+1}$, as on the right.",
    ),
)
def shuffle_powers(limits: Limits) -> Iterator[Case]:
    """The partition function as a shuffle power of $Z_2$.

    Against the sum over configurations.
    """
    for order in limits.repeated(span(1, limits.vertex_order)):
        model, u = random_weights(limits), limits.points(order)
        n = order // 2
        factors = [(model.Z, 1)] * odd(order) + [(model.Z, 2)] * n
        right = shuffle_product(model.q, factors, u) / factorial(n)
        yield Case(order=order, left=model.Z(*u), right=right)
