"""A build's progress: a bar on a terminal, and otherwise a line for each tenth of the jobs."""

import sys
import threading
from collections import Counter
from contextlib import suppress
from typing import Any

from tqdm import tqdm

_LAYOUT = "{n:3d}/{total} |{bar:20}| {elapsed} {desc}"


class Progress:
    """It writes to standard error, and a closed pipe does not stop the build."""

    def __init__(self, shown: bool) -> None:
        self._shown = shown
        self._bar: Any = None
        self._running: dict[int, str] = {}
        self._done = self._total = 0
        self._closed = threading.Event()

    def begin(self, total: int) -> None:
        """There are so many jobs to run."""
        self._total = total
        if self._shown and sys.stderr.isatty():
            self._bar = tqdm(total=total, bar_format=_LAYOUT, dynamic_ncols=True, leave=False)
            threading.Thread(target=self._tick, daemon=True).start()
        elif self._shown:
            self.write(f"Running {total} job{'s' * (total != 1)}.")

    def started(self, job: int, rule: str) -> None:
        """A job of a rule has started."""
        self._running[job] = rule
        self._draw()

    def ended(self, job: int) -> None:
        """A job has finished or failed."""
        rule = self._running.pop(job, "")
        tenths = 10 * self._done // max(self._total, 1)
        self._done += 1
        self._draw()
        is_news = self._total >= 10 and 10 * self._done // self._total > tenths
        if self._shown and self._bar is None and is_news:
            self.write(f"{self._done} of {self._total} jobs have ended, the last being {rule}.")

    def write(self, text: str) -> None:
        """A line above the bar."""
        with suppress(OSError):
            tqdm.write(text, file=sys.stderr)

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
