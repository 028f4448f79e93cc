"""Run the benchmarks, and rewrite their tables in docs/performance.md."""

import argparse
import platform
import re
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import assembly
import scale
import speed
from llvmlite.binding import get_host_cpu_name

from dsasm.counting.parallel import cores
from dsasm.files import write_text

PAGE = Path(__file__).resolve().parents[1] / "docs" / "performance.md"
# Scale runs first: a child process reports at least the memory that this one has held.
PARTS: dict[str, Callable[[Path], Iterator[str]]] = {
    "scale": scale.report,
    "speed": speed.report,
    "assembly": lambda scratch: assembly.report(),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"some of {', '.join(PARTS)}; by default all")
    chosen = parser.parse_args().parts or list(PARTS)
    if not set(chosen) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    machine = f"{cores()} {platform.machine()} cores ({get_host_cpu_name()})"
    for part in sorted(chosen, key=list(PARTS).index):
        with tempfile.TemporaryDirectory() as scratch:
            table = "\n".join([*PARTS[part](Path(scratch)), "", f"Measured on {machine}."])
        print(table, end="\n\n", flush=True)
        between_marks = re.compile(f"(?<=<!-- {part} -->\n).*?(?=<!-- end -->)", re.DOTALL)
        write_text(PAGE, between_marks.sub(f"{table}\n", PAGE.read_text(encoding="utf-8"), count=1))


if __name__ == "__main__":
    main()
