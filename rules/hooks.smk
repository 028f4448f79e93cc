# How a build begins and ends. A workflow that uses ours as a module runs none of this.

from dsasm.workflow import pinned
from dsasm.workflow.backups import delete_backups, make_backups, restore_backups
from dsasm.workflow.lock import lock_directory
from dsasm.workflow.sources import changed_sources
from dsasm.workflow.verdict import lines_on_edits, verdict_lines

# After a failure, an older archive must not pass for that of the present manuscript.
SUBMISSION = [
    Path("results/manuscript/submission.tar.gz"),
    Path("results/manuscript/submission.json"),
]


def without_intermediates(paths):
    """Return those of the paths that are not under results/work/."""
    return [path for path in paths if not path.is_relative_to("results/work")]


def outputs_to_back_up():
    """Return the outputs whose earlier versions are to outlast a failure."""
    return [path for path in without_intermediates(FRESHNESS.jobs) if path not in SUBMISSION]


def print_closing_lines(with_verdict):
    """Print the verdict, if asked, and where the copies of any edited outputs are."""
    lines, start = [], Path(workflow.rundir)
    if with_verdict:
        present = {str(path) for path in without_intermediates(FRESHNESS.jobs) if path.exists()}
        stale = set(map(str, without_intermediates(FRESHNESS.stale())))
        lines += verdict_lines(present - stale, stale, start)
    lines += lines_on_edits(FRESHNESS.start_time, start)
    if lines:
        logger.info("\n".join(["", *lines]), extra={"verdict": True})


onstart:
    with errors_as_one_line():
        # Setting up .venv is not a rule, since every job would then rerun whenever it did.
        if pinned.is_needed() and "build" in PLANNED:
            pinned.set_up()
        lock_directory()
        make_backups(outputs_to_back_up())


onsuccess:
    with errors_as_one_line():
        delete_backups()
        FRESHNESS.accept_touched()  # for --touch
        if changed := [*changed_sources(), *FRESHNESS.edited_meanwhile()]:
            FRESHNESS.mark_unfinished()
            name = relative_if_inside(changed[0])
            raise InputError(f"{name} changed during the build; run the same command again")
        print_closing_lines(with_verdict=True)


onerror:
    with errors_as_one_line():
        restore_backups(outputs_to_back_up())
        if FRESHNESS.has_failed(Path("results/manuscript/annotated.pdf")):  # TeX failed
            for path in SUBMISSION:
                path.unlink(missing_ok=True)
        # A judge fails on a mismatch. After any other failure, the error is all there is to say.
        judged = (path for path in FRESHNESS.jobs if path.suffix == ".passed")
        print_closing_lines(with_verdict=any(map(FRESHNESS.has_failed, judged)))
        FRESHNESS.mark_unfinished()
