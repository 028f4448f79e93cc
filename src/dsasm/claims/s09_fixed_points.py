"""Section 9.5: the matrices that the involutions fix."""

from collections import Counter
from collections.abc import Callable
from functools import cache

from flint import fmpq

from dsasm.algebra.notation import even, odd, sign, span
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.fixed_points import candidates, fixed_counts
from dsasm.claims.helpers.transfer import X
from dsasm.claims.helpers.transfer import X_osasm as XO
from dsasm.formulas import products
from dsasm.objects.involutions import dagger, star, star_dagger
from dsasm.objects.maps import theta
from dsasm.objects.matrices import Matrix, asms, dsasms, is_osasm, osasms, transpose
from dsasm.objects.statistics import R, U

Involution = Callable[[Matrix], Matrix]


@cache
def _fixed(involution: Involution, order: int, vertex_order: int) -> list[Matrix]:
    """Return the sorted DSASMs that an involution fixes.

    Above `vertex_order`, only the `candidates` are tried, since all DSASMs would be too many.
    """
    matrices = dsasms(order) if order <= vertex_order else candidates(order)
    return sorted(A for A in matrices if involution(A) == A)


def _fixed_dsasms(involution: Involution, order: int, limits: Limits) -> list[Matrix]:
    return _fixed(involution, order, limits.vertex_order)


def _fixed_osasms(involution: Involution, order: int, limits: Limits) -> list[Matrix]:
    return list(filter(is_osasm, _fixed_dsasms(involution, order, limits)))


