"""Keeping a copy of an output that the user may have edited, before it is replaced or removed."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from dsasm import files
from dsasm.workflow.checksums import checksum, recorded_checksum


@contextmanager
def keeping_edits(outputs: Iterable[Path]) -> Iterator[None]:
    """Copy to `results/edited/` each of the outputs that is not what its job wrote.

    The copies are made on entering the block, so that a kill loses nothing. On leaving it, a copy
    is removed again if the output is unchanged, or if git's last commit has the same bytes.
    """
    copies = {}
    for output in outputs:
        results = _results_folder(output)
        found = None if output.is_relative_to(results / "work") else checksum(output)
        if found and found != recorded_checksum(output):
            copies[output] = results / "edited" / f"{output.stem}.{found[:8]}{output.suffix}"
            files.copy(output, copies[output])
    try:
        yield
    finally:
        replaced = [copy for output, copy in copies.items() if checksum(copy) != checksum(output)]
        needed = set(replaced) - _committed(replaced)
        for copy in set(copies.values()) - needed:
            copy.unlink(missing_ok=True)


def _results_folder(output: Path) -> Path:
    """Return the folder `results` of an output's build. A module may put a prefix before it."""
    tops = (folder for folder in output.parents if folder.name in ("results", "paper_tables"))
    return next(tops, Path("results")).with_name("results")


def _committed(paths: list[Path]) -> set[Path]:
    """Return those of the files whose bytes are in git's last commit, under any name."""
    if not paths:
        return set()
    rows = _git("ls-tree", "-rz", "HEAD").split("\0")[:-1]
    committed = {row.split("\t")[0].split()[-1] for row in rows}
    hashes = _git("hash-object", "--", *map(str, paths)).split()
    return {path for path, each in zip(paths, hashes, strict=False) if each in committed}


def _git(*arguments: str) -> str:
    import subprocess  # here, since every job imports this module, and few need git

    try:
        return os.fsdecode(subprocess.check_output(["git", *arguments], stderr=subprocess.DEVNULL))
    except (OSError, subprocess.CalledProcessError):
        return ""
