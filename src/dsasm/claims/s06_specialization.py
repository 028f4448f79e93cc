"""Sections 6.1 and 6.3: from the partition function to the Pfaffian for X_n(r, s, 1)."""

from itertools import combinations
from math import prod

from flint import fmpq_poly

from dsasm.algebra.limits import homogeneous_limit
from dsasm.algebra.notation import Scalar, odd, sigma, sigmah, sign, span
from dsasm.algebra.pfaffian import pfaffian, with_last_column
from dsasm.algebra.series import Series, u, v
from dsasm.checking import IDENTITY, PFAFFIANS, Case, Cases, Limits, claim, proved
from dsasm.checking.provers.pfaffians import substituted
from dsasm.claims.helpers.generic import random_twelfth_root
from dsasm.claims.helpers.listing import matrices_of_configurations
from dsasm.claims.helpers.relations import Specialized
from dsasm.claims.helpers.transfer import X
from dsasm.formulas.kernels import F, G
from dsasm.formulas.partition import Y_with_last_column
from dsasm.objects.matrices import dsasms
from dsasm.objects.six_vertex import configurations
from dsasm.objects.statistics import R, S, T
from dsasm.objects.weights import configuration_weights, specialized


@claim("ZXlemma")
@claim("ZX")
def partition_and_generating_function(limits: Limits) -> Cases:
    r"""The specialized partition function at $(z,1,\ldots,1)$ in terms of $X_n$ and $X_{n-1}$.

    The sum over configurations against the transfer matrix, with our convention $X_0=1$.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, s, z = limits.points("q s z")
        at = Specialized(q, s, z)
        first, second = at.multipliers(n, z)
        yield Case(n=n, left=at.Z(n, z), right=first * at.X(n, at.t) + second * at.X(n - 1, 1))


@claim("twelfth-root-counts")
def twelfth_root_counts(limits: Limits) -> Cases:
    """At a primitive 12th root of unity, the specialized partition function counts DSASMs.

    The sum over configurations against the listing.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q = random_twelfth_root(limits)
        yield Case(n=n, left=specialized(q, 1).Z(*[q**0] * n), right=len(dsasms(n)))


@claim("weight-of-one-configuration")
def weight_of_one_configuration(limits: Limits) -> Cases:
    r"""The weight of a configuration at $(z,1,\ldots,1)$, for $A_{11}=0$ and for $A_{11}=1$.

    Against the product of its vertex weights, on every configuration.
    """
    for n in span(1, limits.vertex_order):
        q, s, z = limits.points("q s z")
        plus, minus, one = sigmah(q**2 * z, q), sigmah(q**2 / z, q), sigmah(q**2, q)
        boundary, bulk = sigma(q * z) / sigma(q), (n - 1) * (n - 2) // 2
        variables = [z, *[q**0] * (n - 1)]
        weights = configuration_weights(specialized(q, s).W, variables, configurations(n))
        for A, weight in zip(matrices_of_configurations(n), weights, strict=True):
            if A[0][0] == 0:
                first_row = boundary * plus ** (T(A) - 2) * minus ** (n - T(A))
                right = s ** S(A) * first_row * one ** (bulk - R(A) + 1)
            else:
                right = s ** S(A) * minus ** (n - 1) * one ** (bulk - R(A))
            yield Case(n=n, A=A, left=weight, right=right)


@claim("sum-of-the-weights")
def sum_of_the_weights(limits: Limits) -> Cases:
    """The partition function as a sum over all DSASMs, and a correction for those with $A_{11}=1$.

    The two sums as printed, against the sum over configurations.
    """
    for n in span(1, limits.vertex_order):
        q, s, z = limits.points("q s z")
        plus, minus, one = sigmah(q**2 * z, q), sigmah(q**2 / z, q), sigmah(q**2, q)
        boundary, bulk = sigma(q * z) / sigma(q), (n - 1) * (n - 2) // 2
        first = second = 0
        for A in dsasms(n):
            first_row = boundary * plus ** (T(A) - 2) * minus ** (n - T(A))
            first += s ** S(A) * first_row * one ** (bulk - R(A) + 1)
            if A[0][0] == 1:
                first_row = boundary * plus**-1 * minus ** (n - 1)
                second -= s ** S(A) * first_row * one ** (bulk - R(A) + 1)
                second += s ** S(A) * minus ** (n - 1) * one ** (bulk - R(A))
        yield Case(n=n, left=specialized(q, s).Z(z, *[q**0] * (n - 1)), right=first + second)


