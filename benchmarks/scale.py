"""The target `counts` at growing n_max: time, memory and disk, and what they project to."""

from collections.abc import Iterator
from pathlib import Path

from measure import Usage, row, run_dsasm

from dsasm.counting.cost import LARGEST_ORDER, MEASURED_ORDER
from dsasm.files import read_json

SIZES = (250, 500, 1000, 2000)
_CONSTANTS = "results/asymptotics/constants.json"
_COSTS = "`n_max`", "CPU s", "Largest process: MB", "Disk: MB"


def build(scratch: Path, n_max: int, *arguments: str) -> Usage:
    """One run of the workflow, in a folder for that size."""
    settings = "--config", f"n_max={n_max}"
    return run_dsasm("build", str(n_max), *arguments, *settings, output=scratch / "log")


def costs(scratch: Path, n_max: int, *options: str) -> list[float]:
    """The cells under `_COSTS`."""
    usage = build(scratch, n_max, "counts", *options)
    files = (path for path in (scratch / str(n_max) / "results").rglob("*") if path.is_file())
    return [n_max, usage.cpu, usage.memory, sum(path.stat().st_size for path in files) / 1e6]


def report(scratch: Path) -> Iterator[str]:
    """The table of the small sizes, with the digits that the fit gets from each."""
    yield row(*_COSTS, "Digits of C, a, b")
    yield row(*["--:"] * 5)
    for n in SIZES:
        cells = costs(scratch, n)
        build(scratch, n, _CONSTANTS)
        constants = read_json(scratch / str(n) / _CONSTANTS)
        yield row(*map(round, cells), ", ".join(str(constants[name]["digits"]) for name in "Cab"))


def large_report(scratch: Path) -> Iterator[str]:
    """The table of the size from which dsasm.counting.cost is scaled."""
    return with_projection(*costs(scratch, MEASURED_ORDER, "--cores", "1"))


def with_projection(n: float, cpu: float, memory: float, disk: float) -> Iterator[str]:
    """A measured size, and the limit projected from it: time as n^4, and disk as n^3."""
    growth = LARGEST_ORDER / n
    hours, gigabytes = cpu * growth**4 / 3600, disk * growth**3 / 1000
    yield row(*_COSTS)
    yield row(*["--:"] * 4)
    yield row(*map(round, (n, cpu, memory, disk)))
    yield row(f"{LARGEST_ORDER}, **projected**", f"{hours:.0f} hours", "", f"{gigabytes:.0f} GB")
