"""Section 4: the Pfaffians for the generating function and the number of DSASMs."""

from collections.abc import Iterator

from dsasm.algebra.notation import Scalar, even, odd, sign, span, total
from dsasm.algebra.pfaffian import determinant, pfaffian, with_last_column
from dsasm.algebra.polynomials import r, s, t
from dsasm.algebra.series import u, v
from dsasm.checking import Case, Limits, claim, proved
from dsasm.claims import s04_entries
from dsasm.claims.helpers.transfer import X
from dsasm.formulas import entries, generating, kernels
from dsasm.formulas.divided_difference import f_coefficient


@claim("Xrstheorem")
@claim("Xrs")
def generating_function_at_t_1(limits: Limits) -> Iterator[Case]:
    """The Pfaffian for $X_n(r,s,1)$.

    As polynomials, against the transfer matrix, with the entries as coefficients and by (4.2).
    """
    for n in span(1, limits.transfer_order):
        explicit = pfaffian(lambda i, j: entries.entry(i, j, r, s), odd(n), n - 1)
        yield Case(n=n, left=X(n, r, s, 1), right=generating.X_at_t_1(n))
        yield Case(n=n, left=X(n, r, s, 1), right=s ** odd(n) * explicit)


@claim("numDSASMcoroll")
@proved(
    "The Pfaffian is that of (4.1) at $r=s=1$, by an identity at indeterminates, and both forms "
    r"of its entries hold for all $0\le i<j$, by generating functions.",
    rests_on=["Xrs"],
)
def corollary_for_the_number(limits: Limits) -> Iterator[Case]:
    """The Pfaffian for the number of DSASMs, and both explicit forms of its entries.

    The cases of (4.4) and (4.3).
    """
    yield from s04_entries.entries_of_the_count.cases(limits)
    yield from number_of_dsasms.cases(limits)


@claim("numDSASM2")
@proved(
    "It is (4.1) at $r=s=1$, since the two rational functions are then equal at indeterminates.",
    rests_on=["Xrs"],
)
def number_of_dsasms(limits: Limits) -> Iterator[Case]:
    """The Pfaffian for the number of DSASMs.

    Against the transfer matrix. The summary has it against the counts at every order.
    """
    if not limits.proving:
        f = kernels.F_count(u, v)
        for n in span(1, limits.transfer_order):
            yield Case(n=n, left=X(n, 1, 1, 1), right=pfaffian(f.coefficient, odd(n), n - 1))
    x, y = limits.points("u v")
    yield Case(left=kernels.F_count(x, y), right=kernels.F(x, y, 1, 1))


@claim("Xrsttheorem")
@claim("Xrst")
def generating_function(limits: Limits) -> Iterator[Case]:
    """The Pfaffian identity for $X_n(r,s,t)$.

    Against the transfer matrix: as polynomials after clearing the powers of $rt$, with the last
    column as coefficients and by (4.6); and as printed at random points.
    """
    f = kernels.F(u, v, r, s)
    for n in span(2, limits.transfer_order):
        yield Case(n=n, left=X(n, r, s, t), right=generating.X(n))
        array = with_last_column(
            f.coefficient,
            n - 1,
            lambda i: (r * t) ** (n - 2 - i) * entries.last_column_numerator(i, r, s, t),
        )
        first = s * t * ((t - 1) ** n + odd(n) * r**n * t**n) * X(n - 1, r, s, 1)
        second = r * s ** odd(n) * t**2 * pfaffian(array, odd(n), n - 1)
        left = (t - 1 + r * t) * (t - 1) ** (n - 1) * X(n, r, s, t)
        yield Case(n=n, left=left, right=first + second)
    for n in limits.repeated(span(2, limits.transfer_order)):
        yield _as_printed(n, *limits.points("r s t"))


