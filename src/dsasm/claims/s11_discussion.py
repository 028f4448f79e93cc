"""Section 11.6: fundamental domains, further classes, square ice and rhombus tilings."""

from collections.abc import Callable
from functools import partial
from operator import getitem

from flint import fmpq, fmpz_poly
from mpmath import mp

from dsasm.algebra.notation import Scalar, odd, span
from dsasm.checking import Case, Cases, Limits, Misprint, claim
from dsasm.claims.helpers.leading_growth import (
    approaches,
    by_extrapolation,
    by_second_ratio,
    far_order,
)
from dsasm.formulas import plane_partitions, products
from dsasm.formulas.products import Factorials, factorial, factorials
from dsasm.objects.classes import class_count, class_members, first_row_polynomial, weighted_count
from dsasm.objects.matrices import Matrix, asms, dsasms
from dsasm.objects.symmetry import CLASSES, Cell, act, cell_orbits
from dsasm.objects.tilings import TILING_CLASSES, rhombus_tiling_counts, toroidal_ice


@claim("size-of-a-fundamental-domain", Misprint(wrong=1, right=2))
def size_of_a_fundamental_domain(limits: Limits, period: int) -> Cases:
    r"""In each symmetry class, the size of a fundamental domain is quadratic in $n$.

    By (11.20) and (11.9) the leading coefficient is $1/|G|$, which gives the second difference
    over one period. It must be an integer wherever three such orders have matrices; and it is
    that of the number of orbits of cells.
    """
    differences = {name: fmpq(2 * period**2, len(G)) for name, G in CLASSES.items()}
    for n in span(1 + period, limits.class_order - period):
        orders = n - period, n, n + period
        for name, difference in differences.items():
            if all(class_count(name, order) for order in orders):
                right = difference if difference.q == 1 else "an integer"
                yield Case(name=name, orders=orders, left=difference, right=right)
    for n in span(1 + period, limits.class_order):
        for name, G in CLASSES.items():
            before, size, after = (len(cell_orbits(G, k)) for k in (n - period, n, n + period))
            yield Case(n=n, name=name, left=before - 2 * size + after, right=differences[name])


@claim("domains-of-asms-and-dsasms")
def domains_of_asms_and_dsasms(limits: Limits) -> Cases:
    """An ASM is determined by $(n-1)^2$ entries, and a DSASM by those above the diagonal.

    By listing. The larger domains in the text contain these.
    """
    for n in span(1, limits.enumeration_order - 2):
        yield Case(
            n=n, left=len({tuple(row[:-1] for row in A[:-1]) for A in asms(n)}), right=len(asms(n))
        )
    for n in span(1, limits.enumeration_order):
        right_of_diagonal = [slice(i, n) for i in span(1, n)]
        parts = {tuple(map(getitem, A, right_of_diagonal)) for A in dsasms(n)}
        yield Case(n=n, left=len(parts), right=len(dsasms(n)))


def _refined_asms(k: int, n: int) -> Factorials:
    """Return the product of Mills, Robbins and Rumsey for the ASMs of order n with T = k."""
    above = factorial(n + k - 2) * factorial(2 * n - k - 1) * factorials(range(1, 3 * n - 4, 3))
    return above / factorials([n - 1, k - 1, n - k]) / factorials(range(n, 2 * n - 1))


def _quasi_qtsasms(order: int) -> Factorials:
    """Return the product of Aval and Duchon for quasi-QTSASMs, whose order is 4n+2."""
    n = order // 4
    return products.asm(n) * products.asm(n + 1) * products.htsasm(2 * n + 1)


