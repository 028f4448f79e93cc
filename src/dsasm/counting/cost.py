"""What a count costs, scaled from the measurements in docs/performance.md, and the size limit."""

from dsasm.errors import InputError

LARGEST_ORDER = 10_000
MEASURED_ORDER = 4000


def kernel_seconds(n: int) -> float:
    """CPU time of all shards together: about n^2 primes at n^2 operations each."""
    return 1550 * (n / MEASURED_ORDER) ** 4


def crt_seconds(n: int) -> float:
    """CPU time of all CRT jobs together, the conversion to decimal included."""
    return 440 * (n / MEASURED_ORDER) ** 4


def total_seconds(n: int) -> float:
    """CPU time of the three b-files and their verification."""
    return 2504 * (n / MEASURED_ORDER) ** 4


def disk_bytes(n: int) -> float:
    """The size of the shards and the three b-files."""
    return 5497e6 * (n / MEASURED_ORDER) ** 3


def refuse_oversized(name: str, n: int) -> None:
    """Raise an error that states the cost, if order n is above the limit."""
    if n <= LARGEST_ORDER:
        return
    shown = min(n, 10**12)  # keeps the estimate within the range of a float
    hours = total_seconds(shown) / 3600
    about = "about" if shown == n else "more than"
    raise InputError(
        f"{name} is {n}, above the limit of {LARGEST_ORDER}: counting that far would take {about} "
        f"{_rounded(hours)} CPU hours and {_rounded(disk_bytes(shown) / 1e9)} GB of disk"
    )


def _rounded(x: float) -> str:
    return f"{float(f'{x:.2g}'):,.0f}" if x < 1e9 else f"{x:.0e}"
