"""A logger plugin for Snakemake: a build's progress, and at the end its verdict or its failure.

Snakemake finds the plugin by this package's name, and the default profile turns it on. `LogHandler`
chooses what to say about each of Snakemake's log records, and `progress.Progress` writes it.
"""

import logging
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase

from snakemake_logger_plugin_dsasm.progress import Progress

# These keep what goes into a pipe under 10 kB. The log file has the rest.
_MOST_WARNING_BYTES = 3500
_MOST_FAILURES = 3
_MOST_FAILURE_BYTES = 1200
_FULL_LOG = "the latest log in .snakemake/log"


class LogHandler(LogHandlerBase):  # type: ignore[misc]
    """The handler that replaces Snakemake's long log by a few lines.

    It prints nothing in a dry run, or if a flag asks for more of Snakemake's own output.
    """

    writes_to_file = has_formatter = needs_rulegraph = False
    has_filter = True

    def __post_init__(self) -> None:
        asked = self.common_settings
        self._quiet = set(map(str, asked.quiet or []))
        self._progress = Progress(
            sys.stdout if asked.stdout else sys.stderr,
            enabled="progress" not in self._quiet,
            names_rules="rules" not in self._quiet,
        )
        self._building = self._interrupted = False
        self._warning_bytes_left = _MOST_WARNING_BYTES
        self._errors: list[str] = []
        self._failures: dict[int, logging.LogRecord] = {}
        self._logs_of_groups: dict[int, list[str]] = {}

    @property
    def writes_to_stream(self) -> bool:
        """Whether this handler prints. If not, Snakemake prints as it does without a plugin."""
        asked = self.common_settings
        return not (asked.dryrun or asked.verbose or asked.printshellcmds or asked.debug_dag)

    def emit(self, record: Any) -> None:
        """Handle one of Snakemake's log records: print it, count it, or keep it for the end."""
        if "all" in self._quiet or not self.writes_to_stream:
            return
        event, text = str(getattr(record, "event", "")), str(record.msg)
        if event == "workflow_started":
            self._building = True
        elif text.startswith("Assuming unrestricted shared filesystem"):
            pass
        elif not self._building:  # an answer to a question, such as --list-rules
            self._progress.write(text)
        elif event == "run_info":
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
            self._interrupted = True
        elif hasattr(record, "verdict") or text.startswith("Nothing to be done"):
            self._progress.close()
            self._progress.write(text)
        elif record.levelno >= logging.ERROR:
            self._errors.append(text)
        elif record.levelno >= logging.WARNING:
            self._warn(text)

    def close(self) -> None:
        """Say why the build failed, if it did."""
        self._progress.close()
        if self._building:
            self._building = False
            if self._interrupted:
                lines = ["Interrupted. Finished jobs are kept: the same command goes on from here."]
            else:
                lines = self._failure_lines() or self._errors
            for line in lines:
                self._progress.write(line)
        super().close()

    def _warn(self, text: str) -> None:
        had_room = self._warning_bytes_left >= 0
        self._warning_bytes_left -= len(text.encode(errors="replace"))
        if had_room:
            self._progress.write(
                text if self._warning_bytes_left >= 0 else f"... and more, in {_FULL_LOG}"
            )

    def _failure_lines(self) -> list[str]:
        # On a cluster, all jobs of a group fail with the one that has something to say.
        failures: list[Any] = list(self._failures.values())
        failures = [failure for failure in failures if _log_excerpt(failure.log)] or failures
        lines = []
        if len(failures) > _MOST_FAILURES:
            lines.append(f"\n{len(failures)} jobs failed. See {_FULL_LOG}")
        for failure in failures[:_MOST_FAILURES]:
            lines.append(f"\nThe build failed in rule {failure.rule_name}:")
            if self.common_settings.show_failed_logs:
                lines.append(_log_excerpt(failure.log) or self._cause_without_log(failure))
            logs = [*failure.log, *self._logs_of_groups.get(failure.jobid, [])]
            lines += [f"Log: {log}" for log in logs]
        return lines

    def _cause_without_log(self, failure: Any) -> str:
        """Return what Snakemake or the cluster knows of a job that was killed, or never began."""
        endings = (error.rpartition("' ")[2] for error in self._errors if "CalledProcess" in error)
        cause = str(failure.rule_msg or next(endings, "")).split("\n")[0][:_MOST_FAILURE_BYTES]
        return f"The job wrote no error of its own. {cause[:1].upper()}{cause[1:]}"


def _log_excerpt(logs: list[str]) -> str:
    """Return the part of a job's own log that tells why it failed, in whole lines."""
    text = ""
    with suppress(OSError, IndexError):
        text = Path(logs[0]).read_text(encoding="utf-8", errors="replace").strip()
    if len(text) <= _MOST_FAILURE_BYTES:
        return text
    if "Traceback" not in text:  # a list of complaints, whose first matter most
        return text[:_MOST_FAILURE_BYTES].rpartition("\n")[0] + "\n  ..."
    end = text[-_MOST_FAILURE_BYTES:]
    return "  ...\n" + (end.partition("\n")[2] or end)
