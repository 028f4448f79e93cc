"""Sections 9.1 to 9.4: the involutions, and how statistics behave under them."""

from collections import Counter
from functools import cache

from dsasm.algebra.notation import delta, pairs, span
from dsasm.algebra.polynomials import RING, p, r, s_minus, s_plus, t
from dsasm.checking import FINITE, AtMost, Case, Cases, Limits, claim, proved
from dsasm.claims.helpers.examples import EXAMPLE, EXAMPLE_CONFIGURATION, drawn
from dsasm.claims.helpers.listing import each_configuration, each_dsasm
from dsasm.claims.helpers.transfer import X_bar
from dsasm.objects.classes import class_members
from dsasm.objects.involutions import dagger, local_star, star, star_configuration, star_dagger
from dsasm.objects.matrices import Matrix, dsasms, is_dsasm, parse
from dsasm.objects.six_vertex import II, III, IV, MINUS, PLUS, I, from_dsasm
from dsasm.objects.statistics import P, R, S, S_minus, S_plus, T, U
from dsasm.objects.symmetry import act


def _above_diagonal(A: Matrix, j: int) -> int:
    """Return the sum of the entries of column j above the diagonal."""
    return sum(A[j - 1][: j - 1])  # read along row j, as A is symmetric


@cache
def _kept(A: Matrix) -> tuple[int, ...]:
    """Return the statistics that antidiagonal reflection keeps: P, R, S, S_+ and S_-."""
    return P(A), R(A), S(A), S_plus(A), S_minus(A)


@claim("antidiagonal-reflection")
def antidiagonal_reflection(limits: Limits) -> Cases:
    """Antidiagonal reflection keeps $R$, $S$, $P$, $S_+$ and $S_-$, and fixes the DASASMs.

    On every DSASM; and the definition (10.12), with $T$ of the reflected matrix, against the
    transfer matrix.
    """
    for n, A in each_dsasm(limits.vertex_order):
        yield Case(n=n, A=A, left=_kept(act("A", A)), right=_kept(A))
    for n in span(1, limits.vertex_order):
        fixed = [A for A in dsasms(n) if act("A", A) == A]
        yield Case(n=n, left=sorted(fixed), right=sorted(class_members("DASASM", n)))
        exponents = ((*_kept(A)[:2], 0, *_kept(A)[3:], T(act("A", A))) for A in dsasms(n))
        right = X_bar(n, p, r, s_plus, s_minus, t)
        yield Case(n=n, left=RING.from_dict(Counter(exponents)), right=right)


@claim("star-is-an-involution")
def star_is_an_involution(limits: Limits) -> Cases:
    r"""$\ast$ is an involution on DSASMs, acts on vertices as stated, and changes three diagonals.

    On every configuration.
    """
    action = {III: PLUS, PLUS: III, MINUS: IV, IV: MINUS, I: I, II: II}
    for n, A, C in each_configuration(limits.vertex_order):
        B = star(A)
        yield Case(n=n, A=A, left=star(B) if is_dsasm(B) else "no DSASM", right=A)
        changed = [j - i for i, j in pairs(0, n - 1) if A[i][j] != B[i][j]]
        yield AtMost(n=n, A=A, left=max(changed, default=0), right=1)
        image = from_dsasm(B)
        superdiagonal = [(k - 1, k) for k in span(2, n)]
        left = [image[cell] for cell in superdiagonal]
        yield Case(n=n, A=A, left=left, right=[action[C[cell]] for cell in superdiagonal])


