"""What a build prints: its progress while it runs, and at the end its verdict or its failure."""

import logging
import os
import shutil
import sys
import textwrap
from contextlib import suppress
from pathlib import Path
from typing import Any

from dsasm.workflow.progress import Progress

# These keep what goes into a pipe under 10 kB. The log file has the rest.
_MOST_WARNING_BYTES = 3500
_MOST_FAILURES = 3
_MOST_FAILURE_BYTES = 1200


class Console(logging.Handler):
    """Stands in for Snakemake's handler of the terminal. Its log file is left alone."""

    def __init__(self, logger: logging.Logger, settings: Any, start: Path) -> None:
        super().__init__()
        self._logger, self._start = logger, start
        by_name = {handler.name: handler for handler in logger.handlers}
        self._log_file = getattr(by_name.get("DefaultLogFileHandler"), "baseFilename", None)
        in_full = settings.verbose or settings.printshellcmds or settings.debug_dag
        self._replaced = None if in_full else by_name.get("DefaultStreamHandler")
        self._progress = Progress(shown=bool(self._replaced) and not settings.quiet)
        self._warnings: set[str] = set()
        self._room, self._unsaid = _MOST_WARNING_BYTES, 0
        self._logs_of_groups: dict[int, list[str]] = {}
        self._errors: list[str] = []
        self._failures: dict[int, logging.LogRecord] = {}
        self.interrupted = False

    def __enter__(self) -> None:
        if self._replaced:
            self._logger.removeHandler(self._replaced)
        self._logger.addHandler(self)

    def __exit__(self, *_: object) -> None:
        self._progress.close()
        self._logger.removeHandler(self)
        if self._replaced:
            if self._unsaid:
                self._say(
                    f"... and {self._unsaid} more lines, in {self.shown(str(self._log_file))}"
                )
            for error in [] if self.explains_the_failure else self._errors:
                self._say(error)
            self._logger.addHandler(self._replaced)

    @property
    def explains_the_failure(self) -> bool:
        """Whether `close_with` has more to tell than Snakemake's exception."""
        return self.interrupted or bool(self._failures)

    def emit(self, record: Any) -> None:
        """Take one of Snakemake's records."""
        event, text = str(getattr(record, "event", "")), str(record.msg)
        if event == "run_info":
            self._progress.begin(record.stats["total"])
        elif event == "job_info":
            self._progress.started(record.jobid, record.rule_name)
        elif event == "job_finished":
            self._progress.ended(record.job_id)
        elif event == "job_error":
            self._progress.ended(record.jobid)
            self._failures.setdefault(record.jobid, record)
        elif event == "group_error":
            self._logs_of_groups |= {job["jobid"]: record.aux_logs for job in record.job_error_info}
        elif text.startswith(("Terminating processes on user", "Will exit after finishing")):
            self.interrupted = True
        elif text.startswith("Nothing to be done") and self._replaced:
            self._say("Nothing to be done: every output is what the sources and settings give.")
        elif record.levelno >= logging.ERROR:
            self._errors.append(text)
        elif record.levelno >= logging.WARNING and self._replaced:
            self._warn(text)

    def shown(self, path: str) -> str:
        """A path as it is reached from where the command was given."""
        whole = Path(path).absolute()
        return (
            os.path.relpath(whole, self._start) if whole.is_relative_to(self._start) else str(whole)
        )

    def close_with(self, verdict: list[str]) -> None:
        """The last lines of a build."""
        if verdict:
            self._say("")
        for line in verdict:
            self._say(line)
        if self.interrupted:
            self._say("Interrupted. Finished jobs are kept: the same command goes on from here.")
        elif self._failures:
            self._report_failures()

    def _report_failures(self) -> None:
        # On a cluster, all jobs of a group fail with the one that has something to say.
        failures: list[Any] = list(self._failures.values())
        failures = [failure for failure in failures if _last_words(failure.log)] or failures
        if len(failures) > _MOST_FAILURES:
            self._say(f"\n{len(failures)} jobs failed. See {self.shown(str(self._log_file))}")
        for failure in failures[:_MOST_FAILURES]:
            self._say(f"\nThe build failed in rule {failure.rule_name}:")
            self._say(_last_words(failure.log) or self._without_words(failure))
            for log in [*failure.log, *self._logs_of_groups.get(failure.jobid, [])]:
                self._say(f"Log: {self.shown(log)}")

    def _without_words(self, failure: Any) -> str:
        """What Snakemake or the cluster knows of a job that was killed, or never began."""
        endings = (error.rpartition("' ")[2] for error in self._errors if "CalledProcess" in error)
        cause = str(failure.rule_msg or next(endings, "")).split("\n")[0][:_MOST_FAILURE_BYTES]
        return f"The job wrote no error of its own. {cause[:1].upper()}{cause[1:]}"

    def _warn(self, text: str) -> None:
        if text not in self._warnings:
            self._warnings.add(text)
            self._room -= len(text.encode(errors="replace"))
            if self._room >= 0:
                self._say(text)
            else:
                self._unsaid += 1

    def _say(self, text: str) -> None:
        if sys.stderr.isatty():
            width = shutil.get_terminal_size().columns
            text = "\n".join(_wrapped(line, width) for line in text.split("\n"))
        self._progress.write(text)


def _wrapped(line: str, width: int) -> str:
    indent = " " * (len(line) - len(line.lstrip()) + 2)
    return textwrap.fill(
        line, width, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )


def _last_words(logs: list[str]) -> str:
    """The end of a job's own log, from the start of a line."""
    text = ""
    with suppress(OSError, IndexError):
        text = Path(logs[0]).read_text(encoding="utf-8", errors="replace").strip()
    if len(text) <= _MOST_FAILURE_BYTES:
        return text
    if "Traceback" not in text:  # a list of complaints, whose first matter most
        return text[:_MOST_FAILURE_BYTES].rpartition("\n")[0] + "\n  ..."
    end = text[-_MOST_FAILURE_BYTES:]
    return "  ...\n" + (end.partition("\n")[2] or end)
