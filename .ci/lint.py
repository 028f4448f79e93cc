"""`./reproduce lint`: run every linter and the type checker, and fail if any of them complains."""

import re
import subprocess
import sys

LINTERS = ("ruff check .", "ruff format --check .", "mypy", "snakefmt --check Snakefile rules")
# Every job runs in the pinned .venv, so this wish of `snakemake --lint` does not apply.
EXCUSED = "Specify a conda environment or container for each rule."


def passes(linter: str) -> bool:
    """Run one linter, and return whether it found nothing."""
    print(f"== {linter}", flush=True)
    return subprocess.run([sys.executable, "-m", *linter.split()]).returncode == 0


def workflow_passes() -> bool:
    """Run `snakemake --lint`, and return whether it found nothing but what is excused."""
    print("== snakemake --lint", flush=True)
    command = [sys.executable, "-m", "snakemake", "--lint"]
    report = subprocess.run(command, capture_output=True, text=True).stderr
    faults = [
        f"{item.splitlines()[0]} {title}"
        for item in report.split("Lints for ")[1:]
        for title in re.findall(r"^    \* (.*):$", item, re.MULTILINE)
        if title != EXCUSED
    ]
    if "Lints for" not in report:  # it did not get as far as the rules
        faults = [report]
    print("\n".join(faults) or "No complaint.")
    return not faults


if __name__ == "__main__":
    outcomes = [*map(passes, LINTERS), workflow_passes()]
    sys.exit(0 if all(outcomes) else 1)
