"""The short form of Snakemake's log: a build's progress, its warnings, and why it failed."""

import logging
import shutil
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import Any, TextIO

# These keep what goes into a pipe under 10 kB. The log in .snakemake/log has the rest.
_MOST_WARNING_BYTES = 2500
_MOST_FAILURES = 3
_MOST_FAILURE_BYTES = 1200


class Console:
    """A display that has a bar on a terminal, and otherwise a line for each tenth of the jobs."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._done = self._total = self._warning_bytes = 0
        self._running: dict[int, Any] = {}  # the log record of each job, by its number
        self._failures: dict[int, Any] = {}
        self._errors: list[str] = []
        self._interrupted = False

    def show(self, record: Any) -> None:
        """Handle one of Snakemake's log records: print it, count it, or keep it for the end."""
        event, text = str(getattr(record, "event", "")), str(record.msg)
        if event == "run_info":
            self._total = record.stats["total"]
            self.write("Running 1 job." if self._total == 1 else f"Running {self._total} jobs.")
        elif event == "job_info":
            self._running[record.jobid] = record
        elif event == "job_finished":
            self._running.pop(record.job_id, None)
        elif event == "progress":
            is_next_tenth = 10 * record.done // record.total > 10 * self._done // record.total
            self._done, self._total = record.done, record.total
            if is_next_tenth and self._done < self._total and not self._stream.isatty():
                self.write(f"{self._done} of {self._total} jobs are done.")
        elif event == "job_error":
            self._running.pop(record.jobid, None)
            self._failures.setdefault(record.jobid, record)
        elif text.startswith(("Terminating processes on user", "Will exit after finishing")):
            self._interrupted = True
        elif record.levelno >= logging.ERROR:
            self._errors.append(text[-_MOST_FAILURE_BYTES:])
        elif record.levelno >= logging.WARNING or text.startswith("Nothing to be done"):
            self._warning_bytes += len(text)
            if self._warning_bytes <= _MOST_WARNING_BYTES:
                self.write(text)
        self._draw_bar()

    def write(self, text: str, end: str = "\n") -> None:
        """Write a text in place of the bar. A closed pipe does not stop the build."""
        with suppress(OSError):
            erase_line = "\r\033[K" if self._stream.isatty() else ""
            print(erase_line + text, end=end, file=self._stream, flush=True)

    def close(self) -> None:
        """Say why the build failed, if it did."""
        # On a cluster, all jobs of a group fail with the one that has something to say.
        reports = list(filter(None, map(_report, self._failures.values())))
        if self._interrupted:
            reports = ["Interrupted. Finished jobs are kept: the same command goes on from here."]
        # Only Snakemake or the cluster knows why a job was stopped, or never began.
        causes = [f"Rule {job.rule_name} failed: {job.rule_msg}" for job in self._failures.values()]
        for report in (reports or self._errors[:1] + causes)[:_MOST_FAILURES]:
            self.write(f"\n{report}")
        self._failures, self._errors, self._interrupted = {}, [], False

    def _draw_bar(self) -> None:
        jobs = self._running.values()
        if self._stream.isatty() and self._total:
            rules = Counter(job.rule_name for job in jobs).items()
            names = ", ".join(rule if k == 1 else f"{rule} x{k}" for rule, k in rules)
            bar = (
                f"{self._done}/{self._total} |{'#' * (20 * self._done // self._total):20}| {names}"
            )
            is_free = jobs and all(job.output for job in jobs)  # a target's own job prints there
            self.write(bar[: shutil.get_terminal_size().columns - 1] if is_free else "", end="")


def _report(failure: Any) -> str:
    """Return the part of a job's own log that tells why it failed, or nothing if that is empty."""
    text = ""
    with suppress(OSError, IndexError):
        text = Path(failure.log[0]).read_text(encoding="utf-8", errors="replace").strip()
    if len(text) > _MOST_FAILURE_BYTES and "Traceback" in text:
        text = "..." + text[-_MOST_FAILURE_BYTES:]
    elif len(text) > _MOST_FAILURE_BYTES:  # a list of complaints, whose first matter most
        text = text[:_MOST_FAILURE_BYTES] + "..."
    return text and f"The build failed in rule {failure.rule_name}:\n{text}\nLog: {failure.log[0]}"
