"""Keeping a copy of an output that a job replaces or removes, if it may be someone's work."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from dsasm import files
from dsasm.workflow.checksums import digest
from dsasm.workflow.receipts import results_folder, written_digest


@contextmanager
def keeping_edits(outputs: Iterable[Path]) -> Iterator[None]:
    """The copies are made first, so that a kill loses nothing, and dropped if needless."""
    copies = {}
    for output in outputs:
        is_published = not output.is_relative_to(results_folder(output) / "work")
        found = digest(output) if is_published else None
        if found and found != written_digest(output):
            copy = results_folder(output) / "edited" / f"{output.stem}.{found[:8]}{output.suffix}"
            files.copy(output, copy)
            copies[output] = copy
    try:
        yield
    finally:
        replaced = [copy for output, copy in copies.items() if digest(copy) != digest(output)]
        for copy in set(copies.values()) - (set(replaced) - _in_git(replaced)):
            copy.unlink(missing_ok=True)


def _in_git(paths: list[Path]) -> set[Path]:
    """Those of the files whose bytes are in the last commit."""
    if not paths:
        return set()
    rows = _git("ls-tree", "-rz", "HEAD").split("\0")[:-1]
    committed = {row.split("\t")[0].split()[-1] for row in rows}
    names = _git("hash-object", "--", *map(str, paths)).split()
    return {path for path, name in zip(paths, names, strict=False) if name in committed}


def _git(*arguments: str) -> str:
    import subprocess  # which few jobs need

    try:
        return os.fsdecode(subprocess.check_output(["git", *arguments], stderr=subprocess.DEVNULL))
    except (OSError, subprocess.CalledProcessError):
        return ""
