"""A build's progress: a bar on a terminal, and otherwise a line for each tenth of the jobs."""

import shutil
import textwrap
import threading
from collections import Counter
from contextlib import suppress
from typing import Any, TextIO

_LAYOUT = "{n:3d}/{total} |{bar:20}| {elapsed} {desc}"


class Progress:
    """The display of a build's progress, and of the messages between.

    Unless `enabled`, only the messages are written. With `names_rules`, the display says which
    rules are running. A closed pipe does not stop the build.
    """

    def __init__(self, stream: TextIO, enabled: bool, names_rules: bool) -> None:
        self._stream, self._enabled, self._names_rules = stream, enabled, names_rules
        self._bar: Any = None
        self._running: dict[int, str] = {}
        self._done = self._total = 0
        self._closed = threading.Event()

    def begin(self, total: int) -> None:
        """Start the display, for the given number of jobs."""
        self._total = total
        if self._enabled and self._stream.isatty() and total > 1:
            from tqdm import tqdm  # here, since every start of Snakemake imports this file

            self._bar = tqdm(
                total=total, file=self._stream, bar_format=_LAYOUT, dynamic_ncols=True, leave=False
            )
            threading.Thread(target=self._tick, daemon=True).start()
        elif self._enabled:
            self.write("Running 1 job." if total == 1 else f"Running {total} jobs.")

    def started(self, job: int, rule: str) -> None:
        """Note that a job of the given rule has started."""
        if self._names_rules:
            self._running[job] = rule
            self._draw()

    def ended(self, job: int) -> None:
        """Note that a job has finished or failed."""
        rule = self._running.pop(job, "")
        tenths = 10 * self._done // max(self._total, 1)
        self._done += 1
        self._draw()
        reaches_a_tenth = self._total >= 10 and 10 * self._done // self._total > tenths
        if self._enabled and self._bar is None and reaches_a_tenth:
            last = f", the last being {rule}" if rule else ""
            self.write(f"{self._done} of {self._total} jobs have ended{last}.")

    def write(self, text: str) -> None:
        """Write a message, above the bar if there is one."""
        with suppress(OSError):
            if self._stream.isatty():
                text = "\n".join(map(_wrapped, text.split("\n")))
            if self._bar is None:
                print(text, file=self._stream, flush=True)
            else:
                self._bar.write(text, file=self._stream)

    def close(self) -> None:
        """Take the bar away."""
        self._closed.set()
        if self._bar is not None:
            self._bar.close()

    def _draw(self) -> None:
        if self._bar is not None:
            jobs = Counter(self._running.values()).items()
            self._bar.n = self._done
            self._bar.set_description_str(", ".join(r if k == 1 else f"{r} x{k}" for r, k in jobs))

    def _tick(self) -> None:
        while not self._closed.wait(1):
            self._bar.refresh()


def _wrapped(line: str) -> str:
    indent = " " * (len(line) - len(line.lstrip()) + 2)
    return textwrap.fill(
        line,
        shutil.get_terminal_size().columns,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )
