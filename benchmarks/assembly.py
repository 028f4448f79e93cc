"""Whether the kernel's inner loop vectorises, read from the assembly for several x86 CPUs."""

import json
import os
import platform
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator

# None of these needs more than a CPU with AVX2 has, so the compiled code can be run too.
_TARGETS = {"This CPU": None, "AVX2 and FMA": "haswell", "SSE 4.2, no FMA": "nehalem"}


def inspect_step() -> dict[str, int]:
    """Compile the kernel in this process, and count packed products by register width."""
    from dsasm.counting import kernel

    kernel.even_order_residues(8, [1], 101)
    assembly = kernel.step.inspect_asm(kernel.step.signatures[0])
    registers = re.findall(
        r"(?:mul|fn?m(?:add|sub)\d+)pd\b.*%([xyz])mm\d+$", assembly, re.MULTILINE
    )
    counts = {
        f"{bits}": registers.count(name) for name, bits in (("x", 128), ("y", 256), ("z", 512))
    }
    counts["128"] += len(re.findall(r"\bfm(?:ul|la|ls)\b.*\.2d", assembly))  # ARM
    return counts


def report() -> Iterator[str]:
    """The lines of the table."""
    yield "| Compiled for | Packed products in `step`: 128-bit | 256-bit | 512-bit |"
    yield "|---|--:|--:|--:|"
    for name, cpu in _TARGETS.items():
        if cpu and platform.machine() != "x86_64":
            continue
        # numba shows no assembly for code that it loads from its cache.
        with tempfile.TemporaryDirectory() as empty_cache:
            settings = {"NUMBA_CACHE_DIR": empty_cache}
            if cpu:
                settings |= {"NUMBA_CPU_NAME": cpu, "NUMBA_CPU_FEATURES": ""}
            printed = subprocess.check_output([sys.executable, __file__], env=os.environ | settings)
        yield f"| {name} | " + " | ".join(map(str, json.loads(printed).values())) + " |"


if __name__ == "__main__":
    print(json.dumps(inspect_step()))
