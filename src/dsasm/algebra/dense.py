"""All leading Pfaffians of a large array over the finite field, by dense O(n^3) elimination.

A leading Pfaffian is that of the first 2, 4, 6, ... indices. The functions of `algebra.pfaffian`
take an array as a function of (i, j). Those here take its rows: row i lists the entries with j > i,
so each row is one shorter than the row before.

The elimination uses no structure of the array, so it is an independent check on the counting
kernel. The rows are read as they are needed, and at most n^2/4 entries of 8 bytes are kept.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from flint import fmpz_mat, nmod, nmod_mat, nmod_poly

from dsasm.algebra.field import PRIME, element
from dsasm.algebra.notation import Scalar
from dsasm.algebra.pfaffian import Rows, pivot_rows
from dsasm.algebra.series import Polynomial, Series

Strip = list[nmod_mat]  # the blocks of one block row, from the diagonal rightwards

_LARGEST_PLAIN = 16  # up to this size, blocks gain nothing
_LARGEST_BLOCK = 256  # bounds the memory of the rows that are being read


def coefficient_rows(f: Series, first: int, last: int) -> Iterator[list[nmod]]:
    """Yield, for i = first..last, the coefficients [u^i v^j] f with i < j <= last, modulo PRIME.

    >>> from dsasm.algebra.series import u, v
    >>> list(coefficient_rows(1 / (1 - u - v), 0, 3))
    [[1, 1, 1], [3, 4], [10], []]
    """
    numerator, denominator = _by_powers_of_u(f.numerator), _by_powers_of_u(f.denominator)
    divisor = denominator.pop(0)
    recent: dict[int, nmod_poly] = {}
    for i in range(last + 1):
        # Row i is the series [u^i] f, from the coefficient of u^i in f * denominator.
        row = numerator.get(i, nmod_poly([], PRIME))
        for k, factor in denominator.items():
            if k <= i:
                row -= factor * recent[i - k]
        row = recent[i] = _series_quotient(row, divisor, last)
        recent.pop(i - max(denominator, default=0), None)
        if i >= first:
            entries = row.right_shift(i + 1).coeffs()
            yield entries + [element(0)] * (last - i - len(entries))


def eliminate(rows: Iterable[list[Scalar]]) -> Iterator[tuple[nmod, nmod | None]]:
    """Yield each leading Pfaffian of the array with the given rows, together with its neighbour.

    The pairs are those of `pfaffian.leading_pfaffians`. The neighbour is the Pfaffian whose last
    index is replaced by the next one, or None if there is no next index.
    """
    for row in pivot_row_ends(rows, 0):
        yield row[0], row[1] if len(row) > 1 else None


def pivot_row_ends(
    rows: Iterable[list[Scalar]], extra: int, prime: int = PRIME
) -> Iterator[list[nmod]]:
    """Yield the rows of `pfaffian.pivot_rows`, with some entries left out of the middle of each.

    The first two and the last `extra` entries of a row are always there. The matrix is cut into
    blocks, so that nearly all the work is done by FLINT's matrix products.
    """
    rows = iter(rows)
    top = next(rows, [])
    size, rows = len(top) + 1, chain([top], rows)
    if size <= _LARGEST_PLAIN + 2 * extra:
        array = [[nmod(x, prime) for x in row] for row in rows]
        yield from pivot_rows(lambda i, j: array[i][j - i - 1], 0, size - 1)
    else:
        strips = _strips(rows, _block_size(size), lambda block: nmod_mat(block, prime))
        yield from _by_blocks(strips, extra, prime)


def at_any_prime(rows: list[list[Scalar]], extra: int) -> Callable[[int], Iterator[list[nmod]]]:
    """Return the function that gives `pivot_row_ends` of an array of integers modulo a prime.

    The array is cut into blocks only once, since that takes as long as an elimination.
    """
    strips = list(_strips(iter(rows), 30, fmpz_mat))

    def modulo(prime: int) -> Iterator[list[nmod]]:
        """Return the rows modulo one prime."""
        return _by_blocks(([nmod_mat(x, prime) for x in strip] for strip in strips), extra, prime)

    return modulo


def _by_blocks(strips: Iterator[Strip], extra: int, prime: int) -> Iterator[list[nmod]]:
    product = nmod(1, prime)  # the Pfaffian of the earlier blocks
    for strip in _schur_complements(strips):
        steps = strip[0].nrows() // 2
        for row in islice(pivot_row_ends(_corner(strip, extra), extra, prime), steps):
            scaled = [product * value for value in row]
            yield scaled
        product = scaled[0]


def _block_size(size: int) -> int:
    """Return the side of the blocks for a matrix of the given size.

    Large blocks multiply faster, but waste work on the diagonal. The side is even, so that the two
    indices of a pivot lie in the same block.
    """
    return min(_LARGEST_BLOCK, 8 + 2 * (size // 50))


def _strips(
    rows: Iterator[list[Scalar]], block: int, matrix: Callable[[Rows], Scalar]
) -> Iterator[Strip]:
    """Yield the rows in groups of `block`, each group cut into blocks from the diagonal on."""
    while padded := [[0] * k + row for k, row in enumerate(islice(rows, block), 1)]:
        starts = range(0, len(padded[0]), block)
        upper, *right = (matrix([row[j : j + block] for row in padded]) for j in starts)
        padded.clear()
        yield [upper - upper.transpose(), *right]


def _schur_complements(strips: Iterator[Strip]) -> Iterator[Strip]:
    """Yield each strip as it is after the elimination of all the strips above it."""
    # For each earlier strip, the inverse of its corner, and its blocks above the present strip.
    earlier: list[tuple[nmod_mat, Strip]] = []
    for strip in strips:
        for inverse, above in earlier:
            left = above[0].transpose() * inverse
            strip = [block + left * x for block, x in zip(strip, above, strict=True)]
            del above[0]
        yield strip
        if len(strip) > 1:
            earlier.append((strip[0].inv(), strip[1:]))


def _corner(strip: Strip, extra: int) -> list[list[nmod]]:
    """Return the triangular array on the strip's own indices, the next one, and the last `extra`.

    The rows below the strip cannot affect its pivot rows, and are left as zeros.
    """
    height = strip[0].nrows()
    width = sum(block.ncols() for block in strip)
    beyond = [j for j in range(height, width) if j == height or j >= width - extra]
    rows = [
        row[i + 1 :] + [strip[j // height][i, j % height] for j in beyond]
        for i, row in enumerate(strip[0].tolist())
    ]
    return rows + [[0] * k for k in reversed(range(len(beyond)))]


def _series_quotient(dividend: nmod_poly, divisor: nmod_poly, degree: int) -> nmod_poly:
    """Return the power series dividend / divisor, up to the given degree.

    This is long division of the reversed polynomials, which takes linear time for a short divisor.
    """
    if divisor[0] == 0:
        raise ZeroDivisionError("the denominator vanishes at u = v = 0")
    return (dividend.reverse(degree + divisor.degree()) // divisor.reverse()).reverse(degree)


def _by_powers_of_u(polynomial: Polynomial) -> dict[int, nmod_poly]:
    parts: dict[int, nmod_poly] = {}
    for (i, j), value in polynomial.items():
        parts.setdefault(i, nmod_poly([], PRIME))[j] = element(value)
    return parts
