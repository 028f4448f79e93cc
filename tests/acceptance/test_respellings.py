"""Pack the paper, with and without edits, and hold the reader to respellings of it.

It needs what the target proofread builds. A second argument gives the number of seeds.
"""

import json
import sys
import tarfile
import tempfile
from pathlib import Path

from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.manuscript.submission.prepare import submission
from dsasm.statements import CORRECTIONS, PLACES

sys.path.insert(0, "tests")
from manuscripts import saved
from respelling import chosen
from respelling.properties import Properties, failure

TABLES = {
    "card": "table1_counts.tex",
    "weights": "table2_weights.tex",
    "cardO": "table3_osasm.tex",
    "symmclass": "table4_symmetry.tex",
}


def require(holds: object, promise: str) -> None:
    if not holds:
        sys.exit(f"it is not so that {promise}")
    print(promise)


def check_an_edited_copy(text: str, computed: dict[str, str], scratch: Path) -> None:
    text = text.replace(r"\alpha", r"\kappa").replace("{amsplainhyper}", "{amsplain}")
    public = {
        "dsasm.tex": text,
        "dsasm.bbl": r"\begin{thebibliography}{1}\bibitem{Gone} Old.\end{thebibliography}",
        "Bibliography.bib": "@misc{Kup96, title={New}}",
        "anc/counts.txt": "1 2 5",
    }
    folder = saved(scratch / "copy", public | {"notes/private.bib": "@misc{x, title={Private}}"})
    tables = {key: (name, Path("paper_tables", name).read_bytes()) for key, name in TABLES.items()}
    archive, report = submission(read_manuscript(folder, PLACES, CORRECTIONS), tables, computed)
    with tarfile.open(saved(scratch, {"archive": archive}) / "archive") as tar:
        tar.extractall(scratch / "unpacked", filter="data")
        names = {name for name in tar.getnames() if not name.startswith("paper_tables/")}
    require(names == set(public), "the submission has anc/, and no unused .bib")
    require("Kup96" in (scratch / "unpacked/dsasm.bbl").read_text(), "its .bbl is a fresh one")
    kept, replaced = (
        [row["what"] for row in report[outcome] if row["what"].startswith("Table")]
        for outcome in ("kept", "replaced")
    )
    require(kept == ["Table 2"] and len(replaced) == 3, "the edited table alone is kept")


def check_respellings(text: str, computed: dict[str, str], seeds: int) -> None:
    paper = Properties(text, PLACES, CORRECTIONS, computed)
    promises = {
        "respellings raise no alarm": (paper.false_alarms, seeds),
        "edits to a formula are noticed": (paper.unnoticed_edits, seeds),
        "a respelt copy is numbered as by TeX": (paper.wrong_numbers, 1 + seeds // 10),
    }
    for promise, (check, count) in promises.items():
        for seed in range(count):
            if fault := failure(check, chosen(seed), seed):
                sys.exit(f"it is not so that {promise}: {fault}")
        print(f"{promise} ({count} seeds)")


def main(paper: Path, seeds: int) -> None:
    computed = json.loads(Path("results/work/values.json").read_bytes())["values"]
    with tempfile.TemporaryDirectory() as scratch:
        check_an_edited_copy(paper.read_text(), computed, Path(scratch))
    check_respellings(paper.read_text(), computed, seeds)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 8)
