"""Sections 11.4 and 11.5: the maps behind the inequalities between classes."""

from collections.abc import Callable
from itertools import product

from dsasm.algebra.notation import sign, span
from dsasm.algebra.polynomials import coefficient, t
from dsasm.checking import AtMost, Case, Cases, Limits, claim
from dsasm.claims.helpers.listing import each_asm
from dsasm.claims.helpers.transfer import X, X_osasm
from dsasm.objects import maps
from dsasm.objects.classes import class_count, class_members
from dsasm.objects.maps import north_east, north_west, south_east, south_west
from dsasm.objects.matrices import Matrix, asms, dsasms, is_asm, is_dsasm
from dsasm.objects.statistics import T
from dsasm.objects.symmetry import act


def _odd_orders(limits: Limits) -> range:
    """Return the odd orders at which VHSASMs and TSASMs are listed.

    These matrices are few, so they can be listed further than DSASMs.
    """
    return span(1, limits.enumeration_order + 3, 2)


def _part(A: Matrix, inside: Callable[[int, int], bool]) -> list[int]:
    """Return the entries at the (x, y) for which inside(x, y) holds.

    The coordinates are measured right and up from the centre, in half cells.
    """
    n = len(A)
    return [A[i][j] for i in range(n) for j in range(n) if inside(2 * j + 1 - n, n - 1 - 2 * i)]


