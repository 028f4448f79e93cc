"""Keeping a copy of an output that a build is about to replace, if it may be someone's work."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from dsasm.workflow.ledger import Ledger


class Edits:
    """Copies go to the folder `edited`, beside the ledger's."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._held = ledger.folder / "replaced"
        self.folder = ledger.folder.with_name("edited")

    def before_replacing(self, outputs: list[str]) -> Iterator[str]:
        """A line for each output that differs from what its job wrote."""
        yield from self.settle()
        altered = [path for path in self._published(outputs) if self._ledger.is_altered(path)]
        edited = [path for path in altered if self._ledger.is_finished(path)]
        committed = in_git(edited)
        for path in edited:
            kept = "" if path in committed else f"; your version is kept as {self._keep(path)}"
            yield f"Rebuilding {path}, which is not what its job wrote{kept}"
        # If a file came with a clone, or from an interrupted job, only the new one can tell.
        for path in set(altered) - set(edited):
            _copy(Path(path), self._held / path)

    def before_removing(self, outputs: list[str]) -> Iterator[str]:
        """A line for each file that differs both from what its job wrote and from git."""
        altered = [path for path in self._published(outputs) if self._ledger.is_altered(path)]
        tracked, committed = _last_commit() if altered else {}, in_git(altered)
        for path in altered:
            if (self._ledger.knows(path) or path in tracked) and path not in committed:
                yield f"{path} was edited; your version is kept as {self._keep(path)}"

    def settle(self) -> Iterator[str]:
        """Keep those of the held files that were replaced by something else."""
        digest = self._ledger.digests.of
        held = {str(path): str(path.relative_to(self._held)) for path in self._held.rglob("*")}
        replaced = [copy for copy, path in held.items() if digest(copy) not in (None, digest(path))]
        for copy in sorted(set(replaced) - in_git(replaced)):
            kept = self._keep(copy)
            yield f"Replaced {held[copy]}, whose origin is unknown; it is kept as {kept}"
        shutil.rmtree(self._held, ignore_errors=True)

    def _published(self, outputs: list[str]) -> list[str]:
        return [path for path in outputs if not Path(path).is_relative_to(self._ledger.folder)]

    def _keep(self, name: str) -> Path:
        path, digest = Path(name), str(self._ledger.digests.of(name))
        copy = self.folder / f"{path.stem}.{digest[:8]}{path.suffix}"
        self.folder.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
        return copy


def in_git(paths: list[str]) -> set[str]:
    """Those of the files whose bytes are in the last commit."""
    if not paths:
        return set()
    blobs = set(_last_commit().values())
    names = _git("hash-object", "--", *paths).split() if blobs else []
    return {path for path, name in zip(paths, names, strict=False) if name in blobs}


def _last_commit() -> dict[str, str]:
    """Git's name for the content of each committed file below this folder."""
    rows = (row.split("\t", 1) for row in _git("ls-tree", "-rz", "HEAD").split("\0")[:-1])
    return {path: facts.split()[-1] for facts, path in rows}


def _git(*arguments: str) -> str:
    try:
        return os.fsdecode(subprocess.check_output(["git", *arguments], stderr=subprocess.DEVNULL))
    except (OSError, subprocess.CalledProcessError):
        return ""


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        target.hardlink_to(source)  # enough, since a job replaces a file and never rewrites it
    except OSError:
        shutil.copyfile(source, target)