@claim("local-involutions-commute")
def local_involutions_commute(limits: Limits) -> Cases:
    r"""The local involutions $\ast_k$ commute.

    On every configuration, for neighbouring $k$; the others share no vertex.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        once = {k: local_star(C, k) for k in span(2, n)}
        for k in span(2, n - 1):
            left, right = local_star(once[k], k + 1), local_star(once[k + 1], k)
            yield Case(n=n, k=k, A=A, left=left, right=right)


@claim("configexinv")
@proved(FINITE)
def pictures_of_star(limits: Limits) -> Cases:
    r"""The drawn configuration $C$ of order 7, and its image $C^\ast$.

    With the arrows read from the pictures' source.
    """
    image = drawn("^^^^^^^ ^^v^^^ v^v^^ v^^v ^^v ^v v", ">>><<<< ><><<< ><>>< <<<< <<< << <")
    yield Case(n=7, left=star_configuration(EXAMPLE_CONFIGURATION), right=image)


@claim("example-of-star")
@proved(FINITE)
def example_of_star(limits: Limits) -> Cases:
    r"""The displayed image of the matrix (1.2) under $\ast$.

    By the definition.
    """
    image = parse("000+000 00+-+00 0+-+-0+ +-+0000 0+-0+00 00000+0 00+0000")
    yield Case(n=7, left=star(EXAMPLE), right=image)


@claim("example-of-dagger")
@proved(FINITE)
def example_of_dagger(limits: Limits) -> Cases:
    r"""The displayed image of the matrix (1.2) under $\dagger$, which acts there as $\ast_3$.

    By the definition.
    """
    image = parse("000+000 00+-+00 0+00-0+ +-00+00 0+-+-+0 0000+00 00+0000")
    yield Case(n=7, left=dagger(EXAMPLE), right=image)
    yield Case(k=3, left=local_star(EXAMPLE_CONFIGURATION, 3), right=from_dsasm(image))


@claim("involutions-commute")
def involutions_commute(limits: Limits) -> Cases:
    r"""$\dagger$ is an involution, and commutes with $\ast$.

    On every DSASM.
    """
    for n, A in each_dsasm(limits.vertex_order):
        yield Case(n=n, A=A, left=(dagger(dagger(A)), star(dagger(A))), right=(A, dagger(star(A))))


@claim("astdag")
def fixed_sets(limits: Limits) -> Cases:
    r"""$\ast$ and $\dagger$ fix the same DSASMs, which $\ast\dagger$ fixes too.

    By listing.
    """
    for n in span(1, limits.vertex_order):
        fixed = [{A for A in dsasms(n) if f(A) == A} for f in (star, dagger, star_dagger)]
        yield Case(n=n, left=fixed[0], right=fixed[1])
        yield AtMost(n=n, left=fixed[1], right=fixed[2])


@claim("invprop")
def statistics_under_the_involutions(limits: Limits) -> Cases:
    r"""$U$ and $R$ under $\ast$ and $\dagger$.

    The cases of (9.3) to (9.6).
    """
    for part in (U_under_star, U_under_dagger, R_under_star, R_under_dagger):
        yield from part.cases(limits)


@claim("Uast")
def U_under_star(limits: Limits) -> Cases:
    r"""$U(A)+U(A^\ast)=n-1$.

    On every DSASM.
    """
    for n, A in each_dsasm(limits.vertex_order):
        yield Case(n=n, A=A, left=U(A) + U(star(A)), right=n - 1)


@claim("Udag")
def U_under_dagger(limits: Limits) -> Cases:
    r"""$\dagger$ changes $U$ by 1 unless it fixes $A$.

    On every DSASM.
    """
    for n, A in each_dsasm(limits.vertex_order):
        yield Case(n=n, A=A, left=abs(U(A) - U(dagger(A))), right=1 - delta(A, dagger(A)))


@claim("Rast")
def R_under_star(limits: Limits) -> Cases:
    r"""The parity of $R$ under $\ast$.

    On every DSASM.
    """
    for n, A in each_dsasm(limits.vertex_order):
        yield Case(n=n, A=A, left=(R(A) + R(star(A))) % 2, right=(n - 1) % 2)


@claim("Rdag")
def R_under_dagger(limits: Limits) -> Cases:
    r"""The parity of $R$ under $\dagger$.

    On every DSASM.
    """
    for n, A in each_dsasm(limits.vertex_order):
        yield Case(n=n, A=A, left=(R(A) + R(dagger(A))) % 2, right=1 - delta(A, dagger(A)))


@claim("column-sums")
def column_sums(limits: Limits) -> Cases:
    """The superdiagonal vertex tells the sum of a column above the diagonal.

    On every configuration.
    """
    value = {I: 0, III: 0, MINUS: 0, II: 1, IV: 1, PLUS: 1}
    for n, A, C in each_configuration(limits.vertex_order):
        for j in span(2, n):
            yield Case(n=n, j=j, A=A, left=_above_diagonal(A, j), right=value[C[j - 1, j]])


@claim("inv1")
def column_sums_of_both(limits: Limits) -> Cases:
    r"""The sums above the diagonal of a column of $A$ and of $A^\ast$, together.

    On every configuration.
    """
    value = {I: 0, III: 1, MINUS: 1, IV: 1, PLUS: 1, II: 2}
    for n, A, C in each_configuration(limits.vertex_order):
        B = star(A)
        for j in span(2, n):
            left = _above_diagonal(A, j) + _above_diagonal(B, j)
            yield Case(n=n, j=j, A=A, left=left, right=value[C[j - 1, j]])


@claim("inv2")
def summed_over_columns(limits: Limits) -> Cases:
    """The sum of (9.7) over all columns.

    On every configuration.
    """
    for n, A, C in each_configuration(limits.vertex_order):
        line = [C[j - 1, j] for j in span(2, n)]
        yield Case(n=n, A=A, left=U(A) + U(star(A)) - n + 1, right=line.count(II) - line.count(I))
