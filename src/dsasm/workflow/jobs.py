"""What a rule asks of one of its jobs, read from Snakemake's `rules` object."""

import hashlib
from collections.abc import Iterator
from inspect import signature
from pathlib import Path
from typing import Any, NamedTuple


class Job(NamedTuple):
    """The files of a job, and its recipe: a digest of its command, params and inputs' names."""

    inputs: list[Path]
    outputs: list[Path]
    log: Path | None
    recipe: str


def job_of(rule: Any, wildcards: Any, by_log: bool) -> Job:
    """The job of a rule for the given wildcards. It has a log only if `by_log` is true."""
    log, *outputs = (Path(name.format(**wildcards)) for name in [*rule.log, *rule.output])
    inputs = list(_inputs(rule, wildcards))
    # Snakemake's manual has no way to read a rule's command, so do without if this one goes.
    command = getattr(getattr(rule, "rule", None), "shellcmd", None)
    # As for Snakemake, neither the order of the values counts nor how often each occurs.
    parts = sorted(set(map(repr, [command, *inputs, *_params(rule, wildcards)])))
    recipe = hashlib.sha256(repr(parts).encode()).hexdigest()[:16]
    return Job(list(map(Path, inputs)), outputs, log if by_log else None, recipe)


def _inputs(rule: Any, wildcards: Any) -> Iterator[str]:
    _flags, *inputs = rule.input  # the first is the function `watched`, which is calling us
    for item in inputs:
        names = item(wildcards) if callable(item) else item.format(**wildcards)
        yield from map(str, [names] if isinstance(names, str | Path) else names)


def _params(rule: Any, wildcards: Any) -> Iterator[Any]:
    """The params whose change reruns a job, which a function of `output` is not among."""
    for param in rule.params:
        if not callable(param):
            yield param
        elif len(signature(param).parameters) == 1:
            yield param(wildcards)
