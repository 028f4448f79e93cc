"""Remove each output that a job wrote or that git has, and name those that are left.

The outputs are the files in results/ and paper_tables/ that have a job's record, and those of
--published. All paths start from --prefix. The file --manuscript always stays.
"""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from dsasm.workflow.records import is_the_users, recorded_files
from dsasm.workflow.runner import run

_MOST_NAMED = 10


def main(published: list[Path], prefix: Path = Path(), manuscript: Path = Path()) -> None:
    """Remove the outputs, the drafts of killed jobs, and the folders that are then empty."""
    outputs = {*recorded_files(prefix), *(prefix / path for path in published)}
    left = []
    for path in sorted(filter(Path.is_file, outputs)):
        if is_the_users(path) or path.resolve() == manuscript.resolve():
            left.append(str(path))
        else:
            path.unlink()
    for folder in {path.parent for path in outputs}:
        for draft in folder.glob(".*.[0-9]*.partial"):
            shutil.rmtree(draft, ignore_errors=True)
        with suppress(OSError):  # it is not empty
            os.removedirs(folder)
    if left:
        more = [f"and {len(left) - _MOST_NAMED} more"] if len(left) > _MOST_NAMED else []
        print("These files may be yours, and so stay:", *left[:_MOST_NAMED], *more, sep="\n  ")


if __name__ == "__main__":
    run(main)
