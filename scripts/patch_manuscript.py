"""Write to `--output` the corrections that a manuscript lacks, for `patch -p1` in its folder.

`--manuscript` is a .tex file, a folder or an archive. `--statements` is the index, and
`--corrections` lists the edits that correct the errata.
"""

from pathlib import Path

from dsasm.files import atomic
from dsasm.manuscript.matching.corrections import correction
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.manuscript.matching.rewriting import patch, rewritten
from dsasm.statements import CORRECTIONS, PLACES
from dsasm.workflow.runner import run


def main(
    manuscript: Path, output: Path, statements: Path = PLACES, corrections: Path = CORRECTIONS
) -> None:
    """Write the patch, which is empty if there is nothing to correct."""
    reading = read_manuscript(manuscript, statements, corrections)
    changes = [correction(site, reading.source.text) for site in reading.pending()]
    difference = patch(reading.copy.files, rewritten(reading.source, changes))
    with atomic(output) as stream:
        stream.write(difference)


if __name__ == "__main__":
    run(main)
