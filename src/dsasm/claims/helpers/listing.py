"""Every object up to an order, for statements about each one."""

from collections.abc import Iterator
from functools import cache

from dsasm.algebra.notation import span
from dsasm.objects.matrices import Matrix, asms, dsasms
from dsasm.objects.six_vertex import Configuration, configurations, to_dsasm


def each_dsasm(largest: int) -> Iterator[tuple[int, Matrix]]:
    """(n, A) for A in DSASM(n)."""
    return ((n, A) for n in span(1, largest) for A in dsasms(n))


def each_asm(largest: int) -> Iterator[tuple[int, Matrix]]:
    """(n, A) for A in ASM(n)."""
    return ((n, A) for n in span(1, largest) for A in asms(n))


def each_configuration(largest: int) -> Iterator[tuple[int, Matrix, Configuration]]:
    """(n, A, C) for C in 6V(n) and the DSASM A that (5.2) gives."""
    for n in span(1, largest):
        for A, C in zip(matrices_of_configurations(n), configurations(n), strict=True):
            yield n, A, C


@cache
def matrices_of_configurations(n: int) -> list[Matrix]:
    """The DSASMs that (5.2) gives, in the order of `configurations(n)`."""
    return list(map(to_dsasm, configurations(n)))