def _as_printed(n: int, r: Scalar, s: Scalar, t: Scalar) -> Case:
    """Return the case of (4.5) at one point, without clearing the powers of rt."""
    f, g = kernels.F(u, v, r, s), kernels.last_column(u, r, s, t)
    Pf = pfaffian(with_last_column(f.coefficient, n - 1, g.coefficient), odd(n), n - 1)
    first = s * t * ((t - 1) ** n + odd(n) * r**n * t**n) * X(n - 1, r, s, 1)
    second = r**n * s ** odd(n) * t ** (n + 1) * Pf
    left = (t - 1 + r * t) * (t - 1) ** (n - 1) * X(n, r, s, t)
    return Case(n=n, left=left, right=first + second)


@claim("XrsReform")
@proved(
    "It is (6.29) applied to (4.1): at indeterminates, the function of (4.1) is antisymmetric, "
    "and is $(1+u)(1+v)$ times this one.",
    rests_on=["Xrs", "Pfaffianshift"],
)
def reformulated_pfaffian(limits: Limits) -> Iterator[Case]:
    """The alternative Pfaffian for $X_n(r,s,1)$.

    As polynomials, against the transfer matrix.
    """
    if not limits.proving:
        f = kernels.F_reformulated(u, v, r, s)
        for n in span(1, limits.transfer_order):
            Pf = pfaffian(with_last_column(f.coefficient, n, sign), 0, n - even(n))
            yield Case(n=n, left=X(n, r, s, 1), right=s ** odd(n) * Pf)
    x, y, *weights = limits.points("u v r s")
    F = kernels.F(x, y, *weights)
    yield Case(left=F, right=-kernels.F(y, x, *weights))
    yield Case(left=kernels.F_reformulated(x, y, *weights), right=F / ((1 + x) * (1 + y)))


@claim("numDSASMReform")
@proved(
    r"It is (4.8) at $r=s=1$, since the entries are then equal for all $0\le i<j$, by generating "
    "functions.",
    rests_on=["XrsReform"],
)
def reformulated_count(limits: Limits) -> Iterator[Case]:
    """The alternative Pfaffian for the number of DSASMs.

    Against the transfer matrix.
    """

    def entry(i: int, j: int) -> Scalar:
        """Return an entry of the array, outside its last column."""
        return sign(i + j + 1) + total(lambda k: entries.ballot_quotient(i, j, k), 0, i)

    if not limits.proving:
        for n in span(1, limits.transfer_order):
            Pf = pfaffian(with_last_column(entry, n, sign), 0, n - even(n))
            yield Case(n=n, left=X(n, 1, 1, 1), right=Pf)
    f = kernels.F_reformulated(u, v, 1, 1)
    for i, j in limits.pairs(limits.transfer_order):
        yield Case(i=i, j=j, left=entry(i, j), right=f.coefficient(i, j))


@claim("Xrsdet")
def product_as_determinant(limits: Limits) -> Iterator[Case]:
    r"""$X_n(r,s,1)\,X_{n+1}(r,s,1)$ as a determinant.

    As polynomials, against the transfer matrix.
    """
    f = kernels.F_reformulated(u, v, r, s)
    for n in span(1, limits.transfer_order - 1):
        det = determinant(with_last_column(f.coefficient, n, sign), 0, n)
        yield Case(n=n, left=X(n, r, s, 1) * X(n + 1, r, s, 1), right=s * det)


@claim("XrstDiv")
def divided_difference_pfaffian(limits: Limits) -> Iterator[Case]:
    """The Pfaffian identity for $X_n(r,s,t)$ with a divided difference.

    Against the transfer matrix.
    """
    for n in limits.repeated(span(2, limits.transfer_order)):
        r, s, t = limits.points("r s t")
        column = f_coefficient(n - 1, (t - 1) / (r * t), r, s)
        array = with_last_column(kernels.F(u, v, r, s).coefficient, n - 1, column)
        first = s * t * (t - 1) * X(n - 1, r, s, 1)
        second = r * s ** odd(n) * t**2 * pfaffian(array, odd(n), n - 1)
        yield Case(n=n, left=(t - 1 + r * t) * X(n, r, s, t), right=first + second)
