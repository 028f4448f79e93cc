"""Build the targets proofread and manuscript on the paper, and hold each output to its promise."""

import json
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from pypdf import PdfReader

from dsasm.manuscript.matching.corrections import read_edits
from dsasm.manuscript.matching.reading import read_manuscript
from dsasm.statements import CORRECTIONS, PLACES, places

sys.path.insert(0, "tests")
from manuscripts import rewrapped, saved, split

RESULTS = Path("results/manuscript").absolute()


def require(holds: object, promise: str) -> None:
    if not holds:
        sys.exit(f"it is not so that {promise}")
    print(promise)


def run(*command: object, folder: Path | None = None, fails: bool = False) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=folder, capture_output=True, text=True, errors="replace")
    if bool(done.returncode) != fails:
        sys.exit(
            f"{' '.join(words)} gave {done.returncode}:\n{(done.stdout + done.stderr)[-3000:]}"
        )
    return done.stdout + done.stderr


def build(target: str, manuscript: Path, fails: bool = False) -> tuple[dict[str, Any], str]:
    """proofread.json, and what the build printed."""
    options = ("--cores", 2, "--config", f"manuscript={manuscript}")
    printed = run(sys.executable, "-m", "snakemake", target, *options, fails=fails)
    return json.loads((RESULTS / "proofread.json").read_bytes()), printed


def unlike(proofread: dict[str, Any]) -> dict[str, str]:
    return {row["key"]: row["state"] for row in proofread["statements"] if row["state"] != "same"}


def check_the_index(paper: Path, scratch: Path) -> None:
    output = scratch / "statements.json"
    run(sys.executable, "scripts/index_statements.py", "--manuscript", paper, "--output", output)
    require(
        output.read_bytes() == PLACES.read_bytes(), "statements.json is what its command writes"
    )


def check_both_targets(paper: Path) -> None:
    proofread, _ = build("manuscript", paper)
    require(not unlike(proofread), "every statement of the paper is the same")
    verdicts = Counter(value["verdict"] for value in proofread["values"])
    require(verdicts == {"agrees": 62} and not proofread["unchecked"], "its 62 typed values agree")

    pages = PdfReader(RESULTS / "annotated.pdf").pages
    marked = {
        str(link.get_object().get("/A", {}).get("/URI")).removeprefix("../claims.html#"): number
        for number, page in enumerate(pages, 1)
        for link in page.get("/Annots", [])
    }
    on_its_page = all(marked.get(key) == place["page"] for key, place in places().items())
    require(
        len(pages) == 68 and on_its_page, "annotated.pdf has 68 pages, and marks every statement"
    )
    anchors = set(re.findall(r'id="([^"]+)"', (RESULTS.parent / "claims.html").read_text("utf-8")))
    require(anchors >= set(places()), "each mark leads to an entry of claims.html")


def check_the_submission(scratch: Path) -> None:
    folder = scratch / "submission"
    with tarfile.open(RESULTS / "submission.tar.gz") as archive:
        archive.extractall(folder, filter="data")
    (main,) = folder.glob("*.tex")
    require(main.read_text().count(r"\input{paper_tables/table") == 4, "four tables are ours")
    run("latex", "-interaction=nonstopmode", "-halt-on-error", main.name, folder=folder)
    proofread, _ = build("proofread", Path(shutil.copy(RESULTS / "submission.tar.gz", scratch)))
    require(len(proofread["values"]) == 62, "the submission compiles alone, and its values agree")


def check_the_patch(folder: Path) -> None:
    run("patch", "-p1", "--fuzz=0", "--batch", "-i", RESULTS / "errata.patch", folder=folder)
    corrected = {edit.key: "corrected" for edit in read_edits(CORRECTIONS)}
    require(unlike(build("proofread", folder)[0]) == corrected, f"the patch corrects {folder.name}")


def check_single_edits(paper: Path, scratch: Path) -> None:
    """Change a digit in every third statement, so that its neighbours must stay the same."""
    reading = read_manuscript(paper, PLACES, CORRECTIONS)
    for first in range(3):
        text, expected = list(paper.read_text()), {}
        for key, found in list(reading.found.items())[first::3]:
            digits = [token for token in found.tokens if token.text.isdigit() and token.literal]
            if digits:
                digit = digits[len(digits) // 2]
                text[text.index(digit.text, digit.start)] = str((int(digit.text) + 1) % 10)
                expected[key] = "changed"
        edited = read_manuscript(saved(scratch / "edited", "".join(text)), PLACES, CORRECTIONS)
        # A statement with a note has its own text, and shares a sentence with an edited one.
        own = (key for key, state in edited.states.items() if state != "same")
        named = {key: edited.states[key] for key in own if not edited.notes.get(key)}
        require(named == expected, f"{len(expected)} changed digits name their statements alone")


def check_a_wrong_value(paper: Path, scratch: Path) -> None:
    copy = saved(scratch / "wrong", paper.read_text().replace("&24376&", "&24367&"))
    proofread, printed = build("proofread", copy, fails=True)
    told = re.search(r"note\.tex, line 554: .*24367.*24376", printed)
    require(told and unlike(proofread) == {"card": "changed"}, "a wrong value fails the build")


def main(paper: Path) -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        check_the_index(paper, scratch)
        check_both_targets(paper)
        check_the_patch(saved(scratch / "the paper", {paper.name: paper.read_bytes()}))
        check_the_submission(scratch)

        rearranged = split(rewrapped(paper.read_text(), seed=1), "\r\n")
        folder = saved(scratch / "a rewrapped and split copy", rearranged)
        build("results/manuscript/errata.patch", folder)
        check_the_patch(folder)
        check_single_edits(paper, scratch)
        check_a_wrong_value(paper, scratch)


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute())
