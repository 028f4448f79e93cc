"""A backup of each output while a build runs, for the sake of clusters.

Snakemake puts an output back after its job fails. On a cluster the node does so, and uses up
Snakemake's own backup. The controlling process then finds none, and removes the output.
"""

import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from dsasm.workflow.checksums import state_file


def make_backups(outputs: Iterable[Path]) -> None:
    """Back up the outputs that exist, by hard links: a job replaces a file, never rewrites it."""
    delete_backups()
    for output in outputs:
        backup = state_file("backups", output)
        with suppress(OSError):  # the output is yet to be made, or the file system has no links
            backup.parent.mkdir(parents=True, exist_ok=True)
            backup.hardlink_to(output)


def restore_backups(outputs: Iterable[Path]) -> None:
    """Put back those of the outputs that are gone, and delete the other backups."""
    for output in outputs:
        backup = state_file("backups", output)
        if backup.exists() and not output.exists():
            output.parent.mkdir(parents=True, exist_ok=True)
            backup.replace(output)
    delete_backups()


def delete_backups() -> None:
    """Delete all backups, which frees the space of the outputs that were replaced."""
    shutil.rmtree(state_file("backups", Path()), ignore_errors=True)
