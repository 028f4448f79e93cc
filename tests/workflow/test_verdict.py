from dsasm.files import write_json
from dsasm.workflow.verdict import verdict_lines


def test_the_verdict_speaks_of_the_files_of_the_target_under_any_prefix(here):
    verdicts = {"tables": ["agrees", "MISMATCH"], "weighted": ["agrees"], "osasm": ["agrees"]}
    paths = [here / f"numbers/results/comparisons/{name}.json" for name in verdicts]
    for path, listed in zip(paths, verdicts.values(), strict=True):
        write_json(path, {"comparisons": [{"verdict": each} for each in listed]})
    lines = verdict_lines([*paths[:2], here / "numbers/paper_tables/1"], here)
    assert [" ".join(line.split()) for line in lines] == [
        "Comparisons 1 agree, 1 DISAGREE",
        "Our conjectures all 1 agree",
        "Tables numbers/paper_tables/",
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
    text = " ".join(" ".join(verdict_lines([here / proofread, here / submission], here)).split())
    assert "1 agree, 1 differ" in text and "Unchecked 2 values" in text
    assert "Errata 2 passages to correct, 1 of them to check by hand" in text
    assert "Table 1 (a.tex, line 3) stays yours: it was edited No .bbl." in text
