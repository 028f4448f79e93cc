# How a build begins and ends. A workflow that uses ours as a module runs none of this.

import subprocess
import time
from contextlib import suppress

from dsasm.workflow import console, lock, records, runner

START_TIME = time.time()
console.shorten(logger)
runner.collect_garbage_rarely()


def name_the_kept_files():
    """Say where the jobs of this build have put the files of the user's that they replaced."""
    for copy in sorted(Path("results/edited").absolute().glob("*")):
        if copy.stat().st_mtime >= START_TIME:
            place = relative_if_inside(copy, Path(workflow.rundir))
            logger.warning(f"Your version     is kept as {place}")


onstart:
    # Setting up .venv is not a rule, since every job would then rerun whenever it did.
    if "clean" not in PLANNED and subprocess.call(ENVIRONMENT.set_up, shell=True):
        sys.exit(1)
    lock.lock_directory()
    for log in Path("results/logs").glob("*.log"):  # Snakemake removes a job's log at its start
        with suppress(WorkflowError):  # no rule has that name
            if log.stat().st_size and getattr(rules, log.stem):
                records.keep_if_the_users(log, Path())


onsuccess:
    name_the_kept_files()


onerror:
    name_the_kept_files()
    # An older archive must not pass for that of the present manuscript, unless it is that itself.
    if "manuscript" in PLANNED:
        stamp_name = Path(stamp_of("manuscript")).parent.name
        for path in map(Path, rules.pack_submission.output):
            is_spared = records.is_the_users(path) or path.resolve() in manuscript_files()
            if not is_spared and not records.is_current(path, [stamp_name]):
                path.unlink(missing_ok=True)