@claim("DASASMInequ")
def dasasms_increase(limits: Limits) -> Cases:
    """The number of DASASMs does not decrease with the order, by the stated bijection.

    The counts by transfer matrix; the bijection by listing.
    """
    for n in span(1, limits.class_order - 1):
        yield AtMost(n=n, left=class_count("DASASM", n), right=class_count("DASASM", n + 1))
    for n in span(1, limits.enumeration_order):
        subset = [
            A
            for A in class_members("DASASM", n + 1)
            if not any(A[i][n // 2] for i in range((n + 1) // 2))
        ]
        yield Case(
            n=n,
            left=sorted(map(maps.shrink_dasasm, subset)),
            right=sorted(class_members("DASASM", n)),
        )


@claim("triangle-maps")
def triangle_maps(limits: Limits) -> Cases:
    """The four maps that reflect a triangular half of an ASM are well defined, and related.

    On every ASM.
    """
    for n, A in each_asm(limits.enumeration_order - 3):
        images = [north_east(A), south_west(A), act("V", north_west(A)), act("V", south_east(A))]
        yield Case(n=n, A=A, left=list(filter(is_dsasm, images)), right=images)
        left = [south_west(A), south_west(A), north_west(A), south_east(A)]
        right = [
            north_east(act("D", A)),
            act("R", north_east(act("R", A))),
            act("R+", north_east(act("R-", A))),
            act("R-", north_east(act("R+", A))),
        ]
        yield Case(n=n, A=A, left=left, right=right)


@claim("DSASMineq")
def dsasm_inequalities(limits: Limits) -> Cases:
    """The maps $E$ and $F$ are injective, which bounds the number of DSASMs on both sides.

    The maps by listing; the counts by transfer matrix.
    """
    for n in span(1, limits.enumeration_order - 2):
        for f, domain, target in (
            (maps.E, asms(n), dsasms(n)),
            (maps.F, dsasms(n), class_members("DASASM", n)),
        ):
            images = set(map(f, domain))
            yield Case(n=n, left=len(images), right=len(domain))
            yield AtMost(n=n, left={B for pair in images for B in pair}, right=set(target))
    for n in span(1, limits.class_order):
        yield AtMost(n=n, left=class_count("ASM", n), right=class_count("DSASM", n) ** 2)
        yield AtMost(n=n, left=class_count("DSASM", n) ** 2, right=class_count("DASASM", n) ** 4)


@claim("osasm-inequality")
def osasm_inequality(limits: Limits) -> Cases:
    """The variant of (11.16) with OSASMs.

    By transfer matrix.
    """
    for n in span(1, limits.transfer_order):
        yield AtMost(n=n, left=X_osasm(n, 1, 1) ** 2, right=X(n, 1, 1, 1) ** 2)
        yield AtMost(n=n, left=X(n, 1, 1, 1) ** 2, right=class_count("DASASM", n) ** 4)


@claim("FGJKFig")
def coloured_regions(limits: Limits) -> Cases:
    """Under $E$, $F$, $J$ and $K$, regions of one colour hold the same entries.

    One region of each colour, in each matrix, by listing; and the size of the triangular halves.
    """
    for n in span(1, limits.enumeration_order - 3):
        for f, domain, regions in (
            (maps.E, asms(n), (lambda x, y: x + y > 0, lambda x, y: x + y < 0)),
            (maps.F, dsasms(n), (lambda x, y: y > x, lambda x, y: y < x)),
        ):
            for A in domain:
                left = list(map(_part, f(A), regions))
                yield Case(n=n, A=A, left=left, right=[_part(A, region) for region in regions])
            yield Case(n=n, left=list(map(len, left)), right=[n * (n - 1) // 2] * 2)
    for n in _odd_orders(limits):
        regions = (lambda x, y: y > abs(x), lambda x, y: x > abs(y))
        for A in class_members("VHSASM", n):
            yield Case(
                n=n,
                A=A,
                left=list(map(_part, maps.J(A), regions)),
                right=[_part(A, region) for region in regions],
            )
        regions = (lambda x, y: 0 < -x < y, lambda x, y: 0 < x < y)
        for pair in product(class_members("TSASM", n), repeat=2):
            yield Case(
                n=n,
                left=[_part(maps.K(*pair), region) for region in regions],
                right=list(map(_part, pair, regions)),
            )


@claim("gluing")
def gluing(limits: Limits) -> Cases:
    """The halves of two VSASMs glue to an ASM, since their central columns alternate.

    On every pair.
    """
    for n in span(1, limits.enumeration_order, 2):
        for A1, A2 in product(class_members("VSASM", n), repeat=2):
            A, central = maps.glue(A1, A2), [row[n // 2] for row in A1]
            yield Case(order=n, left=central, right=[sign(i) for i in range(n)])
            yield Case(order=n, left=A if is_asm(A) else "no ASM", right=A)


@claim("equal-compositions")
def equal_compositions(limits: Limits) -> Cases:
    """The compositions that give $J$ and $K$ can be written in several ways.

    On every VHSASM and every pair of TSASMs.
    """
    NE, NW, SE, SW = north_east, north_west, south_east, south_west
    for n in _odd_orders(limits):
        for A in class_members("VHSASM", n):
            yield Case(order=n, A=A, left=[NW(NE(A))] * 3, right=[NE(NW(A)), SW(SE(A)), SE(SW(A))])
            yield Case(order=n, A=A, left=[SE(NE(A))] * 3, right=[NE(SE(A)), SW(NW(A)), NW(SW(A))])
        for pair in product(class_members("TSASM", n), repeat=2):
            yield Case(order=n, left=NW(NE(maps.glue(*pair))), right=NE(NW(maps.glue(*pair))))


@claim("tsasm-inequalities")
def tsasm_inequalities(limits: Limits) -> Cases:
    """The maps $J$ and $K$ are injective, which bounds the number of TSASMs on both sides.

    The maps by listing; the counts by transfer matrix.
    """
    for n in _odd_orders(limits):
        vhsasms, tsasms = class_members("VHSASM", n), class_members("TSASM", n)
        couples = set(product(tsasms, repeat=2))
        under_J, under_K = set(map(maps.J, vhsasms)), {maps.K(*pair) for pair in couples}
        yield Case(order=n, left=(len(under_J), len(under_K)), right=(len(vhsasms), len(couples)))
        yield AtMost(order=n, left=under_J, right=couples)
        yield Case(order=n, left=all(is_dsasm(A) and act("A", A) == A for A in under_K), right=True)
    for n in span(1, limits.class_order, 2):
        yield AtMost(order=n, left=class_count("VHSASM", n), right=class_count("TSASM", n) ** 2)
        yield AtMost(order=n, left=class_count("TSASM", n) ** 2, right=class_count("DASASM", n))


@claim("DSASMRefInequ")
def refined_bounds(limits: Limits) -> Cases:
    """The bounds on DSASMs with $T$ fixed, and the bijection that deletes two rows and columns.

    The bijection by listing; the counts by transfer matrix.
    """
    for n in span(2, limits.enumeration_order):
        # Column k is row k, so its only nonzero entry is the first if row k is (1, 0, ..., 0).
        unit = (1, *[0] * (n - 1))
        for k in span(2, n):
            subset = [A for A in dsasms(n) if A[k - 1] == unit and T(A) == k]
            yield Case(
                n=n,
                k=k,
                left=sorted(maps.delete(A, 1, k) for A in subset),
                right=sorted(dsasms(n - 2)),
            )
    for n in span(4, limits.transfer_order):
        refined = X(n, 1, 1, t)
        for k in span(3, n - 1):
            count = coefficient(refined, t, k).leading_coefficient()
            yield AtMost(n=n, k=k, left=X(n - 2, 1, 1, 1), right=count)
            yield AtMost(n=n, k=k, left=count, right=X(n, 1, 1, 1))
