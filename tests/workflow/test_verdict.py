from dsasm.files import write_json
from dsasm.workflow.verdict import verdict_lines


def test_the_verdict_speaks_only_of_what_is_up_to_date(here):
    verdicts = {"tables": ["agrees", "MISMATCH"], "weighted": ["agrees"], "osasm": ["agrees"]}
    tables, weighted, osasm = paths = [f"results/comparisons/{name}.json" for name in verdicts]
    for path, listed in zip(paths, verdicts.values(), strict=True):
        write_json(here / path, {"comparisons": [{"verdict": each} for each in listed]})
    lines = verdict_lines({tables, weighted, "paper_tables/1"}, {osasm, "paper_tables/2"}, here)
    assert [" ".join(line.split()) for line in lines] == [
        "Comparisons 1 agree, 1 DISAGREE",
        "Our conjectures all 1 agree",
        "Left out 2 of the target's outputs, as not up to date",
    ]


def test_the_verdict_counts_what_was_not_checked_and_names_what_stays_the_authors(here):
    values = [{"verdict": "agrees"}, {"verdict": "differs"}]
    kept = {"what": "Table 1", "reason": "it was edited", "file": "a.tex", "line": 3}
    proofread, submission = (
        "results/manuscript/proofread.json",
        "results/manuscript/submission.json",
    )
    errata = [(None, None), ("slip", None), ("misprint", "its text has changed")]
    rows = [{"state": "same", "erratum": kind, "by_hand": why} for kind, why in errata]
    write_json(here / proofread, {"statements": rows, "values": values, "unchecked": [{}, {}]})
    write_json(here / submission, {"replaced": [], "kept": [kept], "notes": ["No .bbl."]})
    text = " ".join(" ".join(verdict_lines({proofread, submission}, set(), here)).split())
    assert "1 agree, 1 differ" in text and "Unchecked 2 values" in text
    assert "Errata 2 passages to correct, 1 of them to check by hand" in text
    assert "Table 1 (a.tex, line 3) stays yours: it was edited No .bbl." in text