def _turns_outside_the_centre(A: Matrix) -> bool:
    """Return whether a quarter turn fixes every entry outside the central 2 x 2 block."""
    centre, turned = (len(A) // 2 - 1, len(A) // 2), act("R+", A)
    cells = (
        (i, j) for i in range(len(A)) for j in range(len(A)) if i not in centre or j not in centre
    )
    return all(A[i][j] == turned[i][j] for i, j in cells)


def _extreme_dasasms(entries: tuple[int, ...], n: int) -> int:
    """Return the number of DASASMs with the most of the given entries on their two diagonals."""

    def weight(orbit: list[Cell], entry: int) -> Scalar:
        """Return x^k for an orbit of k diagonal cells that hold one of the entries, or else 1."""
        i, j = orbit[0]
        return fmpz_poly([0, 1]) ** len(orbit) if entry in entries and j in (i, n + 1 - i) else 1

    return int(fmpz_poly(weighted_count("DASASM", n, weight)).leading_coefficient())


def _listed_extreme_dasasms(entries: tuple[int, ...], n: int) -> int:
    """Return the same number as `_extreme_dasasms`, from the listing of DSASMs."""
    cells = {(i, j) for i in range(n) for j in (i, n - 1 - i)}
    dasasms = (A for A in dsasms(n) if A[0][::-1] == A[-1] and act("A", A) == A)
    numbers = [sum(A[i][j] in entries for i, j in cells) for A in dasasms]
    return numbers.count(max(numbers))


# The products of Ayyer, Behrend and Fischer, at odd orders, by the entries that are most frequent.
_EXTREME_PRODUCTS: dict[tuple[int, ...], Callable[[int], Factorials]] = {
    (-1,): lambda order: products.asm(order // 2),
    (0,): lambda order: products.vhsasm(order + 2),
    (1,): lambda order: plane_partitions.tilings("CSPP", order // 2),
    (-1, 1): lambda order: products.asm(order // 2 + 1),
}


@claim("further-subclasses")
def further_subclasses(limits: Limits) -> Cases:
    r"""ASMs with $T$ fixed, quasi-QTSASMs and extreme DASASMs have the growth constant $3\sqrt3/4$.

    Limits: estimated by the second ratio of (11.10). The paper cites the products without printing
    them, so they are first compared with small counts. Quasi-QTSASMs are HTSASMs that a quarter
    turn fixes outside the centre, up to reflection. Extreme DASASMs are counted by transfer matrix
    and by listing.
    """
    far, digits = far_order(limits.product_order)
    for n in span(1, limits.enumeration_order):
        refined = first_row_polynomial("ASM", n, fmpz_poly([0, 1])).coeffs()[1:]
        yield Case(n=n, left=refined, right=[_refined_asms(k, n).value() for k in span(1, n)])
    for k in (1, 2, 3):
        L = by_second_ratio(partial(_refined_asms, k), far, 1)
        yield approaches(L, 1, digits, n=far, name=f"T = {k}")
    for n in span(2, limits.enumeration_order, 4):
        listed = sum(map(_turns_outside_the_centre, class_members("HTSASM", n)))
        yield Case(n=n, left=listed, right=2 * _quasi_qtsasms(n).value())
    L = by_second_ratio(_quasi_qtsasms, far + 2, 4)
    yield approaches(L, 4, digits, n=far + 2, name="quasi-QTSASM")
    for entries, product in _EXTREME_PRODUCTS.items():
        for n in span(1, limits.class_order, 2):
            yield Case(
                n=n, most=entries, left=_extreme_dasasms(entries, n), right=product(n).value()
            )
        for n in span(1, limits.enumeration_order, 2):
            listed = _listed_extreme_dasasms(entries, n)
            yield Case(n=n, most=entries, left=listed, right=product(n).value())
        L = by_second_ratio(product, far + 1, 4)
        yield approaches(L, 4, digits, n=far + 1, most=entries)


@claim("square-ice-on-a-torus")
def square_ice_on_a_torus(limits: Limits) -> Cases:
    r"""Eulerian orientations of the toroidal grid grow with Lieb's constant $8\sqrt3/9$.

    A limit: extrapolated in $1/n^2$ from the exact counts at all even orders up to $n$, by transfer
    matrix.
    """
    half = min(limits.transfer_order // 2, 5)
    L = by_extrapolation(toroidal_ice, span(2, 2 * half, 2), even=True)
    yield approaches(L, 1, digits=half, limit=8 * mp.sqrt(3) / 9, n=2 * half)


@claim("RTLeadAsmpt")
def rhombus_tilings(limits: Limits) -> Cases:
    """The ten classes of rhombus tilings have one growth constant, and six need an even side.

    A limit: estimated by the second ratio of (11.10). The paper cites the ten products without
    printing them, so they are first compared with a listing of plane partitions.
    """
    needs_even = {
        name for name, (symmetries, _) in TILING_CLASSES.items() if symmetries & {"SC", "TC"}
    }
    for n in span(1, limits.enumeration_order // 2):
        for name, listed in rhombus_tiling_counts(n).items():
            product = (
                0 if odd(n) and name in needs_even else plane_partitions.tilings(name, n).value()
            )
            yield Case(n=n, name=name, left=listed, right=product)
    far, digits = far_order(limits.product_order)
    for name, (_, group_order) in TILING_CLASSES.items():
        L = by_second_ratio(partial(plane_partitions.tilings, name), far, 2)
        yield approaches(L, group_order, digits, (3 * mp.sqrt(3) / 4) ** 3, n=far, name=name)
