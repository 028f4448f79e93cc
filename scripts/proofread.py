"""Compare a manuscript with the known statements, and its numbers with the computed ones.

It reads `--claims` (claims.json) and `--computed` (values.json). It writes the report as JSON to
`--output` and as Markdown to `--output-page`, and each statement's LaTeX source to
`--output-excerpts`. `--manuscript` is a .tex file, a folder or an archive. `--statements` is the
index, and `--corrections` lists the edits that correct the errata.
"""

from pathlib import Path

from dsasm.files import read_json, write_json, write_text
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.manuscript.proofread import report
from dsasm.render.templating import render
from dsasm.statements import CORRECTIONS, PLACES
from dsasm.workflow.runner import run


def main(
    manuscript: Path,
    claims: Path,
    computed: Path,
    output: Path,
    output_page: Path,
    output_excerpts: Path,
    statements: Path = PLACES,
    corrections: Path = CORRECTIONS,
) -> None:
    """Write the three files. A wrong number is reported in them, and is no error here."""
    reading = read_manuscript(manuscript, statements, corrections)
    verdicts = read_json(claims, "claims")
    values = read_json(computed, "values")["values"]
    result = report.proofread(reading, verdicts["claims"], values)
    data = {"proofread": result, "errata": report.errata_by_key(verdicts)}
    write_text(output_page, render("proofread.md.j2", "proofread_manuscript", data))
    write_json(output_excerpts, report.excerpts(reading))
    write_json(output, result)


if __name__ == "__main__":
    run(main)
