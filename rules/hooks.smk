# How a build begins and ends. A workflow that uses ours as a module runs none of this.

from dsasm.workflow.lock import claim_directory
from dsasm.workflow import pinned
from dsasm.workflow.backups import drop_spares, keep_spares, use_spares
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


def published(paths):
    return [path for path in paths if not path.is_relative_to("results/work")]


def kept_on_failure():
    return [path for path in published(WATCH.wanted()) if str(path) not in SUBMISSION]


def verdict():
    present = {str(path) for path in published(WATCH.wanted()) if path.exists()}
    stale = {str(path) for path in published(WATCH.stale())}
    return VERDICT(present - stale, stale)


def close_with(verdict_lines):
    lines = [*verdict_lines, *copies_of_edits(WATCH.began, VERDICT.shown)]
    if lines:
        logger.info("\n".join(["", *lines]), extra={"verdict": True})


onstart:
    with one_line_for_errors():
        # The set-up is no job, since all jobs after it would rerun whenever it did.
        if pinned.is_needed() and "build" in ACTIONS:
            pinned.set_up()
        claim_directory()
        keep_spares(kept_on_failure())


onsuccess:
    with one_line_for_errors():
        drop_spares()
        WATCH.accept_touched()
        for name in WATCH.changed_meanwhile():
            raise InputError(f"{name} changed during the build; run the same command again")
        close_with(verdict())


onerror:
    with one_line_for_errors():
        use_spares(kept_on_failure())
        if WATCH.has_failed(Path("results/logs/annotate_manuscript.log")):  # TeX failed
            for name in SUBMISSION:
                Path(name).unlink(missing_ok=True)
        # A judge fails on a mismatch. After any other failure, its error is all there is to say.
        is_judged = any(map(WATCH.has_failed, Path("results/logs").glob("judge_*.log")))
        close_with(verdict() if is_judged else [])
