"""Remove the given outputs and the workflow's own folders. Other files stay.

All paths start from --prefix. With --shared 1, another workflow has files in the same folders, and
so only those go that one of our jobs has written.
"""

import shutil
from pathlib import Path

from dsasm.files import remove_abandoned
from dsasm.workflow.checksums import recorded_checksum
from dsasm.workflow.edits import keeping_edits
from dsasm.workflow.runner import require, run

OWN_FOLDERS = ("results/work", "results/logs", "results/polynomials", "results/manuscript")
OUTPUT_FOLDERS = ("results", "paper_tables")


def main(files: list[Path], prefix: Path = Path(), shared: int = 0) -> None:
    """Remove the files, and keep a copy of any that was edited."""
    files = [prefix / path for path in files]
    tops = [(prefix / name).resolve() for name in OUTPUT_FOLDERS]
    for path in files:
        inside = any(map(path.resolve().is_relative_to, tops))
        require(inside, f"{path} is not in results or paper_tables")
    own_folders = [prefix / name for name in OWN_FOLDERS]
    if shared:
        contents = [path for folder in own_folders for path in folder.rglob("*")]
        files, own_folders = list(filter(recorded_checksum, {*files, *contents})), []
    # A file that neither a job nor git knows came with an archive, and so is no edit.
    known = [path for path in files if recorded_checksum(path) or Path(".git").exists()]
    with keeping_edits(known):
        for path in files:
            path.unlink(missing_ok=True)
            remove_abandoned(path)
    for folder in own_folders:
        shutil.rmtree(folder, ignore_errors=True)
    folders = {prefix / "results/edited", *(path.parent for path in files)}
    for folder in sorted(folders, reverse=True):
        if folder.is_dir() and not any(folder.iterdir()):
            folder.rmdir()


if __name__ == "__main__":
    run(main)
