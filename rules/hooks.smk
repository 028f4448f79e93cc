# How a build begins and ends. A workflow that uses ours as a module runs none of this.

import atexit
import logging
import subprocess
import time
from contextlib import suppress
from importlib.util import find_spec

from dsasm.workflow import records
from dsasm.workflow.console import Console
from dsasm.workflow.lock import lock_directory
from dsasm.workflow.runner import collect_garbage_rarely

collect_garbage_rarely()
START_TIME = time.time()


def shorten_the_log():
    """Print through our console, as the logger plugin does where that is installed."""
    console = Console(sys.stderr)
    atexit.register(console.close)
    for handler in logger.handlers:
        if isinstance(handler, logging.StreamHandler) and handler.stream is sys.stderr:
            # A filter that returns None hides the record. Those of -p are left to Snakemake.
            handler.addFilter(lambda record: hasattr(record, "cmd") or console.show(record))


def name_the_kept_files():
    """Say where the jobs of this build have put the files of the user's that they replaced."""
    for copy in sorted(Path("results/edited").absolute().glob("*")):
        if copy.stat().st_mtime >= START_TIME:
            place = relative_if_inside(copy, Path(workflow.rundir))
            logger.warning(f"Your version     is kept as {place}")


onstart:
    # Setting up .venv is not a rule, since every job would then rerun whenever it did.
    if ENVIRONMENT.set_up and "clean" not in PLANNED and subprocess.call(ENVIRONMENT.set_up):
        sys.exit(1)
    with errors_as_one_line():
        lock_directory()
        for log in Path("results/logs").glob("*.log"):  # Snakemake removes it before its job
            with suppress(WorkflowError):  # no rule has that name
                if log.stat().st_size and getattr(rules, log.stem) and "clean" not in PLANNED:
                    records.keep_if_the_users(log, Path())
    if not find_spec("snakemake_logger_plugin_dsasm") and not logger.isEnabledFor(logging.DEBUG):
        shorten_the_log()


onsuccess:
    name_the_kept_files()


onerror:
    name_the_kept_files()
    # An older archive must not pass for that of the present manuscript, unless it is that itself.
    if "manuscript" in PLANNED:
        stamp = json.loads(Path(stamp_of("manuscript")).read_bytes())
        for path in map(Path, rules.pack_submission.output):
            is_spared = records.is_the_users(path) or path.resolve() in manuscript_files()
            if not is_spared and not records.is_current(path, stamp["names"]):
                path.unlink(missing_ok=True)
