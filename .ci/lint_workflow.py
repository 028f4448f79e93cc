"""`snakemake --lint`, less its wish for a conda environment: every job runs in the pinned one."""

import re
import subprocess
import sys

EXCUSED = "Specify a conda environment or container for each rule."

if __name__ == "__main__":
    command = [sys.executable, "-m", "snakemake", "--lint"]
    report = subprocess.run(command, capture_output=True, text=True).stderr
    if "Lints for" not in report:
        sys.exit(report)
    faults = [
        f"{item.splitlines()[0]} {title}"
        for item in report.split("Lints for ")[1:]
        for title in re.findall(r"^    \* (.*):$", item, re.MULTILINE)
        if title != EXCUSED
    ]
    sys.exit("\n".join(faults) or 0)
