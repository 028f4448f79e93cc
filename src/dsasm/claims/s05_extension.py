"""Section 5.2: the bijection theta, which extends a DSASM by one order."""

from functools import cache
from itertools import combinations
from operator import getitem

from dsasm.algebra.notation import span
from dsasm.algebra.polynomials import r, t
from dsasm.checking import FINITE, Case, Cases, Limits, claim, proved
from dsasm.claims.helpers.examples import SMALL_DSASMS, drawn
from dsasm.claims.helpers.listing import each_configuration
from dsasm.claims.helpers.transfer import X
from dsasm.objects.maps import theta, theta_inverse
from dsasm.objects.matrices import Matrix, dsasms, parse
from dsasm.objects.six_vertex import (
    DOWN,
    II,
    III,
    IN,
    IV,
    MINUS,
    OUT,
    PLUS,
    UP,
    Configuration,
    I,
    Vertex,
    from_dsasm,
    order,
)
from dsasm.objects.statistics import R, S, T, diagonal

# From the paper's pictures: what the boundary vertex (i, i) becomes when it is extended.
_OUTSIDE_PSI = {UP: III, DOWN: IV, OUT: I, IN: II}
_INSIDE_PSI = {UP: PLUS, DOWN: MINUS}


@cache
def _P(A: Matrix) -> list[int]:
    """Return the paper's set P(A): the indices of the nonzero diagonal entries."""
    return [i for i, entry in enumerate(diagonal(A), 1) if entry]


@cache
def _values_of_theta(n: int) -> list[tuple[Matrix, set[int], Matrix]]:
    """Return (A, Psi, theta(A, Psi)) for each pair of the set (5.13)."""
    return [
        (A, set(Psi), theta(A, Psi))
        for A in dsasms(n - 1)
        for size in span(0, len(_P(A)))
        for Psi in combinations(_P(A), size)
    ]


def _extension(C: Configuration, Psi: set[int]) -> Configuration:
    """Return the extended configuration, which the paper writes as C with a hat."""
    n = order(C) + 1
    hat = {(i, j + 1): vertex for (i, j), vertex in C.items()}
    for i in span(1, n - 1):
        hat[i, i + 1] = (_INSIDE_PSI if i in Psi else _OUTSIDE_PSI)[C[i, i]]
    for i in span(1, n):
        top = hat[i - 1, i].value[2] if i > 1 else "^"
        right = hat[i, i + 1].value[3] if i < n else "<"
        hat[i, i] = Vertex(top + right)
    return hat


@claim("pairs-of-order-three")
@proved(FINITE)
def pairs_of_order_three(limits: Limits) -> Cases:
    r"""The five pairs $(A,\Psi)$ of (5.13) at $n=3$.

    Against the listing.
    """
    identity, swap = SMALL_DSASMS[2]
    printed = [(identity, Psi) for Psi in ([], [1], [2], [1, 2])] + [(swap, [])]
    listed = [(A, sorted(Psi)) for A, Psi, _ in _values_of_theta(3)]
    yield Case(n=3, left=sorted(listed), right=sorted(printed))


@claim("theta-is-a-bijection")
def theta_is_a_bijection(limits: Limits) -> Cases:
    r"""The five values of $\theta$ at order 3; $\theta$ is a bijection, with the stated inverse.

    On every pair $(A,\Psi)$.
    """
    identity, swap = SMALL_DSASMS[2]
    printed = [
        (identity, set(), "+00 0+0 00+"),
        (identity, {1}, "0+0 +00 00+"),
        (identity, {2}, "+00 00+ 0+0"),
        (identity, {1, 2}, "0+0 +-+ 0+0"),
        (swap, set(), "00+ 0+0 +00"),
    ]
    for A, Psi, image in printed:
        yield Case(n=3, left=theta(A, Psi), right=parse(image))
    for n in span(2, limits.vertex_order):
        domain = [(A, Psi) for A, Psi, _ in _values_of_theta(n)]
        images = [image for _, _, image in _values_of_theta(n)]
        yield Case(n=n, left=list(map(theta_inverse, images)), right=domain)
        yield Case(n=n, left=sorted(images), right=sorted(dsasms(n)))


