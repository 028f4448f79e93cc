"""Sections 11.1 to 11.5: the leading growth of each class."""

from collections.abc import Iterator
from functools import cache

from flint import fmpq

from dsasm.algebra.notation import Scalar, sign, span
from dsasm.algebra.polynomials import in_one_variable
from dsasm.checking.cases import AtMost, Case, Unchecked
from dsasm.checking.harness import claim
from dsasm.checking.limits import Limits
from dsasm.claims.leading_growth import approaches, far_order
from dsasm.comparisons.printed import load_printed
from dsasm.comparisons.tables import class_pairs
from dsasm.formulas import generating, products
from dsasm.formulas.counts import dsasm_counts
from dsasm.objects.class_table import class_table
from dsasm.objects.classes import class_count
from dsasm.objects.symmetry import CLASSES, cell_orbits

_ALL_SEQUENCES = (
    "It is a general fact about all real sequences, which no finite set of terms can test."
)


@cache
def _by_first_row(n: int) -> Scalar:
    return in_one_variable(generating.X(n, 1, 1))


def _second_ratios(
    limits: Limits, name: str, step: int, orders: range, printed: Scalar, limit: fmpq
) -> Iterator[Case]:
    """The printed ratio against the product and the transfer matrix, and its limit."""
    formula = getattr(products, name.lower())
    for order in orders:
        ratio = (formula(order + step) * formula(order - step) / formula(order) ** 2).value()
        yield Case(order=order, left=ratio, right=fmpq(*printed(order)))
        if order + step <= limits.class_order:
            x = [class_count(name, order + k * step) for k in (-1, 0, 1)]
            yield Case(order=order, left=fmpq(x[0] * x[2], x[1] ** 2), right=fmpq(*printed(order)))
    far = orders[0] + 4 * 10**30
    yield AtMost(left=abs(fmpq(*printed(far)) - limit), right=fmpq(1, 10**28))


