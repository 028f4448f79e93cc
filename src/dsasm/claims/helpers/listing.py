"""Loops over every matrix or configuration up to an order, for statements about each one."""

from collections.abc import Iterator
from functools import cache

from dsasm.algebra.notation import span
from dsasm.objects.matrices import Matrix, asms, dsasms
from dsasm.objects.six_vertex import Configuration, configurations, to_dsasm


def each_dsasm(largest: int) -> Iterator[tuple[int, Matrix]]:
    """Yield (n, A) for each A in DSASM(n), for n = 1, ..., largest."""
    return ((n, A) for n in span(1, largest) for A in dsasms(n))


def each_asm(largest: int) -> Iterator[tuple[int, Matrix]]:
    """Yield (n, A) for each A in ASM(n), for n = 1, ..., largest."""
    return ((n, A) for n in span(1, largest) for A in asms(n))


def each_configuration(largest: int) -> Iterator[tuple[int, Matrix, Configuration]]:
    """Yield (n, A, C) for each C in 6V(n) and its DSASM A under (5.2), for n = 1, ..., largest."""
    for n in span(1, largest):
        for A, C in zip(matrices_of_configurations(n), configurations(n), strict=True):
            yield n, A, C


@cache
def matrices_of_configurations(n: int) -> list[Matrix]:
    """Return the DSASMs that (5.2) gives, in the order of `configurations(n)`."""
    return list(map(to_dsasm, configurations(n)))
