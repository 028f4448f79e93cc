"""Where the Snakefile, rules, scripts and config are."""

import os
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]

# A wheel carries them inside the package. In a checkout they are at the top level.
INSTALLED = (PACKAGE / "bundled").is_dir()
ROOT = PACKAGE / "bundled" if INSTALLED else PACKAGE.parents[1]


def job_environment() -> dict[str, str]:
    """What makes `python3` in a rule this interpreter, with this copy of the library."""

    def in_front(variable: str, directory: Path) -> str:
        return os.pathsep.join(filter(None, [str(directory), os.environ.get(variable)]))

    environment = {"PATH": in_front("PATH", Path(sys.executable).parent)}
    if not INSTALLED:
        environment["PYTHONPATH"] = in_front("PYTHONPATH", PACKAGE.parent)
    return environment
