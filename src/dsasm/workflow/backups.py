"""A second link to each output while a build runs.

Snakemake puts an output back after its job fails. On a cluster the node does so and uses up the
backup; the controller then finds none, and removes the output.
"""

import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from dsasm.workflow.checksums import record_of

_FOLDER = record_of(Path(), "spares")


def keep_spares(outputs: Iterable[Path]) -> None:
    """A link is enough, since a job replaces a file and never rewrites it."""
    drop_spares()
    for output in outputs:
        spare = record_of(output, _FOLDER.name)
        with suppress(OSError):  # it is yet to be made, or the file system has no links
            spare.parent.mkdir(parents=True, exist_ok=True)
            spare.hardlink_to(output)


def use_spares(outputs: Iterable[Path]) -> None:
    """Put back the outputs that are gone."""
    for output in outputs:
        spare = record_of(output, _FOLDER.name)
        if spare.exists() and not output.exists():
            output.parent.mkdir(parents=True, exist_ok=True)
            spare.replace(output)
    drop_spares()


def drop_spares() -> None:
    """Free the space of the outputs that were replaced."""
    shutil.rmtree(_FOLDER, ignore_errors=True)