def _listed(limits: Limits) -> range:
    """Return the n for which the fixed points of orders 2n and 2n+1 are listed."""
    return span(1, (limits.vertex_order + 1) // 2)


def _counted(limits: Limits) -> range:
    """Return the n for which the fixed points of orders 2n and 2n+1 are only counted."""
    return span(1, (limits.transfer_order - 1) // 2)


@claim("invinvariantprop")
def numbers_of_fixed_points(limits: Limits) -> Cases:
    r"""The numbers of DSASMs and OSASMs that $\ast$, $\dagger$ and $\ast\dagger$ fix.

    The cases of (9.9) to (9.12).
    """
    for part in (none_at_even_order, at_odd_order, composition_at_even_order, fixed_osasms):
        yield from part.cases(limits)


@claim("invinvariant1")
def none_at_even_order(limits: Limits) -> Cases:
    r"""At even order, $\ast$ and $\dagger$ fix nothing.

    By listing; and further by a transfer matrix that counts the vertices which $\ast$ changes.
    """
    for n in _listed(limits):
        for fixed in (_fixed_dsasms, _fixed_osasms):
            sizes = [len(fixed(f, 2 * n, limits)) for f in (star, dagger)]
            yield Case(n=n, left=sizes, right=[0, 0])
    for n in _counted(limits):
        yield Case(n=n, left=fixed_counts(2 * n).star, right=0)


@claim("invinvariant2")
def at_odd_order(limits: Limits) -> Cases:
    r"""At order $2n+1$, each involution fixes as many DSASMs as there are OSASMs of order $2n$.

    By listing; and further by a transfer matrix that counts the vertices which $\ast$ changes.
    """
    for n in _listed(limits):
        sizes = [len(_fixed_dsasms(f, 2 * n + 1, limits)) for f in (star, dagger, star_dagger)]
        yield Case(n=n, left=sizes, right=[len(osasms(2 * n))] * 3)
    for n in _counted(limits):
        counts = fixed_counts(2 * n + 1)
        yield Case(n=n, left=(counts.star, counts.star_dagger), right=(XO(2 * n, 1, 1),) * 2)


@claim("invinvariant3")
def composition_at_even_order(limits: Limits) -> Cases:
    r"""At order $2n$, $\ast\dagger$ fixes twice as many DSASMs as there are OSASMs of order $2n-1$.

    By listing; and further by a transfer matrix that counts the vertices which $\ast$ changes.
    """
    for n in _listed(limits):
        yield Case(
            n=n,
            left=len(_fixed_dsasms(star_dagger, 2 * n, limits)),
            right=2 * len(osasms(2 * n - 1)),
        )
    for n in _counted(limits):
        yield Case(n=n, left=fixed_counts(2 * n).star_dagger, right=2 * XO(2 * n - 1, 1, 1))


@claim("invinvariant4")
def fixed_osasms(limits: Limits) -> Cases:
    r"""The OSASMs that $\ast\dagger$ fixes are as many as the ASMs of half the order.

    By listing; and further by a transfer matrix that counts the vertices which $\ast$ changes.
    """
    for n in _listed(limits):
        yield Case(n=n, left=len(_fixed_osasms(star_dagger, 2 * n, limits)), right=len(asms(n)))
    for n in _listed(limits):
        sizes = [len(_fixed_osasms(f, 2 * n + 1, limits)) for f in (star, dagger, star_dagger)]
        yield Case(n=n, left=sizes, right=[len(asms(n))] * 3)
    for n in _counted(limits):
        at_even, at_odd = (fixed_counts(order, osasms=True) for order in (2 * n, 2 * n + 1))
        sizes = [at_even.star_dagger, at_odd.star, at_odd.star_dagger]
        yield Case(n=n, left=sizes, right=[products.asm(n).value()] * 3)


@claim("bijection-from-osasms")
def bijection_from_osasms(limits: Limits) -> Cases:
    r"""$A\mapsto\theta(A,\emptyset)$ is a bijection from OSASMs to the DSASMs that $\ast$ fixes.

    By listing both sets.
    """
    for n in _listed(limits):
        images = sorted(theta(A, ()) for A in osasms(2 * n))
        yield Case(n=n, left=images, right=_fixed_dsasms(star, 2 * n + 1, limits))


@claim("split-by-superdiagonal")
def split_by_superdiagonal(limits: Limits) -> Cases:
    r"""The DSASMs that $\ast\dagger$ fixes have 0 or 1 nonzero superdiagonal entries, evenly.

    By listing.
    """
    for n in _listed(limits):
        fixed = _fixed_dsasms(star_dagger, 2 * n, limits)
        sizes = Counter(sum(abs(A[i][i + 1]) for i in range(2 * n - 1)) for A in fixed)
        half = len(osasms(2 * n - 1))
        yield Case(n=n, left=sorted(sizes.items()), right=[(0, half), (1, half)])


@claim("block-forms")
def block_forms(limits: Limits) -> Cases:
    r"""The OSASMs that $\ast\dagger$ fixes, in block form.

    By listing.
    """

    def blocks(A: Matrix, middle: int) -> Matrix:
        """Return A and its transpose as off-diagonal blocks, with `middle` 1s between."""
        zeros = (0,) * (len(A) + middle)
        centre = [(*zeros[1:], 1, *zeros[1:])] * middle
        return (*(zeros + row for row in A), *centre, *(row + zeros for row in transpose(A)))

    for n in _listed(limits):
        yield Case(
            n=n,
            left=_fixed_osasms(star_dagger, 2 * n, limits),
            right=sorted(blocks(A, 0) for A in asms(n)),
        )
    for n in _listed(limits):
        for f in (star, dagger, star_dagger):
            yield Case(
                n=n,
                left=_fixed_osasms(f, 2 * n + 1, limits),
                right=sorted(blocks(A, 1) for A in asms(n)),
            )


@claim("orbits")
def orbits(limits: Limits) -> Cases:
    r"""The numbers of orbits of each size of $\{1,\ast,\dagger,\ast\dagger\}$ on DSASMs.

    By listing.
    """
    for order in span(2, limits.vertex_order):
        all_orbits = {frozenset((A, star(A), dagger(A), star_dagger(A))) for A in dsasms(order)}
        small_size, small = 1 + even(order), len(osasms(order - 1))
        printed = {small_size: small, 4: fmpq(len(dsasms(order)) - small_size * small, 4)}
        sizes = Counter(map(len, all_orbits))
        yield Case(order=order, left={size: sizes[size] for size in printed}, right=printed)


@claim("Stem")
def minus_one_phenomenon(limits: Limits) -> Cases:
    r"""The fixed points of $\ast$ are counted by the generating function at $r=-1$.

    The listing against the transfer matrix.
    """
    for n in span(1, limits.vertex_order):
        yield Case(
            n=n,
            left=len(_fixed_dsasms(star, n, limits)),
            right=sign(n * (n - 1) // 2) * X(n, -1, 1, 1),
        )


@claim("odd-order-parity-argument")
def parity_at_odd_order(limits: Limits) -> Cases:
    r"""For odd $n$, $R\equiv(n-1)/2$ where $\ast$ fixes $A$, and $\dagger$ pairs off the rest.

    On every DSASM: $U$ and $R$ of the fixed ones, and the images of the others with even $R$.
    """
    for n in span(1, limits.vertex_order, 2):
        for A in _fixed_dsasms(star, n, limits):
            yield Case(n=n, A=A, left=(U(A), R(A) % 2), right=((n - 1) // 2, (n - 1) // 2 % 2))
        moved = [A for A in dsasms(n) if star(A) != A]
        images = sorted(dagger(A) for A in moved if even(R(A)))
        yield Case(n=n, left=images, right=sorted(A for A in moved if odd(R(A))))
