"""The arithmetic in the kernel's inner loop, read from the assembly for several CPUs."""

import platform
import re
from collections.abc import Iterator

from measure import row

from dsasm.counting.kernel import extend, reduction
from dsasm.counting.lanes import Array, Index, record, target

_X86 = {"AVX-512": "skylake-avx512", "AVX2 and FMA": "haswell", "SSE2, no FMA": "x86-64"}


def inner_loop(
    n: Index, begin: Index, end: Index, modulus: Array, phi: Array, state: Array
) -> None:
    """The loop alone."""
    extend(n, begin, end, phi, state, reduction(modulus))


def instructions(cpu: str | None) -> list[int]:
    """Arithmetic on doubles: scalar, and packed into 128, 256 and 512 bits."""
    assembly = target(cpu).emit_assembly(record(inner_loop))
    x86 = r"(?:add|sub|mul)\d*{}d\b.*%{}mm\d+$"
    patterns = [
        x86.format("s", "x") + r"|\bf(?:n?madd|n?msub|mul|add|sub)\s+d\d",
        x86.format("p", "x") + r"|\bf(?:mla|mls|mul|add|sub)\b.*\.2d",
        x86.format("p", "y"),
        x86.format("p", "z"),
    ]
    return [len(re.findall(pattern, assembly, re.MULTILINE)) for pattern in patterns]


def report() -> Iterator[str]:
    """The lines of the table."""
    yield row("Compiled for", "Scalar", "128-bit", "256-bit", "512-bit")
    yield row("---", *["--:"] * 4)
    yield row("This CPU", *instructions(None))
    if platform.machine() == "x86_64":
        yield from (row(name, *instructions(cpu)) for name, cpu in _X86.items())
