"""Typeset a manuscript with marks in its margin, and write the PDF to `--output`.

`--show verdicts` marks each statement with its verdict in `--claims` (claims.json). `--show
corrections` strikes out and corrects the errata. `--manuscript` is a .tex file, a folder or an
archive. `--statements` is the index, and `--corrections` lists the edits that correct the errata.
"""

from pathlib import Path

from dsasm.files import atomic, read_json
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.manuscript.proofread.report import errata_by_key
from dsasm.manuscript.typeset.annotation import with_corrections, with_verdicts
from dsasm.manuscript.typeset.margins import with_margins
from dsasm.statements import CORRECTIONS, PLACES
from dsasm.workflow.runner import require, run

ANNOTATORS = {"verdicts": with_verdicts, "corrections": with_corrections}


def main(
    manuscript: Path,
    claims: Path,
    show: str,
    output: Path,
    statements: Path = PLACES,
    corrections: Path = CORRECTIONS,
) -> None:
    """Write the annotated PDF."""
    require(show in ANNOTATORS, f"--show must be {' or '.join(ANNOTATORS)}")
    reading = read_manuscript(manuscript, statements, corrections)
    verdicts = read_json(claims, "claims")
    records = {record["key"]: record for record in verdicts["claims"]}
    pdf, marks = ANNOTATORS[show](reading, records, errata_by_key(verdicts))
    annotated = with_margins(pdf, marks, show)
    with atomic(output) as stream:
        stream.write(annotated)


if __name__ == "__main__":
    run(main)
