"""Section 5.6: Pfaffians in general."""

from collections.abc import Iterator
from math import prod

from dsasm.algebra.notation import Scalar, pairs, sign, span
from dsasm.algebra.pfaffian import Array, determinant, pfaffian, pfaffian_by_matchings
from dsasm.checking import Case, Cases, Limits, claim
from dsasm.claims.helpers.generic import random_array, random_skew_array


def _arrays(limits: Limits) -> Iterator[tuple[int, Array, list[int]]]:
    """Yield (n, a random skew array, its indices 1, ..., 2n), several times for each n."""
    for n in limits.repeated(span(1, (limits.vertex_order + 1) // 2)):
        yield n, random_skew_array(limits), list(span(1, 2 * n))


@claim("Pfint")
def interchange(limits: Limits) -> Cases:
    """Interchanging two indices changes the sign of a Pfaffian.

    The sum over matchings against elimination, for every pair of indices.
    """
    for n, A, indices in _arrays(limits):
        for a, b in pairs(1, 2 * n):
            swap = {a: b, b: a}
            left = pfaffian_by_matchings(lambda i, j: A(swap.get(i, i), swap.get(j, j)), indices)
            yield Case(n=n, left=left, right=-pfaffian(A, 1, 2 * n))


@claim("Pfmult")
def scaling(limits: Limits) -> Cases:
    """Scaling the indices scales a Pfaffian.

    The sum over matchings against elimination.
    """
    for n, B, indices in _arrays(limits):
        c = limits.points(2 * n)
        left = pfaffian_by_matchings(lambda i, j: c[i - 1] * c[j - 1] * B(i, j), indices)
        yield Case(n=n, left=left, right=prod(c) * pfaffian(B, 1, 2 * n))


@claim("Pfredrow")
def first_row_expansion(limits: Limits) -> Cases:
    """The expansion of a Pfaffian along its first row.

    Elimination against sums over matchings.
    """
    for n, B, indices in _arrays(limits):
        minor = {
            k: pfaffian_by_matchings(B, [i for i in indices[1:] if i != k]) for k in indices[1:]
        }
        right = sum(sign(k) * B(1, k) * minor[k] for k in span(2, 2 * n))
        yield Case(n=n, left=pfaffian(B, 1, 2 * n), right=right)


@claim("Pfredcol")
def last_column_expansion(limits: Limits) -> Cases:
    """The expansion of a Pfaffian along its last column.

    Elimination against sums over matchings.
    """
    for n, B, indices in _arrays(limits):
        minor = {
            k: pfaffian_by_matchings(B, [i for i in indices[:-1] if i != k]) for k in indices[:-1]
        }
        right = sum(sign(k + 1) * B(k, 2 * n) * minor[k] for k in span(1, 2 * n - 1))
        yield Case(n=n, left=pfaffian(B, 1, 2 * n), right=right)


@claim("PfMAMt")
def congruence(limits: Limits) -> Cases:
    r"""$\mathrm{Pf}(Y^tAY)=\det Y\,\mathrm{Pf}\,A$.

    Elimination against the sum over matchings.
    """
    for n, A, indices in _arrays(limits):
        M = random_array(limits)

        def entry(i: int, j: int) -> Scalar:
            """Return an entry of the transformed array."""
            return sum(M(k, i) * A(k, l) * M(l, j) for k in indices for l in indices)

        right = determinant(M, 1, 2 * n) * pfaffian_by_matchings(A, indices)
        yield Case(n=n, left=pfaffian(entry, 1, 2 * n), right=right)
