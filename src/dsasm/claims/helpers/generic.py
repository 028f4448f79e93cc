"""Random arrays, series and weights, for statements that hold for all of them.

All values lie in the finite field. The module also has the interpolation that tests whether a
function of such values is a Laurent polynomial.
"""

from collections.abc import Callable, Iterator
from functools import cache
from math import prod

from flint import nmod

from dsasm.algebra.field import root_of_unity
from dsasm.algebra.notation import Scalar, span
from dsasm.algebra.pfaffian import Array
from dsasm.checking import Limits
from dsasm.objects.weights import Weights


def random_array(limits: Limits) -> Array:
    """Return an array with an independent random entry at each (i, j)."""
    return cache(lambda i, j: limits.points(1)[0])


def random_skew_array(limits: Limits) -> Array:
    """Return a random array with a(j, i) = -a(i, j)."""
    array = random_array(limits)
    return cache(lambda i, j: array(i, j) - array(j, i))


def random_series(limits: Limits) -> Callable[[Scalar], Scalar]:
    """Return a random rational function of one variable that is regular and nonzero at 0."""
    a, b, c, d, e = limits.points(5)
    return lambda x: (a + b * x + c * x**2) / (1 + d * x + e * x**2)


def random_double_series(limits: Limits) -> Callable[[Scalar, Scalar], Scalar]:
    """Return a random rational function of x and y whose coefficient matrix has infinite rank."""
    a, b, c, d, e, f = limits.points(6)
    return lambda x, y: (a + b * x + c * y**2) / (1 + d * x + e * y + f * x * y)


def random_antisymmetric_series(limits: Limits) -> Callable[[Scalar, Scalar], Scalar]:
    """Return a random rational function with f(y, x) = -f(x, y) that is regular at (0, 0)."""
    a, b, c, d, e = limits.points(5)
    return lambda x, y: (y - x) * (a + b * (x + y) + c * x * y) / (1 + d * (x + y) + e * x * y)


def random_weights(limits: Limits) -> Weights:
    """Return the weights of Table 2 with random q, alpha, beta, gamma, delta and phi.

    Each value of the function phi is an independent random point.
    """
    q, alpha, beta, gamma, delta = limits.points(5)
    return Weights(q, alpha, beta, gamma, delta, phi=cache(lambda u: limits.points(1)[0]))


def random_models(limits: Limits, *orders: int) -> Iterator[tuple[int, Weights, list[Scalar]]]:
    """Yield (n, random weights, random u_1, ..., u_n), repeatedly for each n in span(*orders)."""
    for n in limits.repeated(span(*orders)):
        yield n, random_weights(limits), limits.points(u=n)


def random_twelfth_root(limits: Limits) -> nmod:
    """Return a random primitive 12th root of unity: one of the four q with q^2 + q^-2 = 1."""
    return root_of_unity(12) ** (1, 5, 7, 11)[int(limits.points(1)[0]) % 4]


def laurent_through(
    function: Callable[[Scalar], Scalar], nodes: list[Scalar]
) -> Callable[..., Scalar]:
    """Return the combination of x^-n, x^(2-n), ..., x^n that equals a function at n+1 nodes."""
    n = len(nodes) - 1
    values = [node**n * function(node) for node in nodes]

    def basis(node: Scalar, x: Scalar) -> Scalar:
        """Return the Lagrange polynomial in x^2 that is 1 at this node and 0 at the others."""
        return prod((x**2 - y**2) / (node**2 - y**2) for y in nodes if y != node)

    return lambda x: sum(a * basis(node, x) for a, node in zip(values, nodes, strict=True)) / x**n
