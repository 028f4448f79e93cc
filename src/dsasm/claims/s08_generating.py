"""Sections 8.1 and 8.2: the generating function of OSASMs and its Pfaffians."""

from collections.abc import Iterator

from dsasm.algebra.notation import Scalar, even, odd, sign, span, total
from dsasm.algebra.pfaffian import pfaffian, with_last_column
from dsasm.algebra.polynomials import coefficient, r, s, t
from dsasm.algebra.series import u, v
from dsasm.checking import ABOVE_THE_DIAGONAL, FINITE, Case, Limits, claim, proved
from dsasm.claims.helpers.transfer import X
from dsasm.claims.helpers.transfer import X_osasm as XO
from dsasm.formulas import counts, entries, generating, kernels
from dsasm.objects.matrices import osasms, parse
from dsasm.objects.statistics import R, T

_SMALL_OSASMS = {
    1: ["+"],
    2: ["0+ +0"],
    3: ["+00 00+ 0+0", "0+0 +00 00+", "00+ 0+0 +00", "0+0 +-+ 0+0"],
    4: ["0+00 +000 000+ 00+0", "00+0 000+ +000 0+00", "000+ 00+0 0+00 +000"],
}


@claim("OSASM1234")
@proved(FINITE)
def small_osasms(limits: Limits) -> Iterator[Case]:
    """The OSASMs of orders 1 to 4.

    Against the listing.
    """
    for n, printed in _SMALL_OSASMS.items():
        yield Case(n=n, left=sorted(osasms(n)), right=sorted(map(parse, printed)))


@claim("small-osasm-generating-functions")
@proved(FINITE)
def small_generating_functions(limits: Limits) -> Iterator[Case]:
    """The generating functions of OSASMs of orders 1 to 4, with their terms in the order of (8.1).

    Term by term, and in sum against the transfer matrix.
    """
    printed = {
        1: [t],
        2: [r * t**2],
        3: [r * t, r * t**2, r * t**3, r**2 * t**2],
        4: [r**2 * t**2, r**2 * t**3, r**2 * t**4],
    }
    for n, terms in printed.items():
        yield Case(
            n=n, left=[r ** R(A) * t ** T(A) for A in map(parse, _SMALL_OSASMS[n])], right=terms
        )
        yield Case(n=n, left=XO(n, r, t), right=sum(terms))


@claim("OSASMX1")
def from_dsasms(limits: Limits) -> Iterator[Case]:
    r"""The generating function of OSASMs from that of DSASMs, as $s\to0$.

    As polynomials: the listing against the transfer matrix.
    """
    for n in span(1, limits.enumeration_order):
        left = sum(r ** R(A) * t ** T(A) for A in osasms(n))
        yield Case(n=n, left=left, right=coefficient(X(n, r, s, t) / s ** odd(n), s, 0))


