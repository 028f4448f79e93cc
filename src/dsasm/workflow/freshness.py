"""Whether each output is up to date, in the cases that Snakemake cannot tell.

Snakemake reruns a job whose params have changed, or whose inputs are newer than its outputs. It
does not notice an output that was edited, that came with a clone, or that it put back itself after
a failure. So each output has a trigger: a small file that is an input of its job. If the output
does not match the record that its job left (see `checksums`), the trigger is rewritten. Snakemake
then sees a newer input, and reruns the job.
"""

import hashlib
import os
import time
from collections.abc import Callable, Iterator
from functools import cache
from importlib.metadata import version
from inspect import signature
from pathlib import Path
from typing import Any, NamedTuple

from dsasm.files import write_text
from dsasm.workflow.checksums import (
    checksum,
    read_record,
    record_file,
    recorded_checksum,
    state_file,
    unfinished_marker,
    write_records,
)
from dsasm.workflow.sources import changed_sources

# Another version of Snakemake may ignore its own earlier metadata, so it starts with new triggers.
_TRIGGERS = "rebuild-" + version("snakemake").rpartition(".")[0]


class Job(NamedTuple):
    """One run of a rule: the files that it reads and writes, and its recipe.

    The recipe is a checksum of the shell command, the names of the inputs, and the params that
    Snakemake compares. Among those are the job's settings and the checksum of its sources.
    """

    inputs: list[Path]
    outputs: list[Path]
    recipe: str


def job_of(rule: Any, wildcards: Any) -> Job:
    """Return the job that a rule, as found in Snakemake's `rules`, has for the given wildcards."""
    inputs: list[str] = []
    for item in list(rule.input)[1:]:  # the first is `rebuild_trigger`, which is calling us
        names = item(wildcards) if callable(item) else item.format(**wildcards)
        inputs += map(str, [names] if isinstance(names, str | Path) else names)
    # Like Snakemake, ignore a param that is a function of more than the wildcards.
    params = [
        param(wildcards) if callable(param) else param
        for param in rule.params
        if not callable(param) or len(signature(param).parameters) == 1
    ]
    # Snakemake's manual has no way to read a rule's command, so do without if this one goes.
    command = getattr(getattr(rule, "rule", None), "shellcmd", None)
    # As for Snakemake, neither the order of the values counts nor how often each occurs.
    parts = sorted(set(map(repr, [command, *inputs, *params])))
    return Job(
        inputs=list(map(Path, inputs)),
        outputs=[Path(name.format(**wildcards)) for name in rule.output],
        recipe=hashlib.sha256(repr(parts).encode()).hexdigest()[:16],
    )


