"""Sections 11.1 to 11.5: the leading growth of each class."""

from collections import deque
from functools import cache, partial
from math import log10
from pathlib import Path

from flint import fmpz

from dsasm import bfile
from dsasm.algebra.notation import Scalar, odd, span
from dsasm.checking import AtMost, Cases, Limits, Unchecked, claim, proved
from dsasm.claims.helpers.leading_growth import (
    FROM_RATIOS_TO_ROOTS,
    ProductFormula,
    Real,
    approaches,
    by_extrapolation,
    by_second_ratio,
    far_order,
    limit_of_the_second_ratio,
)
from dsasm.counting.column_balls import ColumnBalls
from dsasm.formulas import products
from dsasm.formulas.counts import dsasm_counts
from dsasm.objects.classes import class_count
from dsasm.objects.symmetry import CLASSES, cell_orbits

_ALL_SEQUENCES = (
    "It is a general fact about all real sequences, which no finite set of terms can test."
)


@cache
def _by_column(largest: int) -> dict[int, list[fmpz]]:
    """Return |DSASM(n,k)| for k = 1..n, to 60 digits, at the six orders for an extrapolation."""
    balls = ColumnBalls(largest, bits=200)
    orders = range(largest, largest - 24, -4)
    return {n: [count.mid().fmpq().floor() for count in balls.by_column(n)] for n in orders}


