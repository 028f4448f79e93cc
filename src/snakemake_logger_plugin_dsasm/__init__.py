"""A logger plugin for Snakemake, which replaces its long log by `dsasm.workflow.console`.

Snakemake finds the plugin by this package's name, and the default profile turns it on.
"""

import sys
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase


class LogHandler(LogHandlerBase):  # type: ignore[misc]
    """The handler that prints, except in a dry run or if a flag asks for Snakemake's own output."""

    writes_to_file = has_formatter = needs_rulegraph = False
    has_filter = True

    def __post_init__(self) -> None:
        from dsasm.workflow.console import Console  # here, since every Snakemake imports this file

        self._console = Console(sys.stdout if self.common_settings.stdout else sys.stderr)
        self._quiet = set(map(str, self.common_settings.quiet or []))
        self._building = False

    @property
    def writes_to_stream(self) -> bool:
        """Whether this handler prints. If not, Snakemake prints as it does without a plugin."""
        asked = self.common_settings
        return not (asked.dryrun or asked.verbose or asked.printshellcmds or asked.debug_dag)

    def emit(self, record: Any) -> None:
        """Pass a log record on, unless --quiet leaves it out."""
        event, text = str(getattr(record, "event", "")), str(record.msg)
        kind = {"run_info": "progress", "progress": "progress", "job_info": "rules"}.get(event)
        if self._quiet & {"all", kind} or not self.writes_to_stream:
            return
        self._building |= event == "workflow_started"
        if self._building:
            self._console.show(record)
        elif not text.startswith("Assuming unrestricted shared filesystem"):
            self._console.write(text)  # an answer to a question, such as --list-rules

    def close(self) -> None:
        """Say why the build failed, if it did."""
        self._console.close()
        super().close()
