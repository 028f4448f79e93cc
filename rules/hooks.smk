# How a build begins and ends. A workflow that uses ours as a module runs none of this.

from dsasm.scripting.lock import claim_directory
from dsasm.workflow import pinned
from dsasm.workflow.spares import drop_spares, keep_spares, use_spares
from dsasm.workflow.verdict import Verdict, copies_of_edits

# An older archive must not pass for that of a manuscript which does not compile.
SUBMISSION = ["results/manuscript/submission.tar.gz", "results/manuscript/submission.json"]

VERDICT = Verdict(
    comparisons=[DATA[key] for key in COMPARISONS],
    own_conjectures=[DATA[key] for key in OWN_CONJECTURES],
    claims=DATA["claims"],
    constants=DATA["constants"],
    proofread="results/manuscript/proofread.json",
    submission="results/manuscript/submission.json",
    to_read={
        "Summary": "results/summary.md",
        "Tables": "paper_tables/",
        "Proofreading": "results/manuscript/",
    },
    start=Path(workflow.rundir),
)


def kept_on_failure():
    published = (path for path in WATCH.wanted() if not path.is_relative_to("results/work"))
    return [path for path in published if str(path) not in SUBMISSION]


def close_with_verdict(current):
    lines = [*VERDICT(current), *copies_of_edits(WATCH.began, VERDICT.shown)]
    if lines:
        logger.info("\n".join(["", *lines]), extra={"verdict": True})


onstart:
    with one_line_for_errors():
        # A job in its place would rerun all others, whenever the environment was made anew.
        if pinned.is_needed() and WATCH.wanted():
            pinned.set_up()
        claim_directory()
        keep_spares(kept_on_failure())


onsuccess:
    with one_line_for_errors():
        drop_spares()
        WATCH.accept_touched()
        for name in WATCH.changed_meanwhile():
            raise InputError(f"{name} changed during the build; run the same command again")
        close_with_verdict(WATCH.current())


onerror:
    # A judge runs last, so all that it was given is up to date.
    failed = [
        part for part in JUDGED if WATCH.has_failed(Path(f"results/logs/judge_{part}.log"))
    ]
    with one_line_for_errors():
        use_spares(kept_on_failure())
        if WATCH.has_failed(Path("results/logs/annotate_manuscript.log")):  # TeX failed
            for name in SUBMISSION:
                Path(name).unlink(missing_ok=True)
        close_with_verdict({path for part in failed for path in JUDGED[part]})