@claim("OSASMXmin")
def parity_in_r(limits: Limits) -> Iterator[Case]:
    """The generating function of OSASMs of order $2n$ has the parity of $n$ in $r$.

    As polynomials, by transfer matrix.
    """
    for n in span(1, limits.transfer_order // 2):
        yield Case(n=n, left=XO(2 * n, -r, t), right=sign(n) * XO(2 * n, r, t))


@claim("XOcoeff1")
def first_column(limits: Limits) -> Iterator[Case]:
    """The coefficient of $t$ in the generating function of OSASMs.

    As polynomials, by transfer matrix.
    """
    for n in span(2, limits.transfer_order):
        yield Case(n=n, left=coefficient(XO(n, r, t), t, 1), right=odd(n) * XO(n - 1, r, 1))


@claim("XOcoeff2")
def second_column(limits: Limits) -> Iterator[Case]:
    """The coefficient of $t^2$ in the generating function of OSASMs.

    As polynomials, by transfer matrix.
    """
    for n in span(3, limits.transfer_order):
        right = r * (odd(n) * XO(n - 1, r, 1) + XO(n - 2, r, 1))
        yield Case(n=n, left=coefficient(XO(n, r, t), t, 2), right=right)


@claim("XOcoeffn")
def last_column(limits: Limits) -> Iterator[Case]:
    """The coefficient of $t^n$ in the generating function of OSASMs.

    As polynomials, by transfer matrix.
    """
    for n in span(3, limits.transfer_order):
        yield Case(n=n, left=coefficient(XO(n, r, t), t, n), right=r * XO(n - 2, r, 1))


@claim("Xmin2")
def dsasms_at_minus_one(limits: Limits) -> Iterator[Case]:
    """$X_n(-1,1,t)$ in terms of OSASMs.

    As polynomials, by transfer matrix.
    """
    for n in span(3, limits.transfer_order):
        right = t * XO(n - 1, 1, t) if odd(n) else XO(n - 2, 1, 1) * t * (t - 1)
        yield Case(n=n, left=sign(n * (n - 1) // 2) * X(n, -1, 1, t), right=right)


@claim("OSASMX2")
@proved(
    "By (8.4) these are (4.1) and (4.8) at $s=0$, where each function is $r$ times the one here, "
    r"at indeterminates, which gives each Pfaffian the factor $r^{\lfloor n/2\rfloor}$.",
    rests_on=["OSASMX1", "Xrs", "XrsReform"],
)
def pfaffians_at_t_1(limits: Limits) -> Iterator[Case]:
    """The two Pfaffians for the generating function of OSASMs at $t=1$.

    As polynomials, against the transfer matrix.
    """
    if not limits.proving:
        f = kernels.F_osasm_reformulated(u, v, r)
        for n in span(1, limits.transfer_order):
            Pf = pfaffian(with_last_column(f.coefficient, n, sign), 0, n - even(n))
            yield Case(n=n, left=XO(n, r, 1), right=generating.X_osasm_at_t_1(n))
            yield Case(n=n, left=XO(n, r, 1), right=r ** (n // 2) * Pf)
    x, y, z = limits.points("u v r")
    yield Case(left=kernels.F(x, y, z, 0), right=z * kernels.F_osasm(x, y, z))
    right = z * kernels.F_osasm_reformulated(x, y, z)
    yield Case(left=kernels.F_reformulated(x, y, z, 0), right=right)


@claim("OSASMX2t")
def pfaffian_for_general_t(limits: Limits) -> Iterator[Case]:
    """The Pfaffian identity for the generating function of OSASMs.

    Against the transfer matrix: as polynomials after clearing the powers of $rt$, and as printed
    at random points.
    """
    for n in span(2, limits.transfer_order):
        yield Case(n=n, left=XO(n, r, t), right=generating.X_osasm(n))
    for n in limits.repeated(span(2, limits.transfer_order)):
        yield _as_printed(n, *limits.points("r t"))


def _as_printed(n: int, r: Scalar, t: Scalar) -> Case:
    """Return the case of (8.11) at one point, without clearing the powers of rt."""
    f = (v - u) * (1 + u) * (1 + v) / ((1 - u * v) * ((1 - r * u) * (1 - r * v) - u * v))
    g = (t - 1 - r * t * u) * (1 + u) / ((r * t - (t - 1) * u) * (r - (t - 1 + r**2) * u))
    Pf = pfaffian(with_last_column(f.coefficient, n - 1, g.coefficient), odd(n), n - 1)
    geometric = sum((r * t) ** i * (1 - t) ** (n - i - 1) for i in span(0, n - 1))
    right = odd(n) * t * geometric * XO(n - 1, r, 1) + r ** (3 * n // 2) * t ** (n + 1) * Pf
    return Case(n=n, left=(t - 1) ** (n - 1) * XO(n, r, t), right=right)


@claim("numOSASM")
@proved(
    "It is (8.10) at $r=1$, since the rational functions are then equal at indeterminates.",
    rests_on=["OSASMX2"],
)
def pfaffians_for_the_count(limits: Limits) -> Iterator[Case]:
    """The two Pfaffians for the number of OSASMs.

    Against the transfer matrix. The summary has them against the products at every order.
    """
    if not limits.proving:
        for formula in (counts.osasm_counts, counts.osasm_counts_reformulated):
            for n, value in formula(limits.transfer_order, exact=True).items():
                yield Case(n=n, left=XO(n, 1, 1), right=value)
    x, y = limits.points("u v")
    yield Case(left=_series_of_the_count(x, y) * (1 + x) * (1 + y), right=kernels.F_osasm(x, y, 1))
    yield Case(left=_series_of_the_count(x, y), right=kernels.F_osasm_reformulated(x, y, 1))


def _series_of_the_count(u: Scalar, v: Scalar) -> Scalar:
    """Return the function whose coefficients are the entries of the second Pfaffian in (8.12)."""
    return (v - u) / ((1 - u * v) * (1 - u - v))


@claim("numOSASMentries")
@proved(ABOVE_THE_DIAGONAL)
def entries_of_the_count(limits: Limits) -> Iterator[Case]:
    """Both explicit forms of the entries of the second Pfaffian in (8.12).

    Against the expansion of the series.
    """
    f = _series_of_the_count(u, v)
    for i, j in limits.pairs(limits.product_order):
        for term in (entries.ballot_difference, entries.ballot_quotient):
            right = total(lambda k: term(i, j, k), 0, i)
            yield Case(i=i, j=j, left=f.coefficient(i, j), right=right)
