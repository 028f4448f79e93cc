"""Compare a manuscript with the known statements, and its numbers with the computed ones.

It reads `--claims` (claims.json) and `--computed` (values.json). It writes the report as JSON to
`--output` and as Markdown to `--page`, and each statement's LaTeX source to `--excerpts`.
`--manuscript` is a .tex file, a folder or an archive. `--statements` is the index, and
`--corrections` lists the edits that correct the errata.
"""

from pathlib import Path

from dsasm.files import read_json, write_json, write_text
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.manuscript.proofread import report
from dsasm.render.templating import render
from dsasm.workflow.runner import run


def main(
    manuscript: Path,
    statements: Path,
    corrections: Path,
    claims: Path,
    computed: Path,
    output: Path,
    page: Path,
    excerpts: Path,
) -> None:
    """Write the three files. A wrong number is reported in them, and is no error here."""
    reading = read_manuscript(manuscript, statements, corrections)
    verdicts = read_json(claims, "claims")
    values = read_json(computed, "values")["values"]
    result = report.proofread(reading, verdicts["claims"], values)
    data = {"proofread": result, "errata": report.errata_by_key(verdicts)}
    write_text(page, render("proofread.md.j2", "proofread_manuscript", data))
    write_json(excerpts, report.excerpts(reading))
    write_json(output, result)


if __name__ == "__main__":
    run(main)