@claim("Zunref1")
@proved(PFAFFIANS)
def homogeneous_point(limits: Limits) -> Cases:
    r"""$X_n(r,s,1)$ from the partition function at $(1,\ldots,1)$.

    The transfer matrix against the sum over configurations.
    """
    for n in limits.repeated(limits.sizes(1, limits.vertex_order)):
        at = Specialized(*limits.points("q s"))
        yield Case(n=n, left=at.X(n, 1), right=at.r ** (n * (n - 1) // 2) * at.Z(n, at.w))


@claim("specialized-pfaffian")
def specialized_pfaffian(limits: Limits) -> Cases:
    """The specialized partition function as a Pfaffian, with its explicit orders 1 and 2.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, s, *x = limits.points("q s", x=n)

        def Z2(a: Scalar, b: Scalar) -> Scalar:
            """Return the explicit partition function of order 2."""
            return s**2 * sigmah(q**2 / a / b, q) + sigma(q * a) * sigma(q * b) / sigma(q) ** 2

        yield Case(
            n=n, left=specialized(q, s).Z(*x), right=Y_with_last_column(q, lambda _: s, Z2, x)
        )


@claim("ZPfK")
def pfaffian_in_G(limits: Limits) -> Cases:
    """The specialized partition function as a Pfaffian in $G$.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, s, *x = limits.points("q s", x=n)
        factor = s ** odd(n) / sigma(q**4) ** (n * (n - 1) // 2) * prod(x) ** (n - 1)
        for a, b in combinations(x, 2):
            factor *= sigma(q**2 * a * b) * sigma(q**2 / a / b) / (b**2 - a**2)
        array = with_last_column(
            lambda i, j: G(x[i - 1] ** 2, x[j - 1] ** 2, q, s), n + 1, lambda i: 1
        )
        yield Case(n=n, left=specialized(q, s).Z(*x), right=factor * pfaffian(array, 1, n + odd(n)))


@claim("XK")
def generating_function_as_limit(limits: Limits) -> Cases:
    """$X_n(r,s,1)$ as the limit of a Pfaffian over a Vandermonde product.

    The limit along a random line, by series, against the transfer matrix.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, s = limits.points("q s")

        def entry(i: int, j: int, x: dict[int, Series]) -> Scalar:
            """Return an entry of the array at the points x, before the limit."""
            return G(x[i] + 1, x[j] + 1, q, s) if j <= n else 1

        limit = homogeneous_limit(entry, n + odd(n), limits.points(n))
        right = s ** odd(n) * sigma(q**2) ** (n * (n - 1) // 2) * limit
        yield Case(n=n, left=X(n, q**2 + q**-2, s, 1), right=right)


@claim("KF")
@proved(IDENTITY)
def G_in_terms_of_F(limits: Limits) -> Cases:
    """The function $G$ of (6.13) is the function $F$ of (6.16) after a change of variables.

    As rational functions.
    """
    for _ in range(limits.samples):
        q, s, x, y = limits.points("q s x y")
        a, b = (w / (q**2 * w + sigma(q**2)) for w in (x, y))
        yield Case(left=G(x + 1, y + 1, q, s), right=F(a, b, q**2 + q**-2, s))


@claim("Zunref2")
@proved(PFAFFIANS)
def pfaffian_in_coefficients_of_F(limits: Limits) -> Cases:
    """$X_n(r,s,1)$ as a Pfaffian in the coefficients of $F$.

    Against the transfer matrix.
    """
    for n in limits.repeated(limits.sizes(1, limits.transfer_order)):
        q, s = limits.points("q s")
        right = s ** odd(n) * pfaffian(F(u, v, q**2 + q**-2, s).coefficient, odd(n), n - 1)
        yield Case(n=n, left=Specialized(q, s).X(n, 1), right=right)


@claim("XF")
@proved(PFAFFIANS)
def pfaffian_in_coefficients_of_G(limits: Limits) -> Cases:
    """$X_n(r,s,1)$ as a Pfaffian in the coefficients of $G$.

    Against the transfer matrix.
    """
    for n in limits.repeated(limits.sizes(1, limits.transfer_order)):
        q, s = limits.points("q s")
        left = substituted(Specialized(q, s).X(n, 1), h=lambda x: 1 / (q**2 * x + sigma(q**2)))
        Pf = pfaffian(G(u + 1, v + 1, q, s).coefficient, odd(n), n - 1)
        right = s ** odd(n) * sigma(q**2) ** (n * (n - 1) // 2) * Pf
        yield Case(n=n, left=left, right=right)


@claim("complex-pfaffian")
def complex_pfaffian(limits: Limits) -> Cases:
    r"""The number of DSASMs as a Pfaffian with complex entries.

    In $\mathbb{Q}(e^{i\pi/6})$, for both signs, against the transfer matrix.
    """
    zeta = fmpq_poly([0, 1])
    minimal_polynomial = zeta**4 - zeta**2 + 1
    sqrt3, i = 2 * zeta - zeta**3, zeta**3
    for plus_minus, unit in (("+", i), ("-", -i)):
        above = (v - u) * ((u + v + 2) * sqrt3 + (u + v + u * v) * unit)
        f = above / (1 + (u + 1) * (v + 1) + (u + 1) ** 2 * (v + 1) ** 2)
        for n in span(1, limits.transfer_order):
            factor = sign((n - 1) ** 2 // 4) * sqrt3 ** (n * (n - 1) // 2)
            right = factor * pfaffian(f.coefficient, odd(n), n - 1) % minimal_polynomial
            yield Case(n=n, sign=plus_minus, left=X(n, 1, 1, 1), right=right)
