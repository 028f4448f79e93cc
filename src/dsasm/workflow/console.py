"""The short form of Snakemake's log: a build's progress, its warnings, and why it failed."""

import atexit
import logging
import shutil
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any, TextIO

# These keep what goes into a pipe under 10 kB. The log in .snakemake/log has everything.
_MOST_WARNING_BYTES = 2500
_MOST_FAILURES = 3
_MOST_FAILURE_BYTES = 1200


def shorten(logger: logging.Logger) -> None:
    """Put a `Console` before what Snakemake prints, unless --verbose or -p asks for all of it."""
    if not logger.isEnabledFor(logging.DEBUG) and not {"-p", "--printshellcmds"} & {*sys.argv}:
        for handler in logger.handlers:
            if getattr(handler, "stream", None) in (sys.stdout, sys.stderr):
                handler.addFilter(Console(handler.stream))  # type: ignore[attr-defined]


class Console(logging.Filter):
    """A display that has a bar on a terminal, and otherwise a line for each tenth of the jobs."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._is_building = self._is_at_verdict = False
        self._done = self._total = self._warning_bytes = 0
        self._running: dict[int, Any] = {}  # the log record of each job, by its number
        self._failures: list[str] = []  # what the jobs that failed have said
        self._errors: list[str] = []  # and what Snakemake has
        atexit.register(self.close)

    def filter(self, record: Any) -> bool:
        """Return whether Snakemake is to print a log record. Otherwise show it, or keep it."""
        event, text = str(getattr(record, "event", "")), str(record.msg)
        self._is_building |= event == "resources_info"  # which a dry run does not give
        if not self._is_building or event == "shellcmd":
            return event != "workflow_started"
        if event == "run_info":
            self._total = record.stats["total"]
            self._write("Running 1 job." if self._total == 1 else f"Running {self._total} jobs.")
        elif event == "job_info":
            self._running[record.jobid] = record
            self._is_at_verdict = bool(record.log and not record.output)  # a target's own job
        elif event == "job_finished":
            self._running.pop(record.job_id, None)
        elif event == "progress":
            is_next_tenth = 10 * record.done // record.total > 10 * self._done // record.total
            self._done = record.done
            if is_next_tenth and not self._is_at_verdict and not self._stream.isatty():
                self._write(f"{self._done} of {self._total} jobs are done.")
        elif event == "job_error":
            self._running.pop(record.jobid, None)
            self._failures += filter(None, [_report(record)])
            self._errors.append(f"The build failed in rule {record.rule_name}. {record.rule_msg}")
        elif text.startswith(("Terminating processes on user", "Will exit after finishing")):
            self._write("Interrupted. The same command goes on from here.")
        elif record.levelno >= logging.ERROR:
            self._errors.append(text[-_MOST_FAILURE_BYTES:])
        elif record.levelno >= logging.WARNING:
            self._warning_bytes += len(text)
            if self._warning_bytes <= _MOST_WARNING_BYTES:
                self._write(text)
        self._draw_bar()
        return False

    def close(self) -> None:
        """Say why the build failed, if it did. Only Snakemake knows why a job never began."""
        for report in list(dict.fromkeys(self._failures or self._errors))[:_MOST_FAILURES]:
            self._write(f"\n{report}")

    def _write(self, text: str, end: str = "\n") -> None:
        with suppress(OSError):  # a closed pipe does not stop the build
            erase_bar = "\r\033[K" if self._stream.isatty() else ""
            print(erase_bar + text, end=end, file=self._stream, flush=True)

    def _draw_bar(self) -> None:
        if self._stream.isatty() and self._total:
            jobs = self._running.values()
            rules = ", ".join(dict.fromkeys(job.rule_name for job in jobs))
            filled = "#" * (20 * self._done // self._total)
            bar = f"{self._done}/{self._total} |{filled:20}| {rules}"
            is_free = jobs and all(job.output for job in jobs)  # a target's own job prints there
            self._write(bar[: shutil.get_terminal_size().columns - 1] if is_free else "", end="")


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
