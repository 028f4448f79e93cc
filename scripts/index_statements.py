"""Write the index, config/statements.json, for the copy of the paper in `--manuscript`.

It finds the statements as the old index `--statements` describes them, and names each that has
changed. It needs TeX, for the pages. `--description` names the copy in reports, and `--corrections`
lists the edits that correct the errata.

`--place LABEL` adds a labelled statement, and `--place KEY=[FILE:]FIRST[-LAST]` gives the lines of
one without a label. `--watch` does the same for text without a check. `--table LABEL=FILE` lets the
table in a file count as the labelled one.
"""

import sys
from pathlib import Path

from dsasm.files import write_text
from dsasm.manuscript.matching.indexing import accept_table, build_index, index_as_json, reindexed
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.statements import CORRECTIONS, PLACES
from dsasm.workflow.runner import require, run


def main(
    manuscript: Path,
    place: list[str],
    watch: list[str],
    table: list[str],
    output: Path = PLACES,
    statements: Path = PLACES,
    corrections: Path = CORRECTIONS,
    description: str | None = None,
) -> None:
    """Write the new index, and name the statements whose checks must be reviewed."""
    old = read_manuscript(manuscript, statements, corrections)
    new = reindexed(old, place, watch)
    for label, _, name in (given.partition("=") for given in table):
        require(bool(name), "--table needs LABEL=FILE")
        accept_table(new, label, Path(name))
    content = build_index(new, description or old.index["copy"]["description"])
    write_text(output, index_as_json(content))
    for row in content["statements"]:
        if old.states.get(row["key"]) == "changed":
            warning = f"{row['key']} has changed: compare its check with line {row['line']}"
            print(warning, file=sys.stderr)


if __name__ == "__main__":
    run(main)
