"""The classical product formulae for the ten classes of rhombus tilings of a regular hexagon.

The tilings of the hexagon of side n correspond to the plane partitions in an n x n x n box. The
classes have the usual names of those, which `objects.tilings.TILING_CLASSES` explains.

Section 11.6 uses the formulae without printing them, so the checks compare them with the direct
counts of `objects.tilings`.
"""

from collections.abc import Callable

from dsasm.algebra.notation import span
from dsasm.arguments import as_integer
from dsasm.errors import InputError
from dsasm.formulas.products import Factorials, asm, factorials


def tilings(name: str, n: int) -> Factorials:
    """Return the number of tilings of the hexagon of side n in a class, as an unevaluated product.

    The six classes other than PP, SPP, CSPP and TSPP are empty if n is odd. No product of
    factorials is 0, so `InputError` is raised then.

    >>> tilings("PP", 2).value()
    20
    """
    n = as_integer(n, "the side", least=0)
    if n % 2 and name in ("SCPP", "TCPP", "SSCPP", "CSTCPP", "CSSCPP", "TSSCPP"):
        raise InputError(f"the class {name} is empty at the odd side {n}, and has no product there")
    half = n // 2
    match name:
        case "PP":
            return _box(n)
        case "SPP":
            return _triangle(n, lambda i: n + i - 1) / _triangle(n, lambda i: i - 1)
        case "CSPP":
            above = factorials(3 * i - 1 for i in span(1, n)) * factorials(range(0, 3 * n, 3))
            return asm(n) * above / factorials(3 * i - 2 for i in span(1, n)) ** 2
        case "TSPP":
            return _triangle(n, lambda i: 2 * i - 1) / _triangle(n, lambda i: i - 1)
        case "SCPP":
            return _box(half) ** 2
        case "TCPP":
            return _triangle(n - 1, lambda i: n + i) / _triangle(n - 1, lambda i: i)
        case "SSCPP":
            return _box(half)
        case "CSTCPP":
            above = factorials(k for i in range(half) for k in (3 * i + 1, 6 * i, 2 * i))
            return above / factorials(k for i in range(half) for k in (3 * i, 4 * i + 1, 4 * i))
        case "CSSCPP":
            return asm(half) ** 2
        case "TSSCPP":
            return asm(half)
    raise ValueError(f"unknown class {name!r}")


def _box(n: int) -> Factorials:
    """Return MacMahon's product for the plane partitions in a cube of side n."""
    above = factorials(range(n)) * factorials(range(2 * n, 3 * n))
    return above / factorials(range(n, 2 * n)) ** 2


def _triangle(n: int, offset: Callable[[int], int]) -> Factorials:
    """Return the product of offset(i) + j over 1 <= i <= j <= n."""
    above = factorials(offset(i) + n for i in span(1, n))
    return above / factorials(offset(i) + i - 1 for i in span(1, n))