@claim("extension-of-a-configuration")
def extension_of_a_configuration(limits: Limits) -> Cases:
    r"""Extending the boundary vertices of a configuration as drawn gives that of $\theta(A,\Psi)$.

    On every pair $(A,\Psi)$, with the arrows read from the pictures' source.
    """
    C = {A: configuration for _, A, configuration in each_configuration(limits.vertex_order)}
    for n in span(2, limits.vertex_order):
        for A, Psi, image in _values_of_theta(n):
            yield Case(n=n, A=A, Psi=Psi, left=_extension(C[A], Psi), right=C[image])


@claim("example-of-the-extension")
@proved(FINITE)
def example_of_the_extension(limits: Limits) -> Cases:
    r"""The drawn configuration of the identity of order 2, and its extension for $\Psi=\{2\}$.

    With the arrows read from the pictures' source.
    """
    C, hat = drawn("^^ ^", "<< <"), drawn("^^^ ^^ v", "<<< >< <")
    yield Case(n=2, left=C, right=from_dsasm(parse("+0 0+")))
    yield Case(n=3, left=hat, right=_extension(C, {2}))


@claim("counting-the-pairs")
def counting_the_pairs(limits: Limits) -> Cases:
    r"""The DSASMs of order $n$ are as many as the pairs $(A,\Psi)$, of which $A$ has $2^{S(A)}$.

    Each of the four numbers by listing.
    """
    for n in span(2, limits.vertex_order):
        for step in (
            len(_values_of_theta(n)),
            sum(2 ** len(_P(A)) for A in dsasms(n - 1)),
            sum(2 ** S(A) for A in dsasms(n - 1)),
        ):
            yield Case(n=n, left=len(dsasms(n)), right=step)


@claim("RTprop")
def statistics_under_theta(limits: Limits) -> Cases:
    r"""The statistics $R$ and $T$ of the DSASM $\theta(A,\Psi)$, from those of $A$.

    On every pair $(A,\Psi)$.
    """
    for n in span(2, limits.vertex_order):
        for A, Psi, image in _values_of_theta(n):
            column = 1 if A[0][0] == 1 and 1 not in Psi else T(A) + 1
            yield Case(
                n=n, A=A, Psi=Psi, left=(R(image), T(image)), right=(R(A) + len(Psi), column)
            )


@claim("steps-of-the-recursion")
def steps_of_the_recursion(limits: Limits) -> Cases:
    r"""The sums over DSASMs and over pairs $(A,\Psi)$ that prove (5.12).

    Each by listing, as a polynomial, against the transfer matrix.
    """
    for n in span(3, limits.vertex_order):
        values, smaller = _values_of_theta(n), dsasms(n - 1)
        first = [A for A in smaller if T(A) == 1]
        exceptions = [(A, Psi) for A, Psi, _ in values if A[0][0] == 1 and 1 not in Psi]
        for step in (
            sum(r ** R(A) * t ** T(A) for A in dsasms(n)),
            sum(r ** R(image) * t ** T(image) for _, _, image in values),
            sum(r ** (R(A) + len(Psi)) * t ** (T(A) + 1) for A, Psi, _ in values)
            + sum(r ** (R(A) + len(Psi)) for A, Psi in exceptions) * (t - t**2),
            t * sum(r ** R(A) * (r + 1) ** len(_P(A)) * t ** T(A) for A in smaller)
            + t * (1 - t) * sum(r ** R(A) * (r + 1) ** (len(_P(A)) - 1) for A in first),
            t * sum(r ** R(A) * (r + 1) ** S(A) * t ** T(A) for A in smaller)
            + t * (1 - t) * sum(r ** R(A) * (r + 1) ** (S(A) - 1) for A in first),
            t * X(n - 1, r, r + 1, t) + t * (1 - t) * X(n - 2, r, r + 1, 1),
        ):
            yield Case(n=n, left=X(n, r, 1, t), right=step)


@claim("zero-superdiagonal")
def zero_superdiagonal(limits: Limits) -> Cases:
    """The DSASMs with a zero superdiagonal are in bijection with those of order $n-1$.

    By listing both sets.
    """
    for n in span(2, limits.enumeration_order):
        subset = [A for A in dsasms(n) if not any(map(getitem, A, range(1, n)))]
        yield Case(n=n, left=sorted(theta(A, ()) for A in dsasms(n - 1)), right=sorted(subset))
