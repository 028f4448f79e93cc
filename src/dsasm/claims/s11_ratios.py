"""Section 11.4: the second ratios of the product formulae."""

from collections.abc import Iterator

from flint import fmpq

from dsasm.algebra.notation import Scalar, sign, span
from dsasm.checking.cases import AtMost, Case
from dsasm.checking.harness import claim
from dsasm.checking.limits import Limits
from dsasm.formulas import products
from dsasm.objects.classes import class_count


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
