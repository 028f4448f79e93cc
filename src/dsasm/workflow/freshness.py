"""Telling Snakemake of the outputs that no finished job vouches for.

Snakemake reruns a job whose params changed, or whose inputs are newer. It does not notice an
output that was edited, that came with a clone, or that it put back after a failure. So each output
has a flag file, which is an input of its job, and is renewed whenever the output is in doubt.
"""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from dsasm.paths import ROOT, as_input
from dsasm.workflow.checksums import digest, record_of
from dsasm.workflow.jobs import Job
from dsasm.workflow.receipts import FINISHED, receipt, write_receipts, written_digest

# Another version of Snakemake may ignore its earlier records, so it starts with new flags.
_FLAGS = "rebuild-" + version("snakemake").rpartition(".")[0]


class _Seen(NamedTuple):
    digest: str | None
    time: float | None
    job: Job


class Watch:
    """The sources and outputs of the jobs that are wanted, as they were when the build began."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self.began = time.time()
        self._earlier = self.began - 2  # the coarsest file times are two seconds apart
        self._outputs: dict[Path, _Seen] = {}
        self._sources: dict[Path, str | None] = {}
        self._read: set[Path] = set()

    def source(self, path: Path) -> str:
        """As `parameter`, for a source that a wanted job reads."""
        self._read.add(path)
        return self.parameter(path)

    def parameter(self, path: Path) -> str:
        """A source's name and digest."""
        if path not in self._sources:
            self._sources[path] = digest(path)
        name = str(path).removeprefix(f"{ROOT}/")
        return f"{name} {str(self._sources[path])[:16]}"

    def flags(self, job: Job) -> Iterator[Path]:
        """The flag of each output of a job. Its log tells whether the last run finished."""
        # Snakemake lists a folder only once, and would miss a flag that a later job adds to it.
        folder = f"{_FLAGS}/{job.outputs[0].name}"
        for output in job.outputs:
            flag = record_of(output, folder)
            if output not in self._outputs:
                self._look_at(output, flag, job)
            yield flag

    def wanted(self) -> list[Path]:
        """The outputs that the target needs."""
        return list(self._outputs)

    def recipe(self, output: Path) -> str:
        """The recipe of the job that makes an output, for that job to put in its receipts."""
        return self._outputs[output].job.recipe if output in self._outputs else ""

    def has_failed(self, log: Path) -> bool:
        """Whether the job that has this log was begun in this build, and did not finish."""
        return (_time(log) or 0) >= self.began and not _has_finished(log)

    def stale(self) -> set[Path]:
        """The wanted outputs that the present sources and settings are not known to give.

        A build can succeed and leave some, after a flag such as `--until`.
        """

        @cache
        def is_stale(path: Path) -> bool:
            found, seen = receipt(path), self._outputs.get(path)
            if not found or not seen or found.recipe != seen.job.recipe:
                return True
            return _in_doubt(path, seen.job.log) or any(map(is_stale, seen.job.inputs))

        return set(filter(is_stale, self._outputs))

    def accept_touched(self) -> None:
        """Vouch for the outputs that Snakemake has touched without running their jobs."""
        for output, seen in self._outputs.items():
            has_run = (_time(record_of(output, "receipts")) or 0) >= self.began
            if not has_run and _time(output) != seen.time and digest(output) == seen.digest:
                # A temporary input is gone, so Snakemake could not touch it along with this.
                gone = [path for path in seen.job.inputs if not path.exists() and receipt(path)]
                for path in self._outputs.keys() & {output, *gone}:
                    _accept(path, self._outputs[path].job)

    def changed_meanwhile(self) -> Iterator[str]:
        """The sources and outputs that someone changed since the build looked at them."""
        for path, then in self._sources.items():
            if path in self._read and digest(path) != then:
                yield as_input(path)
        for path, seen in self._outputs.items():
            if digest(path) not in (None, seen.digest, written_digest(path)):
                yield str(path)

    def _look_at(self, output: Path, flag: Path, job: Job) -> None:
        for path in (output, flag):
            self._date_back(path, if_after=time.time())
        found, in_doubt = digest(output), _in_doubt(output, job.log)
        if in_doubt or not flag.exists():
            flag.parent.mkdir(parents=True, exist_ok=True)
            flag.write_text(f"{time.time_ns()}\n")  # Snakemake compares the content too
            self._date_back(output, if_after=self._earlier)
        if found and _has_finished(job.log) and written_digest(output) not in (None, found):
            self._warn(f"{output} is not what its job wrote, so it is to be rebuilt.")
        self._outputs[output] = _Seen(found, _time(output), job)

    def _date_back(self, path: Path, if_after: float) -> None:
        """A file from the future would hide newer inputs, or be taken for a skewed clock."""
        if (_time(path) or 0) > if_after:
            os.utime(path, (self._earlier, self._earlier))


def _accept(output: Path, job: Job) -> None:
    """Leave the records that the job would have left, had it just written the output."""
    write_receipts([output], recipe=job.recipe)
    if job.log:
        job.log.parent.mkdir(parents=True, exist_ok=True)
        job.log.write_text(FINISHED)


def _in_doubt(output: Path, log: Path | None) -> bool:
    found = receipt(output)
    if not found or not _has_finished(log) or digest(output) not in (None, found.digest):
        return True
    return any(written_digest(Path(name)) != then for name, then in found.made_from.items())


def _has_finished(log: Path | None) -> bool:
    with suppress(OSError):
        return log is None or FINISHED.encode() in log.read_bytes()
    return False


def _time(path: Path) -> float | None:
    return path.stat().st_mtime if path.exists() else None
