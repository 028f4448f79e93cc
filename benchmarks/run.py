"""Run the benchmarks, and rewrite their tables in docs/performance.md."""

import argparse
import platform
import re
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import assembly
import baseline
import scale
import speed
from llvmlite.binding import get_host_cpu_name
from measure import NotMeasured

from dsasm.counting.parallel import cores
from dsasm.files import write_text

PAGE = Path(__file__).resolve().parents[1] / "docs" / "performance.md"
# Speed runs late: a child process reports at least the memory that this one has held.
PARTS: dict[str, Callable[[Path], Iterator[str]]] = {
    "large": scale.large_report,
    "scale": scale.report,
    "build": baseline.build_report,
    "counts": baseline.counts_report,
    "speed": speed.report,
    "assembly": lambda scratch: assembly.report(),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    choices = f"some of {', '.join(PARTS)}; by default all but large"
    parser.add_argument("parts", nargs="*", help=choices)
    chosen = parser.parse_args().parts or [part for part in PARTS if part != "large"]
    if not set(chosen) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    machine = f"{cores()} {platform.machine()} cores ({get_host_cpu_name()})"
    for part in sorted(chosen, key=list(PARTS).index):
        with tempfile.TemporaryDirectory() as scratch:
            try:
                table = "\n".join([*PARTS[part](Path(scratch)), "", f"Measured on {machine}."])
            except NotMeasured as cause:
                print(f"The benchmark '{part}' is skipped: {cause}.", end="\n\n", flush=True)
                continue
        print(table, end="\n\n", flush=True)
        between_marks = re.compile(f"(?<=<!-- {part} -->\n).*?(?=<!-- end -->)", re.DOTALL)
        write_text(PAGE, between_marks.sub(f"{table}\n", PAGE.read_text(encoding="utf-8"), count=1))


if __name__ == "__main__":
    main()
