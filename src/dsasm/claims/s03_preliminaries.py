"""Section 3: small cases, the statistics, and the position of the first row's 1."""

from collections import defaultdict

from flint import nmod_poly

from dsasm.algebra.field import PRIME
from dsasm.algebra.notation import span
from dsasm.algebra.polynomials import coefficient, r, s, t
from dsasm.checking import FINITE, Case, Cases, Limits, claim, proved
from dsasm.claims.helpers.examples import EXAMPLE, SMALL_DSASMS
from dsasm.claims.helpers.listing import each_asm, each_dsasm
from dsasm.claims.helpers.transfer import X
from dsasm.counting.first_row import first_rows
from dsasm.formulas.counts import dsasm_counts
from dsasm.objects.maps import delete, replace
from dsasm.objects.matrices import Matrix, asms, dsasms, parse
from dsasm.objects.statistics import M, R, S, T


@claim("DSASM123")
@proved(FINITE)
def small_dsasms(limits: Limits) -> Cases:
    """The DSASMs of orders 1, 2 and 3.

    Against the listing.
    """
    for n, printed in SMALL_DSASMS.items():
        yield Case(n=n, left=sorted(dsasms(n)), right=sorted(printed))


@claim("small-asms")
@proved(FINITE)
def small_asms(limits: Limits) -> Cases:
    """The ASMs of orders 1, 2 and 3.

    Against the listing.
    """
    others = {3: [parse("0+0 00+ +00"), parse("00+ +00 0+0")]}
    for n, printed in SMALL_DSASMS.items():
        yield Case(n=n, left=sorted(asms(n)), right=sorted(printed + others.get(n, [])))


@claim("statistics-of-the-example")
@proved(FINITE)
def statistics_of_the_example(limits: Limits) -> Cases:
    """The matrix (1.2) has $R=7$, $S=3$ and $T=4$.

    By the definitions.
    """
    yield Case(n=7, left=(R(EXAMPLE), S(EXAMPLE), T(EXAMPLE)), right=(7, 3, 4))


@claim("nonzero-entries")
def nonzero_entries(limits: Limits) -> Cases:
    """An ASM has $2M+n$ nonzero entries.

    On every ASM.
    """
    for n, A in each_asm(limits.enumeration_order - 2):
        yield Case(n=n, A=A, left=sum(n - row.count(0) for row in A), right=2 * M(A) + n)


@claim("MRS")
def minus_ones(limits: Limits) -> Cases:
    """$M=R+(S-n)/2$, so $S$ has the parity of $n$.

    On every DSASM.
    """
    for n, A in each_dsasm(limits.enumeration_order):
        yield Case(n=n, A=A, left=2 * M(A), right=2 * R(A) + S(A) - n)


@claim("X123")
@proved(FINITE)
def small_generating_functions(limits: Limits) -> Cases:
    """$X_1$, $X_2$ and $X_3$, with their terms in the order of (3.5).

    Term by term, and in sum against the transfer matrix.
    """
    printed = {
        1: [s * t],
        2: [s**2 * t, r * t**2],
        3: [s**3 * t, r * s * t, r * s * t**2, r * s * t**3, r**2 * s * t**2],
    }
    for n, terms in printed.items():
        monomials = [r ** R(A) * s ** S(A) * t ** T(A) for A in SMALL_DSASMS[n]]
        yield Case(n=n, left=monomials, right=terms)
        yield Case(n=n, left=X(n, r, s, t), right=sum(terms))


@claim("refprop")
def first_row_in_special_columns(limits: Limits) -> Cases:
    """The seven identities for a first-row 1 in column 1, 2, 3 or $n$.

    As polynomials, by transfer matrix. Then (i) to (iv) at larger orders, modulo a prime: the
    left sides by this project's recurrence for Theorem 4.3, and the right by (4.3). That
    theorem's proof uses (i), so for (i) this only compares two computations of the count.
    """
    for n in span(2, limits.transfer_order):
        counts, refined = X(n, 1, 1, t), X(n, r, s, t)
        D1, D2 = X(n - 1, 1, 1, 1), X(n - 2, 1, 1, 1)
        X1, X2 = X(n - 1, r, s, 1), X(n - 2, r, s, 1)
        yield Case(n=n, part="i", left=coefficient(counts, t, 1), right=D1)
        yield Case(n=n, part="ii", left=coefficient(counts, t, 2), right=D1)
        yield Case(n=n, part="i'", left=coefficient(refined, t, 1), right=s * X1)
        if n >= 3:
            second = r * s * X1 + r * (1 - s**2) * X2
            yield Case(n=n, part="iii", left=coefficient(counts, t, n), right=D2)
            yield Case(n=n, part="iv", left=coefficient(counts, t, 3), right=2 * D1 - 3 * D2)
            yield Case(n=n, part="ii'", left=coefficient(refined, t, 2), right=second)
            yield Case(n=n, part="iii'", left=coefficient(refined, t, n), right=r * X2)

    largest, u = 15 * limits.product_order, nmod_poly([0, 1], PRIME)
    D = dsasm_counts(largest, exact=False)
    for n, order in list(enumerate(first_rows(largest, u), 1))[2:]:
        column = order.in_t()
        left = column[1], column[2], column[n], column[3]
        right = D[n - 1], D[n - 1], D[n - 2], 2 * D[n - 1] - 3 * D[n - 2]
        yield Case(left=left, right=right, **{"order modulo a prime": n})


@claim("bijections-of-the-proof")
def bijections_of_the_proof(limits: Limits) -> Cases:
    """The five maps in the proof of Proposition 3.1 are bijections.

    The sorted images of all DSASMs against the sets that the proof names.
    """

    def raised(A: Matrix, k: int) -> Matrix:
        """Return A with 1 added to its entry (k, k), and without its first row and column."""
        return delete(replace(A, {(k, k): A[k - 1][k - 1] + 1}), 1)

    for n in span(2, limits.enumeration_order):
        column = defaultdict(list)
        for A in dsasms(n):
            column[T(A)].append(A)
        smaller = sorted(dsasms(n - 1))
        yield Case(n=n, part="i", left=sorted(delete(A, 1) for A in column[1]), right=smaller)
        yield Case(n=n, part="ii", left=sorted(raised(A, 2) for A in column[2]), right=smaller)
        if n >= 3:
            images = sorted(delete(A, 1, n) for A in column[n])
            yield Case(n=n, part="iii", left=images, right=sorted(dsasms(n - 2)))
            zeros = {(2, 2): 0, (2, 3): 0, (3, 2): 0}
            images = sorted(delete(replace(A, zeros), 1) for A in column[3] if A[1][2] == -1)
            yield Case(n=n, part="iv", left=images, right=[A for A in smaller if T(A) > 2])
            images = sorted(raised(A, 3) for A in column[3] if A[1][2] == 0)
            yield Case(n=n, part="iv", left=images, right=[A for A in smaller if T(A) != 2])