class Freshness:
    """What one build knows about its outputs: the job of each, and whether it is up to date.

    It starts empty. `triggers` registers each job as Snakemake plans it, and the hooks ask their
    questions when the build ends. `warn` is given a message for each output that was edited.
    """

    def __init__(self, warn: Callable[[str], None]) -> None:
        self.start_time = time.time()
        self.jobs: dict[Path, Job] = {}  # by output
        self.sources: dict[Path, list[Path]] = {}  # by output, for the jobs that may have run
        self._warn = warn
        self._checksums_at_start: dict[Path, str | None] = {}
        self._times_at_start: dict[Path, float] = {}  # of the outputs and of their records

    def triggers(self, job: Job) -> Iterator[Path]:
        """Register a job, and yield the trigger of each of its outputs.

        If an output must be rebuilt, its trigger is rewritten, even in a dry run.
        """
        # Snakemake lists a folder only once, and would miss a trigger that a later job adds to it.
        folder = f"{_TRIGGERS}/{job.outputs[0].name}"
        for output in job.outputs:
            trigger = state_file(folder, output)
            if output not in self.jobs:
                self.jobs[output] = job
                self._inspect(output, trigger)
            yield trigger

    def stale(self) -> set[Path]:
        """Return the outputs that the present sources and settings are not known to give.

        A build can succeed and still leave some, after a flag such as `--until`.
        """

        @cache
        def is_stale(path: Path) -> bool:
            """Return whether an output, or anything that it was made from, is out of date."""
            if path not in self.jobs or self._has_old_recipe(path) or self._needs_trigger(path):
                return True
            return any(map(is_stale, self.jobs[path].inputs))

        return set(filter(is_stale, self.jobs))

    def has_failed(self, first_output: Path) -> bool:
        """Return whether the job whose first output this is began in this build, and failed."""
        return _modified(unfinished_marker(first_output)) >= self.start_time

    def mark_unfinished(self) -> None:
        """Make sure that the next build reruns the jobs that this failed one has left undone.

        A job marks itself as unfinished when it starts, but on a cluster it can fail without ever
        starting. And a job that ran while one of its sources was edited may have run either text.
        """
        changed = set(changed_sources())
        for output, sources in self.sources.items():
            if self._has_run(output) and changed.intersection(sources):
                write_records([output], [], "unknown")
        for output in filter(self._has_old_recipe, self.jobs):
            write_text(unfinished_marker(self.jobs[output].outputs[0]), "")

    def accept_touched(self) -> None:
        """Record as up to date the outputs that `--touch` has touched, without running a job."""
        for output, job in self.jobs.items():
            is_touched = _modified(output) != self._times_at_start[output]
            if not is_touched or self._has_run(output):
                continue
            if checksum(output) == self._checksums_at_start[output]:
                # A temporary input is gone, so Snakemake could not touch it along with this.
                gone = [path for path in job.inputs if not path.exists() and read_record(path)]
                for path in self.jobs.keys() & {output, *gone}:
                    write_records([path], [], self.jobs[path].recipe)

    def edited_meanwhile(self) -> Iterator[Path]:
        """Yield the outputs that something other than their jobs has changed since the start."""
        for output, at_start in self._checksums_at_start.items():
            expected = recorded_checksum(output) if self._has_run(output) else at_start
            is_removed_temporary = output.is_relative_to("results/work") and not output.exists()
            if checksum(output) != expected and not is_removed_temporary:
                yield output

    def _inspect(self, output: Path, trigger: Path) -> None:
        """Note the state of an output, and rewrite its trigger if it must be rebuilt."""
        before_start = self.start_time - 2  # the coarsest file times are two seconds apart
        # A file from the future would hide newer inputs, or be taken for a skewed clock.
        for path in (output, trigger):
            if _modified(path) > time.time():
                os.utime(path, (before_start, before_start))
        if not trigger.exists() or self._needs_trigger(output):
            trigger.parent.mkdir(parents=True, exist_ok=True)
            trigger.write_text(f"{time.time_ns()}\n")  # Snakemake compares the content too
            if _modified(output) > before_start:
                os.utime(output, (before_start, before_start))
        found = checksum(output)
        if found and recorded_checksum(output) not in (None, found):
            self._warn(f"{output} is not what its job wrote, so it is to be rebuilt.")
        self._checksums_at_start[output] = found
        for path in (output, record_file(output)):
            self._times_at_start[path] = _modified(path)

    def _needs_trigger(self, output: Path) -> bool:
        """Return whether an output is out of date in a way that Snakemake may not see."""
        record = read_record(output)
        if not record or checksum(output) not in (None, record.digest):
            return True
        # A new recipe is usually left to Snakemake, so that `--rerun-triggers` works. But after a
        # failure it puts the old output back, and takes it for one that the new recipe gave.
        is_unfinished = unfinished_marker(self.jobs[output].outputs[0]).exists()
        if is_unfinished and self._has_old_recipe(output):
            return True
        return any(recorded_checksum(Path(name)) != old for name, old in record.made_from.items())

    def _has_run(self, output: Path) -> bool:
        """Return whether an output's record is new. A file server's clock may differ from ours."""
        return _modified(record_file(output)) != self._times_at_start[record_file(output)]

    def _has_old_recipe(self, output: Path) -> bool:
        """Return whether an output was made by another recipe, or by no job that left a record."""
        record = read_record(output)
        return not record or record.recipe != self.jobs[output].recipe


def _modified(path: Path) -> float:
    """Return the time at which a file was last modified, or -1 if there is no such file."""
    return path.stat().st_mtime if path.exists() else -1