@cache
def _estimates(
    product_order: int, class_order: int, counts_file: Path | None
) -> list[tuple[str, int, Real, int]]:
    """Return (class, order, L, the digits to expect) for estimates of all eight classes.

    The count of the class is about exp(L n^2).
    """
    n, digits = far_order(product_order)
    residues = {"ASM": [0], "HTSASM": [0, 1], "QTSASM": [-1, 0, 1]}
    estimates = []
    for name in ("ASM", "VSASM", "VHSASM", "HTSASM", "QTSASM", "DASASM"):
        for k in residues.get(name, [1]):
            L = by_second_ratio(getattr(products, name.lower()), n + k, 4)
            estimates.append((name, n + k, L, digits))

    counts = _largest_dsasm_counts(counts_file, at_least=2 * product_order + 17)
    for n in sorted(counts)[-4:]:
        L = by_extrapolation(counts.__getitem__, range(n, n - 24, -4))
        estimates.append(("DSASM", n, L, int(4 * log10(n))))

    n = 2 * (class_order // 2) + 6
    L = by_extrapolation(partial(class_count, "DASASM"), range(n, n - 16, -4))
    estimates.append(("DASASM", n, L, 3 if n >= 16 else 2))
    L = by_extrapolation(partial(class_count, "TSASM"), range(n + 5, n - 15, -4))
    return [*estimates, ("TSASM", n + 5, L, 3)]


@cache
def _largest_dsasm_counts(file: Path | None, at_least: int) -> dict[int, Scalar]:
    """Return the last 24 counts of a b-file, by order.

    If the file ends before the order `at_least`, return the counts up to that order from (4.3).
    """
    last = deque(enumerate(bfile.decimals(file), 1), 24) if file else deque()
    if last and last[-1][0] >= at_least:
        return {n: fmpz(decimal) for n, decimal in last}
    return dsasm_counts(at_least, exact=True)


def _classes(limits: Limits, power: dict[str, Scalar]) -> Cases:
    """Yield, for each class, the cases that count^(power[name] / n^2) is near 3 sqrt(3)/4."""
    estimates = _estimates(limits.product_order, limits.class_order, limits.counts_file)
    for name, n, L, digits in estimates:
        yield approaches(L, power[name], digits, n=n, name=name)


def _growth(limits: Limits, x: ProductFormula, first: int, step: int, power: int) -> Cases:
    """Yield the cases that x(n)^(power/n^2) tends to 3 sqrt(3)/4, for n = first + k step."""
    yield limit_of_the_second_ratio(x, first, step, power)
    if not limits.proving:
        far, digits = far_order(limits.product_order)
        n = far + first % step
        yield approaches(by_second_ratio(x, n, step), power, digits, n=n)


@claim("ASMasymp3")
@proved(
    "The second ratio of the product (2.1) is a rational function of $n$ that tends to $27/16$.",
    rests_on=["numASM2", "seq"],
    written_step="(11.10) turns the limit of the second ratio into that of the root.",
)
def asm_growth(limits: Limits) -> Cases:
    """The growth constant of ASMs.

    By the second ratio of (11.10), on the product: its exact limit, and its value at a large order.
    """
    return _growth(limits, products.asm, first=1, step=1, power=1)


@claim("OSASMLeadAsympt")
@proved(
    "The second ratios of the products (8.24) and (8.36) are rational functions of $n$ that tend "
    "to $(27/16)^2$.",
    rests_on=["numOSASMeven2", "numOSASModd", "seq", "lim"],
    written_step=FROM_RATIOS_TO_ROOTS,
)
def osasm_growth(limits: Limits) -> Cases:
    """The growth constant of OSASMs.

    By the second ratio of (11.10), on the products for both parities: its exact limit, and its
    value at a large order.
    """
    for first in (1, 2):
        yield from _growth(limits, products.osasm, first, step=2, power=2)


@claim("ASMLeadAsymptTh")
@claim("ASMLeadAsympt")
def growth_of_every_class(limits: Limits) -> Cases:
    """All eight classes have one growth constant.

    Limits: estimated by the second ratio of (11.10) where there is a product. The others are
    extrapolated: DSASMs from the largest exact counts, in each residue modulo 4, to the most
    digits; TSASMs and even DASASMs from the transfer matrix, to the fewest.
    """
    return _classes(limits, {name: len(G) for name, G in CLASSES.items()})


@claim("seq")
def second_ratio_lemma(limits: Limits) -> Cases:
    """A limit of second ratios gives the limit of roots."""
    raise Unchecked(_ALL_SEQUENCES)


@claim("squeeze")
def squeeze_theorem(limits: Limits) -> Cases:
    """The squeeze theorem."""
    raise Unchecked(_ALL_SEQUENCES)


@claim("use-of-the-squeeze-theorem")
def squeezed_roots(limits: Limits) -> Cases:
    r"""In each class without a product formula, $|\mathrm{ASM}^G|^{|G|}$ lies between two others.

    By transfer matrix, for the three pairs of bounds that the proof goes on to use.
    """

    def power(name: str, n: int) -> int:
        """Return the count of a class, to the power of its group's order."""
        return int(class_count(name, n) ** len(CLASSES[name]))

    for n in span(1, limits.class_order - 1):
        chains = [[power(name, n) for name in ("ASM", "DSASM", "DASASM")]]
        if odd(n):
            chains.append([power(name, n) for name in ("VHSASM", "TSASM", "DASASM")])
        else:
            chains.append([power("DASASM", order) for order in (n - 1, n, n + 1)])
        for x, y, z in chains:
            yield AtMost(n=n, left=x, right=y)
            yield AtMost(n=n, left=y, right=z)


@claim("lim")
def changing_the_exponent(limits: Limits) -> Cases:
    """Lower terms in the exponent $1/n^2$ do not change the limit of a root."""
    raise Unchecked(_ALL_SEQUENCES)


@claim("DASASModdlim")
@proved(
    "The second ratio of the product (2.6) is a rational function of $n$ that tends to $27/16$.",
    rests_on=["numDASASM", "seq", "lim"],
    written_step=FROM_RATIOS_TO_ROOTS,
)
def odd_dasasm_growth(limits: Limits) -> Cases:
    """The growth constant of DASASMs of odd order.

    By the second ratio of (11.10), on the product: its exact limit, and its value at a large order.
    """
    return _growth(limits, products.dasasm, first=1, step=2, power=4)


@claim("DSASMRefLeadAsymptTh")
@claim("DSASMRefLeadAsympt")
def refined_growth(limits: Limits) -> Cases:
    r"""DSASMs with the first row's 1 in a fixed column have the growth constant $3\sqrt3/4$.

    A limit: extrapolated for six columns, from this project's recurrence for Theorem 4.3.
    """
    n = 140 + 2 * limits.product_order
    counts = _by_column(n)
    for k in (1, 2, 3, 4, 5, "n"):
        column = {order: counts[order][(order if k == "n" else int(k)) - 1] for order in counts}
        L = by_extrapolation(column.__getitem__, list(column))
        yield approaches(L, 2, int(4.5 * log10(n)), n=n, k=k)


@claim("limits-of-the-bounds")
def limits_of_the_bounds(limits: Limits) -> Cases:
    """Both bounds in (11.19) have the growth constant of DSASMs.

    Limits: extrapolated from the largest exact counts.
    """
    counts = _largest_dsasm_counts(limits.counts_file, at_least=2 * limits.product_order + 17)
    n = max(counts)
    for shift in (2, 0):
        L = by_extrapolation(lambda order: counts[order - shift], range(n, n - 24, -4))
        yield approaches(L, 2, int(4 * log10(n)) - 1, n=n, order=f"n - {shift}")


@claim("GenLeadAsympt1")
@claim("GenLeadAsympt2")
def growth_per_free_entry(limits: Limits) -> Cases:
    r"""The growth per entry of a fundamental domain is the same for all classes.

    Limits: estimated as for (11.7), (11.9) and (11.18), but with $\ell_C$ measured by counting
    the orbits of cells. A second ratio cannot tell $P_C(n)$ from $\ell_Cn^2$.
    """
    power = {}
    for name, G in CLASSES.items():
        sizes = [len(cell_orbits(G, n)) for n in (5, 9, 13)]
        power[name] = 2 * 4**2 / (sizes[0] - 2 * sizes[1] + sizes[2])
    yield from _classes(limits, power)
    yield from osasm_growth.cases(limits)
    yield from refined_growth.cases(limits)
