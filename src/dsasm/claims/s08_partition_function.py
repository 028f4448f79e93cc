"""Sections 8.3 and 8.6: the partition function of OSASMs, and symplectic characters."""

from collections.abc import Callable, Iterator
from math import prod

from flint import fmpq, nmod_poly

from dsasm.algebra.characters import double_staircase, symplectic_character
from dsasm.algebra.field import PRIME
from dsasm.algebra.notation import Scalar, odd, sigma, span
from dsasm.checking import IDENTITY, Case, Cases, Limits, claim, proved
from dsasm.claims.helpers.generic import random_twelfth_root
from dsasm.claims.helpers.transfer import X_osasm as XO
from dsasm.formulas.partition import Z_osasm_pfaffian
from dsasm.objects.matrices import osasms
from dsasm.objects.six_vertex import BOUNDARY
from dsasm.objects.weights import Z_osasm as ZO
from dsasm.objects.weights import off_diagonal, specialized

_S = nmod_poly([0, 1], PRIME)  # the indeterminate s


def _as_s_vanishes(Z: nmod_poly, n: int) -> Scalar:
    """Return Z / s^odd(n) at s = 0."""
    return (Z / _S ** odd(n))[0]


def _even_orders(limits: Limits) -> range:
    """Return the n for which 2n is at most `vertex_order` + 1.

    OSASMs are few, so their sums can go one order further than those of DSASMs.
    """
    return span(1, (limits.vertex_order + 1) // 2)


def _sums_then_pfaffians(
    limits: Limits, summed: range
) -> Iterator[tuple[int, Callable[..., Scalar]]]:
    """Yield each n with a function that computes the partition function.

    This is the sum over configurations for n in `summed`, and the Pfaffian (8.19) for larger n.
    """
    for n in limits.repeated(summed):
        yield n, ZO
    for n in span(summed.stop, limits.transfer_order - 2):
        yield n, lambda q, *u: Z_osasm_pfaffian(q, u)


@claim("leftWO")
@proved(IDENTITY)
def boundary_weights(limits: Limits) -> Cases:
    """The boundary weights under the assignments (8.14).

    As rational functions.
    """
    for _ in range(limits.samples):
        q, s, u = limits.points("q s u")
        nonzero = s * sigma(q) / sigma(q * u)
        yield Case(
            left=[off_diagonal(q, s).W(vertex, u) for vertex in BOUNDARY],
            right=[nonzero, nonzero, 1, 1],
        )


@claim("ZOdir")
def direct_sum(limits: Limits) -> Cases:
    """The limit (8.16) is a sum over the configurations of OSASMs.

    With the full partition function as a polynomial in $s$.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, *u = limits.points("q", u=n)
        yield Case(n=n, left=_as_s_vanishes(off_diagonal(q, _S).Z(*u), n), right=ZO(q, *u))


@claim("ZOZ")
def from_the_specialized_function(limits: Limits) -> Cases:
    """The partition function of OSASMs from the specialized one.

    With the latter as a polynomial in $s$.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, *u = limits.points("q", u=n)
        factor = sigma(q) ** n / prod(sigma(q * x) for x in u)
        yield Case(n=n, left=ZO(q, *u), right=factor * _as_s_vanishes(specialized(q, _S).Z(*u), n))


@claim("ZOPf")
def as_a_pfaffian(limits: Limits) -> Cases:
    """The partition function of OSASMs as a Pfaffian.

    Against the sum over configurations.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, *u = limits.points("q", u=n)
        yield Case(n=n, left=ZO(q, *u), right=Z_osasm_pfaffian(q, u))


@claim("ZOeveninv")
def inversion(limits: Limits) -> Cases:
    """At even order, inverting all variables keeps the partition function of OSASMs.

    By the sum over configurations.
    """
    for n in limits.repeated(_even_orders(limits)):
        q, *u = limits.points("q", u=2 * n)
        yield Case(n=n, left=ZO(q, *(1 / x for x in u)), right=ZO(q, *u))


@claim("ZXO")
def and_the_generating_function(limits: Limits) -> Cases:
    r"""The partition function of OSASMs at $(z,1,\ldots,1)$ in terms of their generating function.

    The sum over configurations against the transfer matrix, with our convention that order 0
    gives 1.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q, z = limits.points("q z")
        r, plus, minus = q**2 + q**-2, sigma(q**2 * z), sigma(q**2 / z)
        factor = sigma(q) * sigma(q**2) ** ((n - 1) * (n - 2) // 2) * minus ** (n - 1)
        factor /= sigma(q**4) ** (n * (n - 1) // 2) * plus
        first = (q + 1 / q) * minus / plus * XO(n, r, plus / minus)
        second = odd(n) * sigma(z) / sigma(q * z) * XO(n - 1, r, 1)
        yield Case(n=n, left=ZO(q, z, *[q**0] * (n - 1)), right=factor * (first - second))


@claim("homogeneous-point")
def homogeneous_point(limits: Limits) -> Cases:
    r"""The partition function of OSASMs at $(1,\ldots,1)$ in terms of their generating function.

    The sum over configurations against the transfer matrix.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        (q,) = limits.points("q")
        r = q**2 + q**-2
        yield Case(n=n, left=ZO(q, *[q**0] * n), right=r ** (-n * (n - 1) // 2) * XO(n, r, 1))


@claim("ZOnumOSASM")
def twelfth_root_counts(limits: Limits) -> Cases:
    """At a primitive 12th root of unity, the partition function of OSASMs counts them.

    The sum over configurations against the listing.
    """
    for n in limits.repeated(span(1, limits.vertex_order)):
        q = random_twelfth_root(limits)
        yield Case(n=n, left=ZO(q, *[q**0] * n), right=len(osasms(n)))


@claim("ZOthm")
def even_and_odd_orders(limits: Limits) -> Cases:
    """Kumari's relation between the partition functions of OSASMs of orders $2n+2$ and $2n+1$.

    By the sums over configurations, and beyond their reach by the Pfaffian (8.19).
    """
    for n, Z in _sums_then_pfaffians(limits, range(len(_even_orders(limits)))):
        q, u = random_twelfth_root(limits), limits.points(n)
        variables = [*u, *(1 / x for x in u), q**0]
        factor = prod((x**2 - 1 + x**-2) / (x + 1 / x) for x in u) ** 2
        yield Case(n=n, left=3**n * Z(q, *variables, q**3), right=factor * Z(q, *variables))


@claim("Zid")
def inverting_one_variable(limits: Limits) -> Cases:
    r"""At even order, the partition function of OSASMs at $(z,1,\ldots,1)$ is the same at $1/z$.

    By the sum over configurations.
    """
    for n in limits.repeated(_even_orders(limits)):
        q, z = limits.points("q z")
        ones = [q**0] * (2 * n - 1)
        yield Case(n=n, left=ZO(q, z, *ones), right=ZO(q, 1 / z, *ones))


@claim("sympleven")
def even_symplectic_character(limits: Limits) -> Cases:
    """At even order, the partition function of OSASMs is a symplectic character.

    The sum over configurations, and beyond its reach (8.19), against the Jacobi-Trudi determinant.
    """
    for n, Z in _sums_then_pfaffians(limits, _even_orders(limits)):
        q, u = random_twelfth_root(limits), limits.points(2 * n)
        character = symplectic_character(double_staircase(n), [x**2 for x in u])
        yield Case(n=n, left=Z(q, *u), right=character / 3 ** (n * (n - 1)))


@claim("symplodd")
def odd_symplectic_character(limits: Limits) -> Cases:
    """At odd order, the partition function of OSASMs is a symplectic character, in both forms.

    The sum over configurations, and beyond its reach (8.19), against the Jacobi-Trudi determinant.
    """
    for n, Z in _sums_then_pfaffians(limits, span(0, (limits.vertex_order - 1) // 2)):
        q, u = random_twelfth_root(limits), limits.points(n)
        one = q**0
        factor = prod((x + 1 / x) / (x**2 - 1 + x**-2) for x in u) ** 2 * one / 3 ** (n**2)
        left = Z(q, *u, *(1 / x for x in u), one)
        for power in (-2, 2):
            variables = [*(x**2 for x in u), *(x**power for x in u), one, -one]
            character = symplectic_character(double_staircase(n + 1), variables)
            yield Case(n=n, left=left, right=factor * character)


@claim("numoddOSASMsympl")
def odd_count_as_character(limits: Limits) -> Cases:
    """The number of OSASMs of odd order is a value of a symplectic character.

    The transfer matrix against the Jacobi-Trudi determinant.
    """
    for n in span(0, (limits.transfer_order - 1) // 2):
        character = symplectic_character(
            double_staircase(n + 1), [fmpq(1)] * (2 * n + 1) + [fmpq(-1)]
        )
        yield Case(n=n, left=XO(2 * n + 1, 1, 1), right=fmpq(2 ** (2 * n), 3 ** (n**2)) * character)
