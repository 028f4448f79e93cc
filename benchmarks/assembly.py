"""The benchmark `assembly`: the arithmetic instructions in the counting kernel's inner loop."""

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
    """Run the inner loop of the kernel by itself, so that it can be compiled alone."""
    extend(n, begin, end, phi, state, reduction(modulus))


def instructions(cpu: str | None) -> list[int]:
    """Count the loop's arithmetic instructions: scalar, and on 128, 256 and 512 bits.

    The loop is compiled for the named CPU, or for this one if `cpu` is None.
    """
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
    """Yield the lines of a Markdown table, with a row for each CPU."""
    yield row("Compiled for", "Scalar", "128-bit", "256-bit", "512-bit")
    yield row("---", *["--:"] * 4)
    yield row("This CPU", *instructions(None))
    if platform.machine() == "x86_64":
        yield from (row(name, *instructions(cpu)) for name, cpu in _X86.items())
