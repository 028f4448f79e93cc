"""Compare results/ with the paper's list of statements and with terms from the OEIS."""

import csv
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from dsasm import bfile
from dsasm.formulas.generating import X_permutations

# A-number: (class, the order of the term with index n)
SEQUENCES = {
    "A005130": ("ASM", lambda n: n),
    "A005156": ("VSASM", lambda n: 2 * n + 1),
    "A005158": ("HTSASM", lambda n: n),
    "A005160": ("QTSASM", lambda n: n),
    "A005161": ("VHSASM", lambda n: 2 * n + 1),
    "A005162": ("DASASM", lambda n: n),
    "A005163": ("DSASM", lambda n: n),
    "A005164": ("TSASM", lambda n: 2 * n + 1),
    "A399385": ("OSASM", lambda n: 2 * n + 1),
    "A000085": ("DSPM", lambda n: n),
}


def statement_faults(table: Path) -> Iterator[str]:
    claims = {c["line"]: c for c in json.loads(Path("results/claims.json").read_bytes())["claims"]}
    with table.open(encoding="utf-8") as stream:
        rows = [
            row for row in csv.DictReader(stream, delimiter="\t") if row["kind"] != "definition"
        ]
    for row in rows:
        claim = claims.get(int(row["line"]))
        if claim is None:
            yield f"line {row['line']} has no check: {row['subject']}"
        elif (claim["label"] or "") != row["label"] or row["number"] not in ("", claim["number"]):
            yield f"line {row['line']} is {row['label']} {row['number']} in the paper"
    print(f"{len(rows)} listed statements, {len(claims)} in claims.json")


def computed_counts() -> dict[str, list[dict[int, int]]]:
    classes = json.loads(Path("results/tables/classes.json").read_bytes())["classes"]
    counts = {row["names"][0]: [dict(enumerate(map(int, row["counts"]), 1))] for row in classes}
    for name in ("ASM", "DSASM", "OSASM"):
        counts.setdefault(name, []).append(
            bfile.head(Path(f"results/counts/{name.lower()}.txt"), 40)
        )
    counts["DSPM"] = [{n: sum(X_permutations(n).coeffs()) for n in range(1, 21)}]
    return counts


def count_faults(folder: Path) -> Iterator[str]:
    counts = computed_counts()
    for number, (name, order_of) in SEQUENCES.items():
        lines = (folder / f"{number}.txt").read_text(encoding="utf-8").splitlines()
        terms = (line.split() for line in lines if not line.startswith("#"))
        reference = {order_of(int(n)): int(value) for n, value in terms}
        for ours in counts[name]:
            shared = sorted(reference.keys() & ours.keys())
            print(f"{number} {name}: {len(shared)} terms, to order {shared[-1]}")
            for n in shared:
                if reference[n] != ours[n]:
                    yield f"{name}({n}) is {reference[n]} in {number}, and {ours[n]} here"


if __name__ == "__main__":
    shared = Path(sys.argv[1])
    faults = [
        *statement_faults(shared / "paper/statements.tsv"),
        *count_faults(shared / "reference"),
    ]
    sys.exit("\n".join(faults) or 0)
