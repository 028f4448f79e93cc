# How the rules are run: by content, and with a verdict at the end.

LEDGER = Ledger(Path(rules.stamp.output[0]).parent)
engine.go_by_content(workflow)

if not IS_MODULE:
    engine.pass_on_settings(workflow, SETTINGS)
    engine.speak(
        workflow,
        Verdict(
            comparisons=[DATA[key] for key in COMPARISONS],
            own_conjectures=[DATA[key] for key in OWN_CONJECTURES],
            claims=DATA["claims"],
            constants=DATA["constants"],
            proofread="results/manuscript/proofread.json",
            to_read={
                "Summary": "results/summary.md",
                "Tables": "paper_tables/",
                "Proofreading": "results/manuscript/",
            },
        ),
    )
