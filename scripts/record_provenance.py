"""Write the commit, the package versions, the settings and a SHA-256 of each output, as JSON."""

import json
import platform
import subprocess
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

from dsasm.files import write_json
from dsasm.paths import INSTALLED, ROOT
from dsasm.workflow.environment import COMPUTING, versions
from dsasm.workflow.records import checksum
from dsasm.workflow.runner import require, run


def git(*arguments: str) -> str | None:
    """Return git's answer about the checkout, or None without git or for an installed package."""
    if INSTALLED or not (ROOT / ".git").exists():
        return None
    try:
        return subprocess.check_output(["git", *arguments], cwd=ROOT, text=True).strip()
    except (OSError, subprocess.CalledProcessError):
        return None


def installed_commit() -> str | None:
    """Return the commit that pip recorded, if dsasm was installed from a git URL."""
    with suppress(PackageNotFoundError):
        origin = json.loads(distribution("dsasm").read_text("direct_url.json") or "{}")
        return origin.get("vcs_info", {}).get("commit_id") or None
    return None


def main(files: list[Path], settings: str, output: Path, snakemake: str = "") -> None:
    """Write the provenance of the files. `settings` is the JSON text of the build's settings."""
    for path in files:
        require(path.is_file(), f"there is no file {path}")
    packages = {"dsasm": None} | versions(["dsasm", "snakemake", *COMPUTING])
    if snakemake:  # the one that runs the build may be in another environment than this job
        packages["snakemake"] = snakemake
    changes = git("status", "--porcelain", "--", ":!results", ":!paper_tables")
    write_json(
        output,
        {
            "commit": git("rev-parse", "HEAD") or installed_commit(),
            "uncommitted_changes": None if changes is None else bool(changes),
            "python": platform.python_version(),
            "platform": platform.platform(),
            "packages": packages,
            "config": json.loads(settings),
            "sha256": {path.as_posix(): checksum(path) for path in files},
        },
    )


if __name__ == "__main__":
    run(main)