def _classes(limits: Limits, power: dict[str, Scalar]) -> Iterator[Case]:
    """Each class with the exponent power[name] / n^2."""
    n, digits = far_order(limits.product_order)
    for name in ("ASM", "VSASM", "VHSASM", "HTSASM", "QTSASM", "DASASM"):
        formula = getattr(products, name.lower())
        for order in {"ASM": [n], "HTSASM": [n, n + 1], "QTSASM": [n - 1, n, n + 1]}.get(
            name, [n + 1]
        ):
            yield approaches(formula, order, 4, power[name], digits, name=name)
    order = 2 * limits.product_order + 10
    yield approaches(
        dsasm_counts(order + 4, exact=True).get, order, 4, power["DSASM"], 2, name="DSASM"
    )
    order = 2 * (limits.class_order // 2) + 2
    yield approaches(
        lambda k: class_count("DASASM", k), order, 4, power["DASASM"], 2, name="DASASM"
    )
    yield approaches(
        lambda k: class_count("TSASM", k), order + 5, 4, power["TSASM"], 2, name="TSASM"
    )


@claim("ASMasymp3")
def asm_growth(limits: Limits) -> Iterator[Case]:
    """The growth constant of ASMs.

    A limit: estimated by the second ratio of (11.10), on the product.
    """
    n, digits = far_order(limits.product_order)
    yield approaches(products.asm, n, 1, 1, digits)


@claim("OSASMLeadAsympt")
def osasm_growth(limits: Limits) -> Iterator[Case]:
    """The growth constant of OSASMs.

    A limit: estimated by the second ratio of (11.10), on the products for both parities.
    """
    n, digits = far_order(limits.product_order)
    return (approaches(products.osasm, order, 2, 2, digits) for order in (n, n + 1))


@claim("symmclass")
def table_of_classes(limits: Limits) -> Iterator[Case]:
    """The groups, and the orders at which each class has a matrix.

    The subgroups by closure and conjugacy; the orders by transfer matrix.
    """
    for name, (printed, computed) in class_pairs(
        class_table(limits.class_order), load_printed()["table4"]
    ).items():
        yield Case(largest_order=limits.class_order, name=name, left=printed, right=computed)


@claim("ASMLeadAsymptTh")
@claim("ASMLeadAsympt")
def growth_of_every_class(limits: Limits) -> Iterator[Case]:
    """All eight classes have one growth constant.

    A limit: estimated by the second ratio of (11.10), on the product where there is one, on the
    Pfaffian for DSASMs, and on the transfer matrix for TSASMs and even DASASMs.
    """
    return _classes(limits, {name: len(G) for name, G in CLASSES.items()})


@claim("seq")
def second_ratio_lemma(limits: Limits) -> Iterator[Case]:
    """A limit of second ratios gives the limit of roots."""
    raise Unchecked(_ALL_SEQUENCES)


@claim("squeeze")
def squeeze_theorem(limits: Limits) -> Iterator[Case]:
    """The squeeze theorem."""
    raise Unchecked(_ALL_SEQUENCES)


@claim("lim")
def changing_the_exponent(limits: Limits) -> Iterator[Case]:
    """Lower terms in the exponent do not change the limit."""
    raise Unchecked(_ALL_SEQUENCES)


@claim("asm-ratio")
def asm_ratio(limits: Limits) -> Iterator[Case]:
    """The second ratio for ASMs, and its limit.

    Against the product and the transfer matrix; the limit at a huge order.
    """

    def printed(order: int) -> tuple[int, int]:
        n = order - 1
        return 3 * (3 * n + 2) * (3 * n + 4), 4 * (2 * n + 1) * (2 * n + 3)

    return _second_ratios(
        limits, "ASM", 1, span(2, limits.product_order), printed, fmpq(3**3, 2**4)
    )


@claim("vsasm-ratio")
def vsasm_ratio(limits: Limits) -> Iterator[Case]:
    """The second ratio for VSASMs, and its limit.

    Against the product and the transfer matrix; the limit at a huge order.
    """

    def printed(order: int) -> tuple[int, int]:
        n = order // 2
        above = 9 * (3 * n + 1) * (3 * n + 2) * (6 * n - 1) * (6 * n + 1)
        return above, 4 * (4 * n - 1) * (4 * n + 1) ** 2 * (4 * n + 3)

    return _second_ratios(
        limits, "VSASM", 2, span(3, 2 * limits.product_order + 1, 2), printed, fmpq(3**6, 2**8)
    )


@claim("vhsasm-ratio")
def vhsasm_ratio(limits: Limits) -> Iterator[Case]:
    """The second ratio for VHSASMs, and its limit.

    Against the product and the transfer matrix; the limit at a huge order.
    """

    def printed(order: int) -> tuple[int, int]:
        n = order // 2
        return 3 * (3 * n + 2 * sign(n)) * (3 * n - sign(n)), 4 * (2 * n - 1) * (2 * n + 1)

    return _second_ratios(
        limits, "VHSASM", 2, span(3, 2 * limits.product_order + 1, 2), printed, fmpq(3**3, 2**4)
    )


@claim("even-htsasm-ratio")
def even_htsasm_ratio(limits: Limits) -> Iterator[Case]:
    """The second ratio for HTSASMs of even order, and its limit.

    Against the product and the transfer matrix; the limit at a huge order.
    """

    def printed(order: int) -> tuple[int, int]:
        n = order // 2 - 1
        above = 9 * (3 * n + 1) * (3 * n + 2) * (3 * n + 4) * (3 * n + 5)
        return above, 16 * (2 * n + 1) ** 2 * (2 * n + 3) ** 2

    return _second_ratios(
        limits, "HTSASM", 2, span(4, 2 * limits.product_order, 2), printed, fmpq(3**6, 2**8)
    )


@claim("odd-htsasm-ratio")
def odd_htsasm_ratio(limits: Limits) -> Iterator[Case]:
    """The second ratio for HTSASMs of odd order, and its limit.

    Against the product and the transfer matrix; the limit at a huge order.
    """

    def printed(order: int) -> tuple[int, int]:
        n = order // 2
        return 9 * (3 * n + 1) ** 2 * (3 * n + 2) ** 2, 16 * (2 * n + 1) ** 4

    return _second_ratios(
        limits, "HTSASM", 2, span(3, 2 * limits.product_order + 1, 2), printed, fmpq(3**6, 2**8)
    )


@claim("dasasms-and-htsasms")
def dasasms_and_htsasms(limits: Limits) -> Iterator[Case]:
    """At order $2n-1$, the square of the number of DASASMs is $3^{n-1}$ times that of HTSASMs.

    On the products.
    """
    for n in span(1, limits.product_order):
        left = products.dasasm(2 * n - 1).value() ** 2
        yield Case(n=n, left=left, right=3 ** (n - 1) * products.htsasm(2 * n - 1).value())


@claim("DASASModdlim")
def odd_dasasm_growth(limits: Limits) -> Iterator[Case]:
    """The growth constant of DASASMs of odd order.

    A limit: estimated by the second ratio of (11.10), on the product.
    """
    n, digits = far_order(limits.product_order)
    yield approaches(products.dasasm, n + 1, 2, 4, digits)


@claim("DSASMRefLeadAsymptTh")
@claim("DSASMRefLeadAsympt")
def refined_growth(limits: Limits) -> Iterator[Case]:
    """DSASMs with the first row's 1 in a fixed column have the same growth constant.

    A limit: estimated by the second ratio of (11.10), on Theorem 4.3, for five columns.
    """
    n = limits.product_order + 10
    digits = 2 if n < 32 else 3
    for k in (1, 2, 3, 4):
        yield approaches(lambda order: _by_first_row(order)[k], n, 4, 2, digits, k=k)
    yield approaches(lambda order: _by_first_row(order)[order], n, 4, 2, digits, k="n")


@claim("GenLeadAsympt1")
@claim("GenLeadAsympt2")
def growth_per_free_entry(limits: Limits) -> Iterator[Case]:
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
