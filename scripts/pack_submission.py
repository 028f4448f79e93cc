"""Write `--output`, an archive for arXiv of a manuscript with generated tables and numbers.

Each file in `--tables` replaces the table with the corresponding one of `--labels`. `--computed` is
values.json. `--output-report` gets a JSON list of what was replaced and kept, with notes.
`--manuscript` is a .tex file, a folder or an archive. `--statements` is the index, and
`--corrections` lists the edits that correct the errata.
"""

from pathlib import Path

from dsasm.files import atomic, read_json, write_json
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.manuscript.submission.prepare import submission
from dsasm.statements import CORRECTIONS, PLACES
from dsasm.workflow.runner import require, run


def main(
    manuscript: Path,
    computed: Path,
    labels: list[str],
    tables: list[Path],
    output: Path,
    output_report: Path | None = None,
    statements: Path = PLACES,
    corrections: Path = CORRECTIONS,
) -> None:
    """Write the archive and its report."""
    require(output.resolve() != manuscript.resolve(), f"{output} is the manuscript; use a copy")
    require(len(labels) == len(tables), "each table needs one label")
    reading = read_manuscript(manuscript, statements, corrections)
    for label in labels:
        require(label in reading.found, f"{statements} lists no table {label}")
    fragments = {
        label: (path.name, path.read_bytes()) for label, path in zip(labels, tables, strict=True)
    }
    archive, account = submission(reading, fragments, read_json(computed, "values")["values"])
    with atomic(output) as stream:
        stream.write(archive)
    if output_report:
        write_json(output_report, account)


if __name__ == "__main__":
    run(main)
